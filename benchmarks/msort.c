// Sorts n keys by the imperative merge sort of the paper's Figure 1. Below the grain it sorts a
// fresh mutable array in place; above it, only immutable sequences pass between tasks.
//
// Work: O(n log n). Span: O(log⁴ n + grain · log n).
#include "benchmark.h"
#include "lib/merge.h"
#include "lib/sequence.h"
#include "lib/sorting.h"
#include "lib/tasks.h"
#include "lib/trials.h"

static size_t grain;

static hh_ref msort(hh_ref keys) {
  size_t length = seq_length(keys);
  if (length <= grain) {
    hh_ref array = seq_to_array(keys);
    quicksort_in_place(hh_data(array), length);
    return seq_from_array(array, length);
  }
  hh_ref_pair halves = seq_split_mid(keys);
  hh_ref_pair sorted = par_on_both(msort, halves);
  return seq_merge(sorted, grain);
}

static void run(struct trial *trial) {
  grain = trial->grain;
  hh_ref keys = seq_of_keys(trial->size, grain, trial->seed);
  trial->output = msort(keys);
}

BENCHMARK(.name = "msort", .summary = "merge sort over an in-place quicksort",
          .group = GROUP_IMPERATIVE, .order = 11, .size = 10000000, .grain = 10000,
          .refuse = refuse_long_sequence, .live_bytes = merge_sort_bytes, .run = run,
          .verify = verify_sorted_keys, .release_output = release_output_sequence)
