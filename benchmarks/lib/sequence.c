#include "sequence.h"

#include "keys.h"

#include <string.h>

struct tabulation {
  size_t grain;
  seq_filler *fill;
  const void *env;
};

struct part {
  const struct tabulation *whole;
  size_t begin, length;
};

static hh_ref tabulate_part(void *env) {
  const struct part *part = env;
  const struct tabulation *whole = part->whole;
  if (part->length <= whole->grain) {
    hh_ref piece = hh_new_word_array(HH_IMMUTABLE, part->length);
    whole->fill(hh_data(piece), part->begin, part->length, whole->env);
    return rope_tip(piece, part->length);
  }
  size_t half = part->length / 2;
  struct part left = {whole, part->begin, half};
  struct part right = {whole, part->begin + half, part->length - half};
  return rope_join(hh_par(tabulate_part, &left, tabulate_part, &right));
}

hh_ref seq_tabulate(size_t length, size_t grain, seq_filler *fill, const void *env) {
  struct tabulation whole = {grain, fill, env};
  return length ? tabulate_part(&(struct part){&whole, 0, length}) : NULL;
}

static void fill_keys(uint64_t *restrict words, size_t begin, size_t count, const void *env) {
  uint64_t seed = *(const uint64_t *)env;
  for (size_t i = 0; i < count; i++)
    words[i] = key_at(seed, begin + i);
}

hh_ref seq_of_keys(size_t length, size_t grain, uint64_t seed) {
  return seq_tabulate(length, grain, fill_keys, &seed);
}

struct mapping {
  hh_ref seq;
  hh_ref (*transform)(const hh_ref *piece);
};

static hh_ref map_task(void *env) {
  const struct mapping *mapping = env;
  return seq_map_pieces(mapping->seq, mapping->transform);
}

hh_ref seq_map_pieces(hh_ref seq, hh_ref (*transform)(const hh_ref *piece)) {
  if (!seq)
    return NULL;
  if (rope_is_tip(seq)) {
    hh_ref piece = rope_piece(seq);
    HH_ROOTS(&piece);
    return seq_from_piece(transform(&piece));
  }
  struct mapping left = {rope_left(seq), transform}, right = {rope_right(seq), transform};
  HH_ROOTS(&left.seq, &right.seq);
  return rope_join(hh_par(map_task, &left, map_task, &right));
}

static uint64_t sum_task(void *root) {
  return seq_sum(*(hh_ref *)root);
}

uint64_t seq_sum(hh_ref seq) {
  if (!seq)
    return 0;
  if (rope_is_tip(seq)) {
    struct words words = seq_words_from(seq, 0);
    uint64_t sum = 0;
    for (size_t i = 0; i < words.count; i++)
      sum += words.at[i];
    return sum;
  }
  hh_ref left = rope_left(seq), right = rope_right(seq);
  HH_ROOTS(&left, &right);
  hh_word_pair sums = hh_par_words(sum_task, &left, sum_task, &right);
  return sums.left + sums.right;
}

hh_ref_pair seq_split_mid(hh_ref seq) {
  hh_ref_pair halves = {rope_left(seq), rope_right(seq)};
  hh_release_record(seq, ROPE_FIELDS);
  return halves;
}

hh_ref seq_to_piece(hh_ref seq) {
  if (!seq)
    return NULL;
  hh_ref piece = rope_piece(seq);
  hh_release_record(seq, ROPE_FIELDS);
  return piece;
}

hh_ref seq_from_piece(hh_ref piece) {
  return piece ? rope_tip(piece, hh_length(piece)) : NULL;
}

hh_ref seq_to_array(hh_ref seq) {
  HH_ROOTS(&seq);
  size_t length = seq_length(seq);
  hh_ref array = hh_new_word_array(HH_MUTABLE, length);
  for (size_t done = 0; done < length;) {
    struct words words = seq_words_from(seq, done);
    memcpy((uint64_t *)hh_data(array) + done, words.at, words.count * sizeof(uint64_t));
    done += words.count;
  }
  rope_release(seq);
  return array;
}

hh_ref seq_from_array(hh_ref array, size_t length) {
  hh_ref piece = NULL;
  if (length > 0) {
    HH_ROOTS(&array);
    piece = hh_new_word_array(HH_IMMUTABLE, length);
    memcpy(hh_data(piece), hh_data(array), length * sizeof(uint64_t));
  }
  hh_release_array(array);
  return seq_from_piece(piece);
}
