// Sorts n keys by merge sort, without mutation. Below the grain, a quicksort allocates both
// partitions and their concatenation at every level, so nearly all that is allocated dies young.
//
// Work: O(n log n). Span: O(log⁴ n + grain · log n).
#include "benchmark.h"
#include "lib/merge.h"
#include "lib/sequence.h"
#include "lib/tasks.h"
#include "lib/trials.h"

#include <string.h>

// In the quicksort, NULL is the empty array, and functions release the arrays that they are given.

static size_t grain;

static hh_ref new_keys(size_t length) {
  return length ? hh_new_word_array(HH_IMMUTABLE, length) : NULL;
}

static size_t count_below_first(hh_ref keys, size_t length) {
  const uint64_t *from = hh_data(keys);
  size_t count = 0;
  for (size_t i = 1; i < length; i++)
    count += from[i] < from[0];
  return count;
}

// Deals all keys but the first, which is the pivot, into the two new arrays. Until one is full,
// each key is stored in both and overwritten where it does not belong: no branch to mispredict.
static void partition(hh_ref keys, hh_ref below, size_t below_length, hh_ref above,
                      size_t above_length) {
  const uint64_t *from = hh_data(keys);
  uint64_t pivot = *from++;
  uint64_t unused = 0; // stands in for an empty array
  uint64_t *low = below ? hh_data(below) : &unused, *high = above ? hh_data(above) : &unused;
  size_t lows = 0, highs = 0;
  while (lows < below_length && highs < above_length) {
    uint64_t key = *from++;
    low[lows] = high[highs] = key;
    lows += key < pivot;
    highs += key >= pivot;
  }
  uint64_t *rest = lows < below_length ? low + lows : high + highs;
  memcpy(rest, from, (below_length - lows + above_length - highs) * sizeof *rest);
  hh_release_array(keys);
}

static void move_keys(uint64_t *to, hh_ref keys, size_t length) {
  if (length == 0)
    return;
  memcpy(to, hh_data(keys), length * sizeof *to);
  hh_release_array(keys);
}

// The keys are in random order, so the first is as good a pivot as any other.
static hh_ref quicksort(hh_ref keys, size_t length) {
  if (length <= 1)
    return keys;
  hh_ref below = NULL, above = NULL;
  HH_ROOTS(&keys, &below, &above);
  uint64_t pivot = hh_get_word(keys, 0);
  size_t below_length = count_below_first(keys, length), above_length = length - 1 - below_length;
  below = new_keys(below_length);
  above = new_keys(above_length);
  partition(keys, below, below_length, above, above_length);
  keys = NULL;
  below = quicksort(take_root(&below), below_length);
  above = quicksort(take_root(&above), above_length);
  hh_ref sorted = hh_new_word_array(HH_IMMUTABLE, length);
  uint64_t *to = hh_data(sorted);
  move_keys(to, below, below_length);
  to[below_length] = pivot;
  move_keys(to + below_length + 1, above, above_length);
  return sorted;
}

static hh_ref msort(hh_ref keys) {
  size_t length = seq_length(keys);
  if (length <= grain)
    return seq_from_piece(quicksort(seq_to_piece(keys), length));
  hh_ref_pair halves = seq_split_mid(keys);
  hh_ref_pair sorted = par_on_both(msort, halves);
  return seq_merge(sorted, grain);
}

static void run(struct trial *trial) {
  grain = trial->grain;
  hh_ref keys = seq_of_keys(trial->size, grain, trial->seed);
  trial->output = msort(keys);
}

BENCHMARK(.name = "msort-pure", .summary = "merge sort over a quicksort that allocates",
          .group = GROUP_PURE, .order = 6, .size = 10000000, .grain = 10000,
          .refuse = refuse_long_sequence, .live_bytes = merge_sort_bytes, .run = run,
          .verify = verify_sorted_keys, .release_output = release_output_sequence)
