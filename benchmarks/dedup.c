// Sorts n keys and drops their repeats. It is msort, with a hash set before the in-place quicksort,
// and with merges that keep one of two equal keys.
//
// Work: O(n log n). Span: O(log⁴ n + grain · log n).
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/merge.h"
#include "lib/sequence.h"
#include "lib/sorting.h"
#include "lib/tasks.h"
#include "lib/trials.h"

#include <string.h>

static size_t grain;

// Moves the different keys of a mutable array to its front, and counts them. May collect.
static size_t keep_different(const hh_ref *array, size_t length) {
  if (length == 0)
    return 0;
  size_t capacity = 2;
  while (capacity < 2 * length)
    capacity *= 2;
  hh_ref table = hh_new_word_array(HH_MUTABLE, capacity);
  uint64_t *keys = hh_data(*array), *slots = hh_data(table);
  memset(slots, 0, capacity * sizeof *slots);
  // Any word can be a key, so none is free to mean an empty slot. A slot therefore holds a key
  // minus the first key: 0 means empty, and the first key is kept without being stored.
  uint64_t first = keys[0];
  size_t kept = 1;
  for (size_t i = 1; i < length; i++) {
    uint64_t key = keys[i], entry = key - first;
    size_t slot = key & (capacity - 1); // keys are hashes already
    while (slots[slot] != 0 && slots[slot] != entry)
      slot = (slot + 1) & (capacity - 1);
    keys[kept] = key;
    kept += entry != 0 && slots[slot] == 0;
    slots[slot] = entry;
  }
  hh_release_array(table);
  return kept;
}

static hh_ref dedup_sequentially(hh_ref keys) {
  size_t length = seq_length(keys);
  hh_ref array = seq_to_array(keys);
  HH_ROOTS(&array);
  size_t count = keep_different(&array, length);
  quicksort_in_place(hh_data(array), count);
  return seq_from_array(array, count);
}

static hh_ref dedup(hh_ref keys) {
  if (seq_length(keys) <= grain)
    return dedup_sequentially(keys);
  hh_ref_pair halves = seq_split_mid(keys);
  hh_ref_pair sorted = par_on_both(dedup, halves);
  return seq_union(sorted, grain);
}

static void fill_input(uint64_t *restrict words, size_t begin, size_t count, const void *env) {
  const struct trial *trial = env;
  fill_repeating_keys(words, trial->seed, trial->size, begin, count);
}

static void run(struct trial *trial) {
  grain = trial->grain;
  hh_ref keys = seq_tabulate(trial->size, grain, fill_input, trial);
  trial->output = dedup(keys);
}

static const char *verify(struct trial *trial) {
  trial->checksum = seq_digest(trial->output);
  struct key_checklist inputs;
  if (!checklist_open(&inputs, trial))
    return NO_MEMORY_TO_VERIFY;
  bool right = true;
  struct seq_reader reader = {.seq = trial->output};
  for (uint64_t key, previous = 0; seq_read(&reader, &key); previous = key)
    right &= key >= previous && checklist_tick(&inputs, key);
  right &= checklist_close(&inputs);
  return right ? NULL : "the result is not each key of the input once, ascending";
}

static double live_bytes(const struct trial *trial) {
  return 2 * sequence_bytes(trial);
}

BENCHMARK(.name = "dedup", .summary = "sort keys and drop repeats, with small hash sets",
          .group = GROUP_IMPERATIVE, .order = 12, .size = 10000000, .grain = 10000,
          .refuse = refuse_long_sequence, .live_bytes = live_bytes, .run = run, .verify = verify,
          .release_output = release_output_sequence)
