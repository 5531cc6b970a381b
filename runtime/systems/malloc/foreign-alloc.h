/* Allocation by malloc and free, each library through its fastest entry points. */
#ifndef FOREIGN_ALLOC_H
#define FOREIGN_ALLOC_H

#include "foreign-objects.h"

#define HH_NEEDS_RELEASE 1

/* For HH_SHARED_CLEARING_WORDS or more. May return NULL. */
HH_API uint64_t *hh_allocate_large_zeroed(size_t words);

#if defined(HH_CHECKING)

HH_API uint64_t *hh_ledger_allocate(size_t words, bool zeroed);
HH_API void hh_ledger_free(uint64_t *start, size_t words);

HH_INLINE uint64_t *hh_foreign_allocate(size_t words, hh_contents contents) {
  return hh_ledger_allocate(words, contents == HH_ALL_NULL_REFS);
}

HH_INLINE void hh_foreign_free(uint64_t *start, size_t words) {
  hh_ledger_free(start, words);
}

#elif defined(HH_MIMALLOC)
#include <mimalloc.h>

HH_INLINE uint64_t *hh_foreign_allocate(size_t words, hh_contents contents) {
  if (contents == HH_ALL_NULL_REFS)
    return words < HH_SHARED_CLEARING_WORDS ? mi_zalloc(words * 8)
                                            : hh_allocate_large_zeroed(words);
  return words <= MI_SMALL_WSIZE_MAX ? mi_malloc_small(words * 8) : mi_malloc(words * 8);
}

/* mi_free_size only calls this. */
HH_INLINE void hh_foreign_free(uint64_t *start, size_t words) {
  (void)words;
  mi_free(start);
}

#else
#include <jemalloc/jemalloc.h>

/* malloc has a fast path that mallocx lacks. */
HH_INLINE uint64_t *hh_foreign_allocate(size_t words, hh_contents contents) {
  if (contents == HH_ALL_NULL_REFS)
    return words < HH_SHARED_CLEARING_WORDS ? calloc(words, 8) : hh_allocate_large_zeroed(words);
  return malloc(words * 8);
}

/* Given the size, jemalloc need not look up the address. */
HH_INLINE void hh_foreign_free(uint64_t *start, size_t words) {
  sdallocx(start, words * 8, 0);
}

#endif
#endif
