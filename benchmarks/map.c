// Builds a sequence of n keys, then a second one from it, element by element.
//
// Work: O(n). Span: O(log n + grain).
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/sequence.h"
#include "lib/trials.h"

static hh_ref scramble_piece(const hh_ref *piece) {
  size_t length = hh_length(*piece);
  hh_ref result = hh_new_word_array(HH_IMMUTABLE, length);
  const uint64_t *restrict from = hh_data(*piece);
  uint64_t *restrict to = hh_data(result);
  for (size_t i = 0; i < length; i++)
    to[i] = from[i] ^ from[i] >> 7;
  return result;
}

static void run(struct trial *trial) {
  hh_ref keys = seq_of_keys(trial->size, trial->grain, trial->seed);
  HH_ROOTS(&keys);
  trial->output = seq_map_pieces(keys, scramble_piece);
  rope_release(keys);
}

static const char *verify(struct trial *trial) {
  trial->checksum = seq_digest(trial->output);
  struct seq_reader reader = {.seq = trial->output};
  for (uint64_t i = 0, word; seq_read(&reader, &word); i++) {
    uint64_t key = key_at(trial->seed, i);
    if (word != (key ^ key >> 7))
      return "an element is not the image of its key";
  }
  return reader.index == trial->size ? NULL : "the result has the wrong length";
}

static double live_bytes(const struct trial *trial) {
  return 2 * sequence_bytes(trial);
}

BENCHMARK(.name = "map", .summary = "build a sequence, then a second from its elements",
          .group = GROUP_PURE, .order = 3, .size = 100000000, .grain = 10000,
          .refuse = refuse_long_sequence, .live_bytes = live_bytes, .allocated_bytes = live_bytes,
          .run = run, .verify = verify, .release_output = release_output_sequence)
