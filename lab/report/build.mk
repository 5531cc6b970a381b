# `hhlab report` and `hhlab compare`; hhlab links these objects.
REPORT_SOURCES := $(wildcard lab/report/*.c lab/report/*/*.c)
REPORT_OBJECTS := $(REPORT_SOURCES:%.c=$(BUILD)/obj/%.o)
REPORT_LIBS := -ljansson -lm

# The assembler embeds these files, so the compiler's dependency lists miss them.
$(BUILD)/obj/lab/report/assets.o: $(wildcard plots/*.gp) \
	lab/report/render/report.css lab/report/paper-results.tsv

# The reference run is committed as its records, config and machine description.
.PHONY: reference-report
reference-report:
	$(call build_with,build lab,$(BUILD)/bin/hhlab)
	@$(BUILD)/bin/hhlab report results/reference --tables none
