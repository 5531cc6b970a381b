#include "trials.h"

#include "keys.h"
#include "sequence.h"

#include <stdlib.h>

const char *refuse_long_sequence(const struct trial *trial) {
  return trial->size > HH_MAX_ARRAY_LENGTH ? "the size must be below 2^34" : NULL;
}

double sequence_bytes(const struct trial *trial) {
  // A piece is at least half full, and comes with a header, a tip and one other node.
  double words_per_piece = 1 + 2 * (ROPE_FIELDS + 1);
  double pieces = 2 * (double)trial->size / ((double)trial->grain + 1);
  return sizeof(uint64_t) * ((double)trial->size + pieces * words_per_piece);
}

double merge_sort_bytes(const struct trial *trial) {
  return 3 * sequence_bytes(trial);
}

void release_output_sequence(struct trial *trial) {
  rope_release(trial->output);
}

uint64_t seq_digest(hh_ref seq) {
  struct seq_reader reader = {.seq = seq};
  uint64_t digest = 0;
  for (uint64_t word; seq_read(&reader, &word);)
    digest += reader.index * word;
  return digest;
}

// The output is the input if it is as long, has no repeats, and holds only input keys.
const char *verify_sorted_keys(struct trial *trial) {
  trial->checksum = seq_digest(trial->output);
  if (seq_length(trial->output) != trial->size)
    return "the result has the wrong length";
  struct seq_reader reader = {.seq = trial->output};
  for (uint64_t key, previous = 0; seq_read(&reader, &key); previous = key) {
    if (reader.index > 1 && key <= previous)
      return "the result is not ascending";
    if (index_of_key(trial->seed, key) >= trial->size)
      return "the result has a key that is not in the input";
  }
  return NULL;
}

bool checklist_open(struct key_checklist *list, const struct trial *trial) {
  uint64_t pool_size = key_pool_size(trial->size);
  *list = (struct key_checklist){trial->seed, pool_size, 0, calloc(pool_size, sizeof(bool))};
  if (!list->expected)
    return false;
  for (uint64_t i = 0; i < trial->size; i++) {
    bool *expected = &list->expected[key_at(trial->seed, i) % pool_size];
    list->remaining += !*expected;
    *expected = true;
  }
  return true;
}

bool checklist_tick(struct key_checklist *list, uint64_t key) {
  uint64_t index = index_of_key(list->seed, key);
  if (index >= list->pool_size || !list->expected[index])
    return false;
  list->expected[index] = false;
  list->remaining--;
  return true;
}

bool checklist_close(struct key_checklist *list) {
  free(list->expected);
  return list->remaining == 0;
}
