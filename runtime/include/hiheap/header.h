/* The word before an object's first field.
 *
 * It holds either the layout or, once the object has been copied, the copy's address. The fields of
 * the original stay readable, so no object needs the paper's separate forwarding word.
 *
 *   63        30 29      16 15     4     3        2       1        0
 *   |  fields   |   refs   | stamp | mutable | fenced | busy | forwarded | */
#ifndef HIHEAP_HEADER_H
#define HIHEAP_HEADER_H

#define HH_FORWARDED UINT64_C(1)
#define HH_BUSY UINT64_C(2)   /* claimed by the worker in `stamp`, or forwarded and not yet done */
#define HH_FENCED UINT64_C(4) /* the kernel has no membarrier, so writers fence for themselves */
#define HH_IS_MUTABLE UINT64_C(8)
#define HH_TAGS (HH_FORWARDED | HH_BUSY | HH_FENCED)
#define HH_STAMP_SHIFT 4
#define HH_REFS_SHIFT 16
#define HH_FIELDS_SHIFT 30
#define HH_ALL_REFS UINT64_C(0x3fff)

#define HH_PAGE_SHIFT 12

HH_INLINE uint64_t *hh_header(hh_ref object) {
  return (uint64_t *)object - 1;
}

HH_INLINE uint64_t hh_peek_header(hh_ref object) {
  return __atomic_load_n(hh_header(object), __ATOMIC_RELAXED);
}

HH_INLINE uint64_t hh_make_header(hh_mutability mutability, uint64_t refs, uint64_t fields) {
  return fields << HH_FIELDS_SHIFT | refs << HH_REFS_SHIFT |
         (mutability == HH_MUTABLE ? hh_self()->mutable_flags : 0);
}

#endif
