/* The write barrier of hh, seq, stw and dlg. It never moves an object, so only writes of references
 * need it. */
#ifndef HIHEAP_BARRIER_GENERATIONAL_H
#define HIHEAP_BARRIER_GENERATIONAL_H

#include "one-copy.h"

/* Before `value`, which is not NULL, is stored in `slot`: promotes it if the slot would point down,
 * and remembers the slot if an old object would point to a young one. */
HH_API void hh_write_barrier(hh_ref object, hh_ref *slot, hh_ref value);

/* A young object in the task's own leaf may point to anything that the task can reach. Three loads
 * and a compare. */
HH_INLINE bool hh_needs_barrier(hh_ref object) {
#if defined(HH_SYSTEM_SEQ) || defined(HH_SYSTEM_STW)
  return hh_label(object) & HH_OLD;
#else
  return hh_label(object) != (uintptr_t)hh_self()->leaf;
#endif
}

HH_INLINE void hh_store_ref(hh_ref object, size_t field, hh_ref value) {
  hh_ref *slot = (hh_ref *)object + field;
  if (hh_needs_barrier(object) && value)
    hh_write_barrier(object, slot, value);
  HH_STORE(slot, value);
}

/* If the swap fails, the barrier has done no harm: the value is where it was. */
HH_INLINE bool hh_swap_ref(hh_ref object, size_t field, hh_ref expected, hh_ref desired) {
  hh_ref *slot = (hh_ref *)object + field;
  if (hh_needs_barrier(object) && desired)
    hh_write_barrier(object, slot, desired);
  return HH_CAS(slot, expected, desired);
}

#endif
