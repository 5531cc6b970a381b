// A user's benchmark, written against the headers of version 0.1. It must go on compiling.
#include "benchmark.h"
#include "harness/clock.h"
#include "lib/sequence.h"
#include "lib/trials.h"

static hh_ref first_of_chunk(const hh_ref *chunk) {
  hh_ref first = hh_new_word_array(HH_IMMUTABLE, 1);
  *(uint64_t *)hh_data(first) = hh_get_word(*chunk, 0);
  return first;
}

static void run(struct trial *trial) {
  uint64_t start_ns = monotonic_ns();
  hh_ref keys = seq_of_keys(trial->size, trial->size, trial->seed);
  keys = seq_from_chunk(seq_to_chunk(keys));
  hh_ref firsts = seq_map_chunks(keys, first_of_chunk);
  trial->output = rope_leaf(rope_chunk(firsts), 1);
  trial->value = monotonic_ns() - start_ns;
}

static const char *verify(struct trial *trial) {
  trial->checksum = seq_digest(trial->output);
  return rope_is_leaf(trial->output) ? NULL : "the result has several parts";
}

BENCHMARK(.name = "old-names", .summary = "the first key", .size = 10, .run = run, .verify = verify)
