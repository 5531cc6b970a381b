/* Shows C11's sequentially consistent operations to the simulator. Part of sync.h. */
#ifndef SIMULATED_ATOMICS_H
#define SIMULATED_ATOMICS_H

#include <stdatomic.h>

#undef atomic_load
#undef atomic_store
#undef atomic_exchange
#undef atomic_fetch_add
#undef atomic_fetch_sub
#undef atomic_fetch_or
#undef atomic_fetch_and
#undef atomic_compare_exchange_strong
#undef atomic_compare_exchange_weak

#define atomic_load(place) atomic_load_explicit(SEEN_READ(place), memory_order_seq_cst)
#define atomic_store(place, value)                                                                 \
  atomic_store_explicit(SEEN_WRITE(place), value, memory_order_seq_cst)
#define atomic_exchange(place, value)                                                              \
  atomic_exchange_explicit(SEEN_WRITE(place), value, memory_order_seq_cst)
#define atomic_fetch_add(place, value)                                                             \
  atomic_fetch_add_explicit(SEEN_WRITE(place), value, memory_order_seq_cst)
#define atomic_fetch_sub(place, value)                                                             \
  atomic_fetch_sub_explicit(SEEN_WRITE(place), value, memory_order_seq_cst)
#define atomic_fetch_or(place, value)                                                              \
  atomic_fetch_or_explicit(SEEN_WRITE(place), value, memory_order_seq_cst)
#define atomic_fetch_and(place, value)                                                             \
  atomic_fetch_and_explicit(SEEN_WRITE(place), value, memory_order_seq_cst)
#define atomic_compare_exchange_strong(place, expected, desired)                                   \
  atomic_compare_exchange_strong_explicit(SEEN_WRITE(place), expected, desired,                    \
                                          memory_order_seq_cst, memory_order_seq_cst)
/* Never spuriously failing, so that a schedule can be replayed. */
#define atomic_compare_exchange_weak atomic_compare_exchange_strong

#endif
