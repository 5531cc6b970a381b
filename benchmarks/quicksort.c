// Sorts msort's n keys in one array on one thread, as a yardstick. This is the classic quicksort of
// C and C++ libraries: Hoare's partition around the median of three, and insertion sort for short
// ranges.
//
// Work and span: O(n log n) expected.
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/sequence.h"
#include "lib/trials.h"

enum { INSERTION_LIMIT = 24 };

static void swap(uint64_t *a, uint64_t *b) {
  uint64_t kept = *a;
  *a = *b;
  *b = kept;
}

static void insertion_sort(uint64_t *keys, size_t count) {
  for (size_t sorted = 1; sorted < count; sorted++) {
    uint64_t key = keys[sorted];
    size_t place = sorted;
    for (; place > 0 && keys[place - 1] > key; place--)
      keys[place] = keys[place - 1];
    keys[place] = key;
  }
}

// Returns where the upper part begins. The outer two of the three samples stop the scans.
static size_t partition(uint64_t *keys, size_t count) {
  uint64_t *low = keys, *middle = keys + count / 2, *high = keys + count - 1;
  if (*middle < *low)
    swap(middle, low);
  if (*high < *middle)
    swap(high, middle);
  if (*middle < *low)
    swap(middle, low);
  for (uint64_t pivot = *middle;; swap(low, high)) {
    do
      low++;
    while (*low < pivot);
    do
      high--;
    while (*high > pivot);
    if (low >= high)
      return (size_t)(low - keys);
  }
}

static void quicksort(uint64_t *keys, size_t count) {
  while (count > INSERTION_LIMIT) {
    size_t cut = partition(keys, count);
    quicksort(keys + cut, count - cut);
    count = cut;
  }
  insertion_sort(keys, count);
}

static void run(struct trial *trial) {
  uint64_t count = trial->size, seed = trial->seed;
  if (count == 0) {
    trial->output = NULL;
    return;
  }
  hh_ref array = hh_new_word_array(HH_IMMUTABLE, count);
  uint64_t *keys = hh_data(array);
  for (size_t i = 0; i < count; i++)
    keys[i] = key_at(seed, i);
  quicksort(keys, count);
  trial->output = seq_from_piece(array);
}

static double live_bytes(const struct trial *trial) {
  return sizeof(uint64_t) * (double)trial->size;
}

BENCHMARK(.name = "quicksort", .summary = "plain sequential quicksort of msort's keys",
          .group = GROUP_MICRO, .size = 10000000, .grain = 1, .refuse = refuse_long_sequence,
          .live_bytes = live_bytes, .allocated_bytes = live_bytes, .run = run,
          .verify = verify_sorted_keys, .release_output = release_output_sequence)
