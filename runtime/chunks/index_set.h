/* A set of small numbers, as a bitmap that remembers where its lowest member may be. */
#ifndef INDEX_SET_H
#define INDEX_SET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define NO_INDEX SIZE_MAX

struct index_set {
  uint64_t *words;
  size_t count;
  size_t first_word, end_word; /* no word outside these has a member */
};

static inline bool has_index(const struct index_set *set, size_t index) {
  return set->words[index / 64] >> index % 64 & 1;
}

static inline void add_index(struct index_set *set, size_t index) {
  size_t word = index / 64;
  set->count += !has_index(set, index);
  set->words[word] |= UINT64_C(1) << index % 64;
  if (word < set->first_word)
    set->first_word = word;
  if (word >= set->end_word)
    set->end_word = word + 1;
}

static inline void remove_index(struct index_set *set, size_t index) {
  set->count -= has_index(set, index);
  set->words[index / 64] &= ~(UINT64_C(1) << index % 64);
}

/* The lowest member that is at least `from`, or NO_INDEX. */
static inline size_t next_index(const struct index_set *set, size_t from) {
  uint64_t mask = ~UINT64_C(0) << from % 64;
  for (size_t word = from / 64; word < set->end_word; word++, mask = ~UINT64_C(0))
    if (set->words[word] & mask)
      return word * 64 + (size_t)__builtin_ctzll(set->words[word] & mask);
  return NO_INDEX;
}

static inline size_t lowest_index(struct index_set *set) {
  if (!set->count)
    return NO_INDEX;
  size_t index = next_index(set, set->first_word * 64);
  set->first_word = index / 64;
  return index;
}

static inline size_t highest_index(struct index_set *set) {
  if (!set->count)
    return NO_INDEX;
  while (!set->words[set->end_word - 1])
    set->end_word--;
  return set->end_word * 64 - 1 - (size_t)__builtin_clzll(set->words[set->end_word - 1]);
}

#endif
