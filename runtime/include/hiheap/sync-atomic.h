/* Access to a mutable field that other workers may share. */
#ifndef HIHEAP_SYNC_ATOMIC_H
#define HIHEAP_SYNC_ATOMIC_H

#define HH_LOAD(place) __atomic_load_n(place, __ATOMIC_ACQUIRE)
#define HH_STORE(place, value) __atomic_store_n(place, value, __ATOMIC_RELEASE)
#define HH_CAS(place, expected, desired)                                                           \
  __atomic_compare_exchange_n(place, &(expected), desired, false, __ATOMIC_SEQ_CST,                \
                              __ATOMIC_SEQ_CST)

#endif
