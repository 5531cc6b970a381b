/* Allocation from the Boehm collector: small objects inline, from free lists of the worker's own,
 * and objects without references as a kind that is never scanned. */
#ifndef FOREIGN_ALLOC_H
#define FOREIGN_ALLOC_H

#include "../malloc/foreign-objects.h"

#define HH_NEEDS_RELEASE 0

/* Sizes are in the collector's granules of two words. */
enum { HH_BOEHM_UNSCANNED, HH_BOEHM_SCANNED, HH_BOEHM_KINDS };
enum { HH_BOEHM_SIZES = 129 }; /* up to its largest small object, of 2 KiB */

struct hh_free_lists {
  void *first[HH_BOEHM_KINDS][HH_BOEHM_SIZES]; /* linked through the first word */
};

HH_API extern __thread struct hh_free_lists hh_free_lists
    __attribute__((tls_model("initial-exec")));

/* Both may return NULL. The first returns the list's new head. */
HH_API void *hh_boehm_refill(int kind, size_t granules);
HH_API uint64_t *hh_boehm_allocate_large(int kind, size_t words);

/* Two loads, a test and a store. Scanned objects come zeroed but for the link, which the caller
 * overwrites with a reference or a length. */
HH_INLINE uint64_t *hh_foreign_allocate(size_t words, hh_contents contents) {
  int kind = contents == HH_ONLY_DATA ? HH_BOEHM_UNSCANNED : HH_BOEHM_SCANNED;
  size_t granules = (words + 1) / 2;
  if (granules >= HH_BOEHM_SIZES)
    return hh_boehm_allocate_large(kind, words);
  struct hh_free_lists *lists = &hh_free_lists;
  __asm__("" : "+r"(lists)); /* a plain address is faster, as in hh_self */
  void **object = lists->first[kind][granules];
  if (HH_UNLIKELY(!object) && !(object = hh_boehm_refill(kind, granules)))
    return NULL;
  lists->first[kind][granules] = *object;
  /* A collection can interrupt this thread anywhere and walk the list, so the link must outlast
   * the object's place on it. */
  __atomic_signal_fence(__ATOMIC_SEQ_CST);
  return (uint64_t *)object;
}

HH_INLINE void hh_foreign_free(uint64_t *start, size_t words) {
  (void)start;
  (void)words;
}

#endif
