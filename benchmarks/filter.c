// Builds a sequence of n keys, then a second one of those that are even.
//
// Work: O(n). Span: O(log n + grain).
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/sequence.h"
#include "lib/trials.h"

static bool is_even(uint64_t key) {
  return key % 2 == 0;
}

static hh_ref keep_even(const hh_ref *piece) {
  size_t length = hh_length(*piece), count = 0;
  const uint64_t *from = hh_data(*piece);
  for (size_t i = 0; i < length; i++)
    count += is_even(from[i]);
  if (count == 0)
    return NULL;
  hh_ref result = hh_new_word_array(HH_IMMUTABLE, count);
  from = hh_data(*piece);
  uint64_t *to = hh_data(result);
  // Every key is stored, and an odd one is overwritten by the next: no branch to mispredict.
  for (size_t kept = 0; kept < count; from++) {
    uint64_t key = *from;
    to[kept] = key;
    kept += is_even(key);
  }
  return result;
}

static void run(struct trial *trial) {
  hh_ref keys = seq_of_keys(trial->size, trial->grain, trial->seed);
  HH_ROOTS(&keys);
  trial->output = seq_map_pieces(keys, keep_even);
  rope_release(keys);
}

// Checks that there are as many elements as even keys, and that they are even keys in input order.
static const char *verify(struct trial *trial) {
  trial->checksum = seq_digest(trial->output);
  uint64_t odd_keys = 0;
  for (uint64_t i = 0; i < trial->size; i++)
    odd_keys += key_at(trial->seed, i) & 1;
  if (seq_length(trial->output) != trial->size - odd_keys)
    return "the result has the wrong length";
  struct seq_reader reader = {.seq = trial->output};
  for (uint64_t word, earliest = 0; seq_read(&reader, &word);) {
    uint64_t index = index_of_key(trial->seed, word);
    if (word & 1 || index < earliest || index >= trial->size)
      return "the result is not the even keys in their order";
    earliest = index + 1;
  }
  return NULL;
}

static double live_bytes(const struct trial *trial) {
  return 1.5 * sequence_bytes(trial);
}

BENCHMARK(.name = "filter", .summary = "build a sequence, then keep its even keys",
          .group = GROUP_PURE, .order = 5, .size = 100000000, .grain = 10000,
          .refuse = refuse_long_sequence, .live_bytes = live_bytes, .allocated_bytes = live_bytes,
          .run = run, .verify = verify, .release_output = release_output_sequence)
