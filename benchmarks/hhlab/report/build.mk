# `hhlab report` and `hhlab compare`; hhlab links these objects.
REPORT_SOURCES := $(wildcard benchmarks/hhlab/report/*.c benchmarks/hhlab/report/*/*.c)
REPORT_OBJECTS := $(REPORT_SOURCES:%.c=$(BUILD)/obj/%.o)
REPORT_LIBS := -ljansson -lm

# The assembler embeds these files, so the compiler's dependency lists miss them.
$(BUILD)/obj/benchmarks/hhlab/report/assets.o: $(wildcard plots/*.gp) \
	benchmarks/hhlab/report/render/report.css benchmarks/hhlab/report/paper-results.tsv
