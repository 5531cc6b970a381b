// Immutable sequences of words: ropes in which a tip weighs the length of its piece.
//
// Those functions that return a reference, and seq_sum, may collect. They root their own
// arguments. One that "takes" an argument releases it, and the caller must not use it again.
#ifndef LIB_SEQUENCE_H
#define LIB_SEQUENCE_H

#include "rope.h"

static inline size_t seq_length(hh_ref seq) {
  return rope_weight(seq);
}

// Computes elements begin, …, begin + count - 1 into `words`. Must not collect.
typedef void seq_filler(uint64_t *restrict words, size_t begin, size_t count, const void *env);

// Halves [0, length) in parallel, rounding down, until a part fits a piece of `grain` words.
hh_ref seq_tabulate(size_t length, size_t grain, seq_filler *fill, const void *env);
// The first `length` keys of keys.h.
hh_ref seq_of_keys(size_t length, size_t grain, uint64_t seed);

// The concatenation of what `transform` makes of each piece, in parallel. It gets the address of
// a root, and returns a new immutable array, or NULL for nothing.
hh_ref seq_map_pieces(hh_ref seq, hh_ref (*transform)(const hh_ref *piece));
uint64_t seq_sum(hh_ref seq);

// Takes a tabulated sequence that is longer than its grain, and gives its halves.
hh_ref_pair seq_split_mid(hh_ref seq);
// Takes a sequence of at most one piece, and gives that piece, or NULL.
hh_ref seq_to_piece(hh_ref seq);
// Takes an immutable array, or NULL.
hh_ref seq_from_piece(hh_ref piece);
// Takes a sequence, and copies it into a fresh mutable array.
hh_ref seq_to_array(hh_ref seq);
// Takes a mutable array, and copies its first `length` words.
hh_ref seq_from_array(hh_ref array, size_t length);

// Adjacent words inside a piece: valid until the next call that may collect.
struct words {
  const uint64_t *at;
  size_t count;
};

// The elements from `index` to the end of their piece.
static inline struct words seq_words_from(hh_ref seq, size_t index) {
  while (!rope_is_tip(seq)) {
    size_t left_length = seq_length(rope_left(seq));
    bool in_left = index < left_length;
    seq = in_left ? rope_left(seq) : rope_right(seq);
    index -= in_left ? 0 : left_length;
  }
  return (struct words){(const uint64_t *)hh_data(rope_piece(seq)) + index,
                        seq_length(seq) - index};
}

static inline uint64_t seq_at(hh_ref seq, size_t index) {
  return *seq_words_from(seq, index).at;
}

// Reads a sequence in order, while nothing collects. Start with {.seq = seq}.
struct seq_reader {
  hh_ref seq;
  size_t index;
  struct words ahead;
};

static inline bool seq_read(struct seq_reader *reader, uint64_t *word) {
  if (reader->ahead.count == 0) {
    if (reader->index == seq_length(reader->seq))
      return false;
    reader->ahead = seq_words_from(reader->seq, reader->index);
  }
  *word = *reader->ahead.at++;
  reader->ahead.count--;
  reader->index++;
  return true;
}

#endif
