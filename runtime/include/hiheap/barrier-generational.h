/* The write barrier of hh, seq, stw and dlg. It never moves an object, so only writes of references
 * need it. */
#ifndef HIHEAP_BARRIER_GENERATIONAL_H
#define HIHEAP_BARRIER_GENERATIONAL_H

#include "one-copy.h"

/* Before `value`, which is not NULL, is stored in `slot`: promotes it if the slot would point down,
 * and remembers the slot if an old object would point to a young one. */
HH_API void hh_write_barrier(hh_ref object, hh_ref *slot, hh_ref value);

/* Whether the slot is in a card that is remembered already. Only large objects have such. */
HH_INLINE bool hh_card_is_flagged(hh_ref *slot) {
  return __atomic_load_n(hh_self()->card_flags + (uintptr_t)slot / HH_CARD_BYTES, __ATOMIC_RELAXED);
}

/* A write to a young object in the task's own leaf costs four loads and a compare. */
HH_INLINE bool hh_needs_barrier(hh_ref object, hh_ref *slot) {
  uintptr_t label = hh_label(object);
#if defined(HH_SYSTEM_SEQ) || defined(HH_SYSTEM_STW)
  return label & HH_OLD && !hh_card_is_flagged(slot);
#else
  uintptr_t home = (uintptr_t)hh_self()->home;
  if (HH_LIKELY(label == home))
    return false;
  return label != (home | HH_OLD) || !hh_card_is_flagged(slot);
#endif
}

HH_INLINE void hh_store_ref(hh_ref object, size_t field, hh_ref value) {
  hh_ref *slot = (hh_ref *)object + field;
  if (hh_needs_barrier(object, slot) && value)
    hh_write_barrier(object, slot, value);
  HH_STORE(slot, value);
}

/* If the swap fails, the barrier has done no harm: the value is where it was. */
HH_INLINE bool hh_swap_ref(hh_ref object, size_t field, hh_ref expected, hh_ref desired) {
  hh_ref *slot = (hh_ref *)object + field;
  if (hh_needs_barrier(object, slot) && desired)
    hh_write_barrier(object, slot, desired);
  return HH_CAS(slot, expected, desired);
}

#endif
