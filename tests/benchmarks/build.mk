TEST_PROGRAMS += $(BUILD)/tests/benchmarks/test_verifiers
TEST_SCRIPTS += $(wildcard tests/benchmarks/test_*.sh)

$(BUILD)/tests/benchmarks/test_verifiers: \
		$(call bench_objects,hh,tests/benchmarks/test_verifiers.c $(BENCH_SOURCES)) \
		$(GRAPH_OBJECTS) $(BUILD)/lib/libhiheap-hh.a
	@mkdir -p $(@D)
	$(CC) -pthread $(CFLAGS) $(LDFLAGS) $^ $(FLAVOUR_LIBS_hh) $(GRAPH_LIBS) -lm -o $@

# Not among the default tests: it takes minutes.
.PHONY: test-long-checksums
test-long-checksums: $(HARNESSES)
	BUILD=$(BUILD) tests/benchmarks/long_checksums.sh
