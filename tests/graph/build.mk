GRAPH_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/graph/test_*.c))
GRAPH_FIXTURE := $(BUILD)/obj/tests/graph/fixture.o $(BUILD)/obj/tests/graph/invariants.o
TEST_PROGRAMS += $(GRAPH_TESTS)
TEST_SCRIPTS += $(wildcard tests/graph/test_*.sh)

$(GRAPH_TESTS): $(BUILD)/%: $(BUILD)/obj/%.o $(GRAPH_FIXTURE) $(GRAPH_OBJECTS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(GRAPH_LIBS) -lcmocka -o $@

FUZZ_CC ?= clang
FUZZ_SECONDS ?= 300
FUZZ := $(BUILD)/fuzz
# Tiny blocks and batches, so that short inputs reach the code for large files.
FUZZ_SIZES := -DGRAPH_TEXT_BLOCK=128 -DGRAPH_BATCH=4 -DGRAPH_SMALLEST_SLICE=6 \
	-DGRAPH_SORTED_IN_CACHE=3 -DGRAPH_DIGIT_BITS=4 -DGRAPH_SPARE_VERTICES=256 \
	-DGRAPH_SURVEY_ROWS=12 -DGRAPH_HEADER_NAMES=5
FUZZ_OPTIONS := -dict=tests/graph/fuzz.dict -max_len=1024 -timeout=60 -artifact_prefix=$(FUZZ)/

$(FUZZ)/fuzz-load: tests/graph/fuzz_load.c tests/graph/invariants.c $(GRAPH_SOURCES) \
		$(wildcard lab/graph/*.h lab/graph/formats/*.h)
	@mkdir -p $(@D)
	$(FUZZ_CC) -std=gnu11 -D_GNU_SOURCE $(WARNINGS) -Ibenchmarks -Ilab -O1 -g $(FUZZ_SIZES) \
		-fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		$(filter %.c,$^) $(GRAPH_LIBS) -o $@

$(FUZZ)/seeds: $(wildcard inputs/kite.* tests/graph/cases/*)
	rm -rf $@ && mkdir -p $@ && cp $^ $@
	gzip -nc inputs/kite.txt >$@/gzip
	iconv -f UTF-8 -t UTF-16 inputs/kite.csv >$@/utf-16

.PHONY: fuzz fuzz-short
fuzz:
	$(call build_with,fuzz,$(FUZZ)/fuzz-load $(FUZZ)/seeds)
	@mkdir -p $(FUZZ)/corpus
	$(FUZZ)/fuzz-load $(FUZZ_OPTIONS) -max_total_time=$(FUZZ_SECONDS) $(FUZZ)/corpus $(FUZZ)/seeds

fuzz-short:
	$(call build_with,fuzz,$(FUZZ)/fuzz-load $(FUZZ)/seeds)
	rm -rf $(FUZZ)/short && mkdir $(FUZZ)/short
	$(FUZZ)/fuzz-load $(FUZZ_OPTIONS) -seed=1 -runs=20000 -verbosity=0 -print_funcs=0 \
		-print_final_stats=1 $(FUZZ)/short $(FUZZ)/seeds
