/* Allocation by bumping a pointer through the leaf heap's current chunk. */
#ifndef HIHEAP_ALLOC_BUMP_H
#define HIHEAP_ALLOC_BUMP_H

#include "header.h"

/* An object of this many fields or more is large: it gets a chunk of its own, and only the paper's
 * family ever moves it. Checking builds lower it so that small tests cover both kinds. */
#ifdef HH_CHECKING
#define HH_LARGE_FIELDS 48
#else
#define HH_LARGE_FIELDS 1023
#endif

HH_API hh_ref hh_new_record_slow(hh_mutability mutability, size_t refs, hh_ref *initial,
                                 size_t words);
HH_API hh_ref hh_new_array_slow(hh_mutability mutability, bool of_refs, size_t length);
HH_API size_t hh_length_slow(hh_ref array);

HH_INLINE bool hh_fits(size_t fields) {
  return fields < HH_LARGE_FIELDS &&
         (uintptr_t)hh_self()->frontier + (fields + 1) * 8 <= (uintptr_t)hh_self()->limit;
}

HH_INLINE hh_ref hh_bump(uint64_t header, size_t fields) {
  uint64_t *start = (uint64_t *)hh_self()->frontier;
  hh_self()->frontier = (char *)(start + fields + 1);
  *start = header;
  return (hh_ref)(start + 1);
}

HH_INLINE void hh_fill_refs(hh_ref object, size_t refs, const hh_ref *initial) {
  for (size_t i = 0; i < refs; i++)
    ((hh_ref *)object)[i] = initial ? initial[i] : NULL;
}

/* Without optimisation, gcc would emit a static function even where nothing calls it. */
#ifdef __OPTIMIZE__
#define HH_OUT_OF_LINE static __attribute__((noinline, cold, unused))
#else
#define HH_OUT_OF_LINE HH_INLINE
#endif

HH_OUT_OF_LINE hh_ref hh_new_short_record_slow(hh_mutability mutability, size_t refs, size_t words,
                                               hh_ref first, hh_ref second, hh_ref third) {
  hh_ref initial[] = {first, second, third};
  return hh_new_record_slow(mutability, refs, initial, words);
}

/* A short `initial` goes by value, so that the fast path can keep it in registers. */
HH_INLINE hh_ref hh_new_record_elsewhere(hh_mutability mutability, size_t refs, hh_ref *initial,
                                         size_t words) {
  if (!__builtin_constant_p(refs) || refs < 1 || refs > 3 || !initial)
    return hh_new_record_slow(mutability, refs, initial, words);
  return hh_new_short_record_slow(mutability, refs, words, initial[0], initial[refs > 1],
                                  initial[refs - 1]);
}

/* With constant arguments: a load, an add, a compare and branch, and the stores. */
HH_INLINE hh_ref hh_new_record(hh_mutability mutability, size_t refs, hh_ref *initial,
                               size_t words) {
  if (HH_UNLIKELY(refs >= HH_LARGE_FIELDS || words >= HH_LARGE_FIELDS || !hh_fits(refs + words)))
    return hh_new_record_elsewhere(mutability, refs, initial, words);
  hh_ref record = hh_bump(hh_make_header(mutability, refs, refs + words), refs + words);
  hh_fill_refs(record, refs, initial);
  return record;
}

HH_INLINE hh_ref hh_new_ref_array(hh_mutability mutability, size_t length) {
  if (HH_UNLIKELY(!hh_fits(length)))
    return hh_new_array_slow(mutability, true, length);
  hh_ref array = hh_bump(hh_make_header(mutability, HH_ALL_REFS, length), length);
  hh_fill_refs(array, length, NULL);
  return array;
}

HH_INLINE hh_ref hh_new_word_array(hh_mutability mutability, size_t length) {
  if (HH_UNLIKELY(!hh_fits(length)))
    return hh_new_array_slow(mutability, false, length);
  return hh_bump(hh_make_header(mutability, 0, length), length);
}

HH_INLINE size_t hh_length(hh_ref array) {
  hh_check_object(array);
  uint64_t header = hh_peek_header(array);
  if (HH_PROMOTES_BY_COPYING && HH_UNLIKELY(header & HH_FORWARDED))
    return hh_length_slow(array);
  return header >> HH_FIELDS_SHIFT;
}

HH_INLINE void hh_release_record(hh_ref record, size_t fields) {
  (void)record;
  (void)fields;
}

HH_INLINE void hh_release_array(hh_ref array) {
  (void)array;
}

/* Lets a program skip a traversal whose only purpose is to release objects. */
#define HH_NEEDS_RELEASE 0

#endif
