// Builds a sequence of n keys, then sums it.
//
// Work: O(n). Span: O(log n + grain).
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/sequence.h"
#include "lib/trials.h"

static void run(struct trial *trial) {
  hh_ref keys = seq_of_keys(trial->size, trial->grain, trial->seed);
  HH_ROOTS(&keys);
  trial->value = seq_sum(keys);
  rope_release(keys);
}

static const char *verify(struct trial *trial) {
  uint64_t sum = 0;
  for (uint64_t i = 0; i < trial->size; i++)
    sum += key_at(trial->seed, i);
  trial->checksum = trial->value;
  return trial->value == sum ? NULL : "the result is not the sum of the keys";
}

BENCHMARK(.name = "reduce", .summary = "build a sequence, then sum it", .group = GROUP_PURE,
          .order = 4, .size = 100000000, .grain = 10000, .refuse = refuse_long_sequence,
          .live_bytes = sequence_bytes, .allocated_bytes = sequence_bytes, .run = run,
          .verify = verify)
