/* The mark bits of small chunks: one for each word, set for all the words of a live object, its
 * header included. So a chunk's live bytes can be counted without touching its objects. All are
 * clear outside a full collection. */
#ifndef MARK_BITS_H
#define MARK_BITS_H

#include "../chunks/space.h"

#define BYTES_PER_MARK_WORD (64 * sizeof(uint64_t))

typedef uint64_t __attribute__((may_alias)) mark_word;

static inline mark_word *mark_word_of(const void *address) {
  return (mark_word *)marks_by_address + (uintptr_t)address / BYTES_PER_MARK_WORD;
}

static inline unsigned mark_bit_of(const void *address) {
  return (uintptr_t)address / sizeof(uint64_t) % 64;
}

static inline size_t mark_words_in(const struct chunk *chunk) {
  return chunk_bytes(chunk) / BYTES_PER_MARK_WORD;
}

static inline size_t marked_bytes(const struct chunk *chunk) {
  const mark_word *words = mark_word_of(chunk_start(chunk));
  size_t marked_words = 0;
  for (size_t i = 0; i < mark_words_in(chunk); i++)
    marked_words += words[i] == UINT64_MAX ? 64 : (size_t)__builtin_popcountll(words[i]);
  return marked_words * sizeof(uint64_t);
}

/* The first marked word in [from, end), or NULL. `end` is that of a chunk. */
static inline uint64_t *next_marked(uint64_t *from, const uint64_t *end) {
  for (; from < end; from += 64 - mark_bit_of(from)) {
    uint64_t bits = *mark_word_of(from) >> mark_bit_of(from);
    __builtin_prefetch((void *)((uintptr_t)from + 1024));
    if (bits)
      return from + __builtin_ctzll(bits);
  }
  return NULL;
}

#endif
