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

/* No barrier is needed in three cases: the object is young and in the task's home; the value is in
 * the object's heap, and no younger; or the object is in the home, and the slot is remembered. The
 * first costs three loads and a compare. */
HH_INLINE bool hh_needs_barrier(hh_ref object, hh_ref *slot, hh_ref value) {
  uintptr_t label = hh_label(object);
#if defined(HH_SYSTEM_SEQ) || defined(HH_SYSTEM_STW)
  return label & HH_OLD && value && !(hh_label(hh_header(value)) & HH_OLD) &&
         HH_UNLIKELY(!hh_card_is_flagged(slot));
#else
  uintptr_t home = (uintptr_t)hh_self()->home;
  if (label == home || !value)
    return false;
  uintptr_t value_label = hh_label(hh_header(value));
  if (value_label == label || value_label == (label | HH_OLD))
    return false;
  return HH_UNLIKELY(label != (home | HH_OLD)) || HH_UNLIKELY(!hh_card_is_flagged(slot));
#endif
}

HH_INLINE void hh_store_ref(hh_ref object, size_t field, hh_ref value) {
  hh_ref *slot = (hh_ref *)object + field;
  if (hh_needs_barrier(object, slot, value))
    hh_write_barrier(object, slot, value);
  HH_STORE(slot, value);
}

/* If the swap fails, the barrier has done no harm: the value is where it was. */
HH_INLINE bool hh_swap_ref(hh_ref object, size_t field, hh_ref expected, hh_ref desired) {
  hh_ref *slot = (hh_ref *)object + field;
  if (hh_needs_barrier(object, slot, desired))
    hh_write_barrier(object, slot, desired);
  return HH_CAS(slot, expected, desired);
}

#endif
