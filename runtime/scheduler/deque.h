/* The range of a worker's offers that thieves may take: the oldest first.
 *
 * A thief reads an offer only after its CAS has won it, so it does no harm if the word has changed
 * and changed back since the thief read it. */
#ifndef DEQUE_H
#define DEQUE_H

#include "worker.h"

#define DEQUE_ONE_TAIL (UINT64_C(1) << 32)

static inline uint32_t deque_head(uint64_t deque) {
  return (uint32_t)deque;
}
static inline uint32_t deque_tail(uint64_t deque) {
  return (uint32_t)(deque >> 32);
}

static inline uint32_t deque_size(struct worker *worker) {
  uint64_t deque = atomic_load(&worker->deque);
  return deque_tail(deque) - deque_head(deque);
}

static inline void deque_offer(struct worker *owner) {
  atomic_fetch_add(&owner->deque, DEQUE_ONE_TAIL);
}

/* Withdraws the newest offer. False if it has been stolen, and so have all the older ones. */
static inline bool deque_take_back(struct worker *owner) {
  uint64_t deque = atomic_load(&owner->deque);
  hh_check_window();
  while (deque_head(deque) < deque_tail(deque))
    if (atomic_compare_exchange_weak(&owner->deque, &deque, deque - DEQUE_ONE_TAIL))
      return true;
  return false;
}

static inline bool deque_steal(struct worker *victim, uint32_t *index) {
  uint64_t deque = atomic_load(&victim->deque);
  *index = deque_head(deque);
  if (deque_head(deque) == deque_tail(deque))
    return false;
  hh_check_window();
  return atomic_compare_exchange_strong(&victim->deque, &deque, deque + 1);
}

/* Frees the place of the newest offer, which was stolen. The deque is empty, so no thief writes. */
static inline void deque_forget_stolen(struct worker *owner) {
  atomic_fetch_sub(&owner->deque, DEQUE_ONE_TAIL + 1);
}

#endif
