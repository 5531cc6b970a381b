/* Atomic accesses, locks, waiting and clocks. Runtime code synchronises only through this file, so
 * that the simulator (docs/simulator.md) sees it. In a real build none of that costs anything.
 *
 * What the simulator sees:
 * - atomic_load, atomic_store, atomic_exchange, atomic_fetch_* and atomic_compare_exchange_*, and
 *   spin locks. Each costs a cache miss if another worker had the line last, and misses on one line
 *   queue. Use these to hand work from one worker to another.
 * - Not the *_explicit forms, the __atomic builtins or the four short names below. Use those for
 *   what happens once for each object, and add note_read or note_write if the line is contended.
 * - Every loop that waits for another worker must call spin, or a simulated run hangs in it. */
#ifndef SYNC_H
#define SYNC_H

#include "hooks.h"

#include <sched.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

#define CACHE_LINE 64

/* Each of these three is `place` itself, after the simulator has seen the access. */
#ifdef HH_SIMULATED
#define SEEN_READ(place) ((__typeof__(&*(place)))simulate_read(place, SITE(place)))
#define SEEN_WRITE(place) ((__typeof__(&*(place)))simulate_write(place, SITE(place)))
#include "simulated_atomics.h"
#else
#define SEEN_READ(place) (place)
#define SEEN_WRITE(place) (place)
#endif
#if defined(HH_SIMULATED) && defined(HH_CHECKING)
#define SEEN_STEP(place) ((__typeof__(&*(place)))simulate_step(place))
#else
#define SEEN_STEP(place) (place)
#endif

#define load_relaxed(place) atomic_load_explicit(SEEN_STEP(place), memory_order_relaxed)
#define load_acquire(place) atomic_load_explicit(SEEN_STEP(place), memory_order_acquire)
#define store_relaxed(place, value)                                                                \
  atomic_store_explicit(SEEN_STEP(place), value, memory_order_relaxed)
#define store_release(place, value)                                                                \
  atomic_store_explicit(SEEN_STEP(place), value, memory_order_release)

/* Put one just before an access that the simulator would not see, to a line that workers share. */
#define note_read(place) ((void)SEEN_READ(place))
#define note_write(place) ((void)SEEN_WRITE(place))

/* A long loop without locks or safe points calls this every few microseconds, so that the other
 * simulated workers keep pace with it. */
static inline void note_progress(void) {
  if (SIMULATED)
    simulate_progress();
}

/* The heap has taken these committed pages, which may not be resident. Call it without a lock. */
static inline void note_taken_pages(void *start, size_t bytes) {
  if (SIMULATED)
    simulate_taken_pages(start, bytes);
}

/* Returns the activity before, for the caller to restore. */
static inline enum activity note_activity(enum activity activity) {
  return SIMULATED ? simulate_activity(activity) : activity;
}

/* Lets another worker run here. Under schedule exploration, one always does. */
static inline void yield_processor(void) {
  if (SIMULATED)
    simulate_preemption();
  else
    sched_yield();
}

#if defined(__x86_64__)
#define SPIN_HINT "pause"
#else
#define SPIN_HINT "yield"
#endif

static inline void spin_in(uint32_t *turns, const char *function) {
  if (SIMULATED)
    simulate_spin(++*turns, function);
  else if (++*turns < 128)
    __asm__ volatile(SPIN_HINT);
  else
    sched_yield();
}

/* One turn of a wait for something brief. `turns` starts at 0. After a while it yields, since the
 * awaited worker may need this processor. The simulator names the wait after the caller. */
#define spin(turns) spin_in(turns, __func__)

struct spinlock {
  atomic_bool held;
};

static inline void spin_lock_at(struct spinlock *lock, const char *site) {
  if (SIMULATED) {
    simulate_lock(&lock->held, site);
    return;
  }
  uint32_t turns = 0;
  while (atomic_exchange_explicit(&lock->held, true, memory_order_acquire))
    while (load_relaxed(&lock->held))
      spin(&turns);
}

/* The simulator names the lock after the file and the argument: "arena.c: arena->lock". */
#define spin_lock(lock) spin_lock_at(lock, SITE(lock))

/* For a caller with other things to try. False if the lock is held. */
#define spin_try_lock(lock) (!atomic_load(&(lock)->held) && !atomic_exchange(&(lock)->held, true))

static inline void spin_unlock(struct spinlock *lock) {
  if (SIMULATED)
    simulate_unlock(&lock->held);
  else
    store_release(&lock->held, false);
}

/* The rest is in kernel.c. */

/* May return early, so callers loop. */
void futex_wait(_Atomic uint32_t *word, uint32_t expected);
void futex_wake_all(_Atomic uint32_t *word);
void sleep_for(uint32_t microseconds);

/* Whether fence_all_workers can be used. Call it once in each run, before the first fence. */
bool register_fences(void);
/* membarrier: a full fence on every running worker. On false, errno says why. */
bool fence_all_workers(void);

/* On a simulated worker, its virtual clock. */
uint64_t monotonic_ns(void);

#endif
