// A merge halves its output. A binary search finds the parts of the two inputs that make each half,
// and the halves are merged in parallel.
#include "merge.h"

#include "sequence.h"
#include "sorting.h"

struct slice {
  hh_ref seq;
  size_t begin, length;
};

struct merge {
  struct slice a, b;
  size_t grain;
  bool drops_repeats;
};

static size_t smaller(size_t a, size_t b) {
  return a < b ? a : b;
}

// Elements [begin, end) of a slice. The result refers to the lowest node that holds them all, so
// that a smaller slice is quicker to search.
static struct slice subslice(struct slice whole, size_t begin, size_t end) {
  struct slice part = {whole.seq, whole.begin + begin, end - begin};
  while (part.length > 0 && !rope_is_tip(part.seq)) {
    size_t left_length = seq_length(rope_left(part.seq));
    if (part.begin + part.length <= left_length) {
      part.seq = rope_left(part.seq);
    } else if (part.begin >= left_length) {
      part.seq = rope_right(part.seq);
      part.begin -= left_length;
    } else {
      break;
    }
  }
  return part;
}

static uint64_t slice_at(struct slice slice, size_t index) {
  return seq_at(slice.seq, slice.begin + index);
}

// Removes and returns the part of a slice that lies in its first piece.
static struct words pop_words(struct slice *slice) {
  if (slice->length == 0)
    return (struct words){NULL, 0};
  struct words words = seq_words_from(slice->seq, slice->begin);
  words.count = smaller(words.count, slice->length);
  slice->begin += words.count;
  slice->length -= words.count;
  return words;
}

// How many of the `rank` smallest elements are in a, which wins ties.
static size_t share_of_first(struct slice a, struct slice b, size_t rank) {
  size_t low = rank - smaller(rank, b.length), high = smaller(rank, a.length);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (slice_at(a, middle) <= slice_at(b, rank - middle - 1))
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

// Each step merges the piece that ends first with as much of the other as belongs before its end.
static void merge_slices(uint64_t *out, struct slice rest_a, struct slice rest_b) {
  struct words a = pop_words(&rest_a), b = pop_words(&rest_b);
  while (a.count + b.count > 0) {
    size_t from_a = a.count, from_b = b.count;
    if (a.count > 0 && b.count > 0) {
      if (a.at[a.count - 1] <= b.at[b.count - 1])
        from_b = count_at_most(b.at, b.count, a.at[a.count - 1]);
      else
        from_a = count_at_most(a.at, a.count, b.at[b.count - 1]);
    }
    merge_words(out, a.at, from_a, b.at, from_b);
    out += from_a + from_b;
    a = from_a == a.count ? pop_words(&rest_a) : (struct words){a.at + from_a, a.count - from_a};
    b = from_b == b.count ? pop_words(&rest_b) : (struct words){b.at + from_b, b.count - from_b};
  }
}

static hh_ref merge_into_piece(const struct merge *merge) {
  size_t length = merge->a.length + merge->b.length;
  hh_ref array = hh_new_word_array(merge->drops_repeats ? HH_MUTABLE : HH_IMMUTABLE, length);
  merge_slices(hh_data(array), merge->a, merge->b);
  if (merge->drops_repeats)
    return seq_from_array(array, drop_repeats(hh_data(array), length));
  return rope_tip(array, length);
}

static hh_ref merge_task(void *env) {
  const struct merge *merge = env;
  struct slice a = merge->a, b = merge->b;
  size_t length = a.length + b.length;
  if (length <= merge->grain)
    return length ? merge_into_piece(merge) : NULL;
  size_t cut_a = share_of_first(a, b, length / 2), cut_b = length / 2 - cut_a;
  // If the cut separates two equal keys, neither half would see the repeat, so the second is
  // skipped.
  bool splits_repeat = merge->drops_repeats && cut_a > 0 && cut_b < b.length &&
                       slice_at(a, cut_a - 1) == slice_at(b, cut_b);
  struct merge low = *merge, high = *merge;
  low.a = subslice(a, 0, cut_a);
  low.b = subslice(b, 0, cut_b);
  high.a = subslice(a, cut_a, a.length);
  high.b = subslice(b, cut_b + splits_repeat, b.length);
  HH_ROOTS(&low.a.seq, &low.b.seq, &high.a.seq, &high.b.seq);
  return rope_join(hh_par(merge_task, &low, merge_task, &high));
}

static hh_ref merge_and_release(hh_ref_pair sorted, size_t grain, bool drops_repeats) {
  struct merge merge = {.a = {sorted.left, 0, seq_length(sorted.left)},
                        .b = {sorted.right, 0, seq_length(sorted.right)},
                        .grain = grain,
                        .drops_repeats = drops_repeats};
  HH_ROOTS(&merge.a.seq, &merge.b.seq);
  hh_ref merged = merge_task(&merge);
  rope_release(merge.a.seq);
  rope_release(merge.b.seq);
  return merged;
}

hh_ref seq_merge(hh_ref_pair sorted, size_t grain) {
  return merge_and_release(sorted, grain, false);
}

hh_ref seq_union(hh_ref_pair sorted, size_t grain) {
  return merge_and_release(sorted, grain, true);
}
