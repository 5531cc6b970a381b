// Sorts n strings of decimal digits, each an object of its own, in the order of strcmp. The merge
// sort works on arrays of references, and each merge fills a fresh one, in parallel if it is long.
//
// Work: O(n log n) comparisons. Span: O(log³ n + grain · log n), and clearing each fresh array.
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/tasks.h"
#include "lib/trials.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_DIGITS = 20 };

static size_t grain;

// The shift gives numbers of every length.
static uint64_t number_at(uint64_t seed, uint64_t index) {
  uint64_t key = key_at(seed, index);
  return key >> key % 64;
}

// With the final NUL.
static size_t words_for(size_t digits) {
  return digits / sizeof(uint64_t) + 1;
}

static hh_ref new_string(uint64_t number) {
  char text[MAX_DIGITS + 1] = "";
  size_t digits = 0;
  do
    text[MAX_DIGITS - ++digits] = (char)('0' + number % 10);
  while ((number /= 10) > 0);
  hh_ref string = hh_new_record(HH_IMMUTABLE, 0, NULL, words_for(digits));
  memcpy(hh_data(string), &text[MAX_DIGITS - digits], digits + 1);
  return string;
}

static const char *text_at(hh_ref array, size_t index) {
  return hh_data(hh_read_ref(array, index));
}

struct slice {
  const hh_ref *array; // a root
  size_t begin, end;
};

static size_t length_of(struct slice slice) {
  return slice.end - slice.begin;
}

// The output starts at the sum of the two slices' beginnings.
struct merge {
  const hh_ref *output; // a root
  struct slice a, b;
};

static void merge_sequentially(const struct merge *merge) {
  hh_ref output = *merge->output, a = *merge->a.array, b = *merge->b.array;
  size_t i = merge->a.begin, j = merge->b.begin, a_end = merge->a.end, b_end = merge->b.end;
  for (size_t k = i + j; k < a_end + b_end; k++) {
    bool from_a = j == b_end || (i < a_end && strcmp(text_at(a, i), text_at(b, j)) <= 0);
    hh_write_ref(output, k, from_a ? hh_read_ref(a, i++) : hh_read_ref(b, j++));
  }
}

// How many of the `rank` least strings are in a, which wins ties.
static size_t share_of_first(struct slice a, struct slice b, size_t rank) {
  size_t low = rank > length_of(b) ? rank - length_of(b) : 0;
  size_t high = rank < length_of(a) ? rank : length_of(a);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    const char *rival = text_at(*b.array, b.begin + rank - middle - 1);
    if (strcmp(text_at(*a.array, a.begin + middle), rival) <= 0)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static uint64_t merge_slices(void *env) {
  const struct merge *merge = env;
  size_t length = length_of(merge->a) + length_of(merge->b);
  if (length <= grain) {
    merge_sequentially(merge);
    return 0;
  }
  size_t from_a = share_of_first(merge->a, merge->b, length / 2);
  struct merge low = *merge, high = *merge;
  low.a.end = high.a.begin = merge->a.begin + from_a;
  low.b.end = high.b.begin = merge->b.begin + length / 2 - from_a;
  hh_par_words(merge_slices, &low, merge_slices, &high);
  return 0;
}

static hh_ref sort(void *env) {
  const struct slice *strings = env;
  size_t length = length_of(*strings), half = length / 2;
  if (length <= 1) {
    hh_ref sorted = hh_new_ref_array(HH_MUTABLE, length);
    if (length)
      hh_init_ref(sorted, 0, hh_read_ref(*strings->array, strings->begin));
    return sorted;
  }
  struct slice low = *strings, high = *strings;
  low.end = high.begin = strings->begin + half;
  hh_ref_pair halves = par_if(length > grain, sort, &low, &high);
  hh_ref sorted = NULL;
  HH_ROOTS(&halves.left, &halves.right, &sorted);
  sorted = hh_new_ref_array(HH_MUTABLE, length);
  merge_slices(
      &(struct merge){&sorted, {&halves.left, 0, half}, {&halves.right, 0, length - half}});
  hh_release_array(halves.left);
  hh_release_array(halves.right);
  return sorted;
}

struct input {
  hh_ref strings;
  uint64_t seed;
};

static void make_strings(size_t begin, size_t end, void *env) {
  const struct input *input = env;
  for (size_t i = begin; i < end; i++) {
    hh_ref string = new_string(number_at(input->seed, i));
    hh_write_ref(input->strings, i, string);
  }
}

static void run(struct trial *trial) {
  grain = trial->grain;
  struct input input = {hh_new_ref_array(HH_MUTABLE, trial->size), trial->seed};
  HH_ROOTS(&input.strings);
  hh_parallel_for(0, trial->size, grain, make_strings, &input);
  trial->output = sort(&(struct slice){&input.strings, 0, trial->size});
  hh_release_array(input.strings);
}

// The output has the input's numbers if the sums of their hashes agree.
static const char *verify(struct trial *trial) {
  if (hh_length(trial->output) != trial->size)
    return "the result has the wrong length";
  uint64_t found = 0, expected = 0;
  trial->checksum = 0;
  for (size_t i = 0; i < trial->size; i++) {
    if (!hh_read_ref(trial->output, i))
      return "the result has a gap";
    const char *text = text_at(trial->output, i);
    if (i > 0 && strcmp(text_at(trial->output, i - 1), text) > 0)
      return "the result is not in order";
    uint64_t number = strtoull(text, NULL, 10);
    trial->checksum += (i + 1) * number;
    found += key_at(0, number);
    expected += key_at(0, number_at(trial->seed, i));
  }
  return found == expected ? NULL : "the result has other strings than the input";
}

static void release_output(struct trial *trial) {
  for (size_t i = 0; i < hh_length(trial->output); i++)
    hh_release_record(hh_read_ref(trial->output, i), words_for(strlen(text_at(trial->output, i))));
  hh_release_array(trial->output);
}

// A string takes two words on average. The input, both sorted halves and the output refer to it.
static double live_bytes(const struct trial *trial) {
  return (double)trial->size * (bytes_of_record(2) + 3 * sizeof(hh_ref));
}

BENCHMARK(.name = "msort-strings", .summary = "merge sort of strings, over arrays of references",
          .group = GROUP_ALLOCATION, .order = 23, .size = 4000000, .grain = 4096,
          .refuse = refuse_long_sequence, .live_bytes = live_bytes, .run = run, .verify = verify,
          .release_output = release_output)
