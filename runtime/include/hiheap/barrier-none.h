/* For memory managers with one heap and one generation. */
#ifndef HIHEAP_BARRIER_NONE_H
#define HIHEAP_BARRIER_NONE_H

#include "one-copy.h"

HH_INLINE void hh_store_ref(hh_ref object, size_t field, hh_ref value) {
  HH_STORE((hh_ref *)object + field, value);
}

HH_INLINE bool hh_swap_ref(hh_ref object, size_t field, hh_ref expected, hh_ref desired) {
  return HH_CAS((hh_ref *)object + field, expected, desired);
}

#endif
