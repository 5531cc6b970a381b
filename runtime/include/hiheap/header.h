/* The word before an object's first field.
 *
 * It holds either the layout or, once the object has been copied, the copy's address. The fields of
 * the original stay readable, so no object needs the paper's separate forwarding word.
 *
 *   63    30 29  16 15     5     4         3        2       1        0
 *   | fields | refs | checking | remembered | mutable | fenced | busy | forwarded | */
#ifndef HIHEAP_HEADER_H
#define HIHEAP_HEADER_H

#define HH_FORWARDED UINT64_C(1)
#define HH_BUSY UINT64_C(2)   /* hh-paper: a promotion is copying it */
#define HH_FENCED UINT64_C(4) /* hh-paper: there is no membarrier, so its writers must fence */
#define HH_IS_MUTABLE UINT64_C(8)
#define HH_REMEMBERED UINT64_C(16) /* it is in a remembered set */
#define HH_TAGS (HH_FORWARDED | HH_BUSY | HH_FENCED)
#define HH_REFS_SHIFT 16
#define HH_FIELDS_SHIFT 30
#define HH_ALL_REFS UINT64_C(0x3fff)

#define HH_PAGE_SHIFT 12
#define HH_CARD_BYTES 64

/* A chunk's label is the address of its heap, with this bit set if the chunk is old. */
#define HH_OLD ((uintptr_t)1)

HH_INLINE uint64_t *hh_header(hh_ref object) {
  return (uint64_t *)object - 1;
}

HH_INLINE uint64_t hh_peek_header(hh_ref object) {
  return __atomic_load_n(hh_header(object), __ATOMIC_RELAXED);
}

HH_INLINE uint64_t hh_make_header(hh_mutability mutability, uint64_t refs, uint64_t fields) {
  uint64_t mutable_flags = HH_PROMOTES_BY_COPYING ? hh_self()->mutable_flags : HH_IS_MUTABLE;
  return fields << HH_FIELDS_SHIFT | refs << HH_REFS_SHIFT |
         (mutability == HH_MUTABLE ? mutable_flags : 0);
}

/* The label of an object's chunk, from the address of its header or of its first field. */
HH_INLINE uintptr_t hh_label(const void *address) {
  return __atomic_load_n(&hh_self()->page_labels[(uintptr_t)address >> HH_PAGE_SHIFT],
                         __ATOMIC_RELAXED);
}

#endif
