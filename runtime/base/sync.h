/* Short names for atomic accesses, and the ways in which a worker waits. */
#ifndef SYNC_H
#define SYNC_H

#include <sched.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

#define CACHE_LINE 64

#define load_relaxed(place) atomic_load_explicit(place, memory_order_relaxed)
#define load_acquire(place) atomic_load_explicit(place, memory_order_acquire)
#define store_relaxed(place, value) atomic_store_explicit(place, value, memory_order_relaxed)
#define store_release(place, value) atomic_store_explicit(place, value, memory_order_release)

#if defined(__x86_64__)
#define SPIN_HINT "pause"
#else
#define SPIN_HINT "yield"
#endif

/* One turn of a wait for something brief. `turns` starts at 0. After a while it yields, since the
 * awaited worker may need this processor. */
static inline void spin(uint32_t *turns) {
  if (++*turns < 128)
    __asm__ volatile(SPIN_HINT);
  else
    sched_yield();
}

struct spinlock {
  atomic_bool held;
};

static inline void spin_lock(struct spinlock *lock) {
  uint32_t turns = 0;
  while (atomic_exchange_explicit(&lock->held, true, memory_order_acquire))
    while (load_relaxed(&lock->held))
      spin(&turns);
}

static inline void spin_unlock(struct spinlock *lock) {
  store_release(&lock->held, false);
}

/* May return early, so callers loop. */
void futex_wait(_Atomic uint32_t *word, uint32_t expected);
void futex_wake_all(_Atomic uint32_t *word);

uint64_t monotonic_ns(void);

#endif
