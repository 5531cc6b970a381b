// Builds the sequence of the first n keys. Everything that is allocated stays live.
//
// Work: O(n). Span: O(log n + grain).
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/sequence.h"
#include "lib/trials.h"

static void run(struct trial *trial) {
  trial->output = seq_of_keys(trial->size, trial->grain, trial->seed);
}

static const char *verify(struct trial *trial) {
  trial->checksum = seq_digest(trial->output);
  struct seq_reader reader = {.seq = trial->output};
  for (uint64_t i = 0, word; seq_read(&reader, &word); i++)
    if (index_of_key(trial->seed, word) != i)
      return "an element is not its key";
  return reader.index == trial->size ? NULL : "the result has the wrong length";
}

BENCHMARK(.name = "tabulate", .summary = "build a sequence of keys", .group = GROUP_PURE,
          .order = 2, .size = 100000000, .grain = 10000, .refuse = refuse_long_sequence,
          .live_bytes = sequence_bytes, .allocated_bytes = sequence_bytes, .run = run,
          .verify = verify, .release_output = release_output_sequence)
