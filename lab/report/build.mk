# `hhlab report` and `hhlab compare`; hhlab links these objects.
REPORT_SOURCES := $(wildcard lab/report/*.c lab/report/*/*.c)
REPORT_OBJECTS := $(REPORT_SOURCES:%.c=$(BUILD)/obj/%.o)
REPORT_LIBS := -ljansson -lm

# The assembler embeds these files, so the compiler's dependency lists miss them.
$(BUILD)/obj/lab/report/assets.o: $(wildcard plots/*.gp) \
	lab/report/render/report.css lab/report/paper-results.tsv
