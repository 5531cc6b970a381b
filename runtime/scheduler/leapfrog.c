/* A stolen task buries the one that waits beneath it, which cannot go on until that task ends. If
 * it is part of the awaited fork, nothing is lost. So a worker at a join at first steals only from
 * its thief and that one's thieves (leapfrogging: Wagner and Calder, 1993).
 *
 * A fork that has run for long is near the root, and burying what follows it holds back much work.
 * So the worker may go without a steal for as long as the thief had already had the fork. It gives
 * up sooner if the thief has offered nothing of it, since there is then nothing to help with. */
#include "leapfrog.h"

#include "deque.h"

/* As long as a thief spins before it sleeps. */
#define SHORTEST_WAIT_NS 200000
#define TRIES_PER_CLOCK_READING 16
#define LONGEST_CHAIN 8

/* With two workers there is no other victim. A thief that shares a processor may not be running. */
static bool leapfrogging_pays(void) {
  return hhrt.worker_count > 2 && !is_oversubscribed();
}

void note_thief(struct offer *offer) {
  if (leapfrogging_pays()) {
    offer->stolen_ns = monotonic_ns();
    offer->thief_forks = (uint32_t)(hh_local.forks - this_worker->forks);
  }
  store_release(&offer->thief, this_worker);
}

struct leapfrog start_leapfrogging(struct offer *awaited) {
  if (!awaited || !leapfrogging_pays())
    return (struct leapfrog){0};
  uint64_t stolen_ns = load_acquire(&awaited->thief) ? awaited->stolen_ns : UINT64_MAX;
  uint64_t now_ns = monotonic_ns(), age_ns = now_ns > stolen_ns ? now_ns - stolen_ns : 0;
  return (struct leapfrog){awaited, now_ns + SHORTEST_WAIT_NS + age_ns, now_ns};
}

/* True if part of the fork is on offer, or has been stolen and not yet joined. */
static bool is_split(struct offer *awaited) {
  struct worker *thief = load_acquire(&awaited->thief);
  return thief && deque_tail(atomic_load(&thief->deque)) > awaited->thief_forks;
}

static bool has_waited_enough(struct leapfrog *leapfrog) {
  uint64_t now_ns = monotonic_ns();
  if (is_split(leapfrog->awaited))
    leapfrog->split_ns = now_ns;
  return now_ns > leapfrog->until_ns || now_ns > leapfrog->split_ns + SHORTEST_WAIT_NS;
}

bool keep_leapfrogging(struct leapfrog *leapfrog, uint32_t tries) {
  /* An offer wakes only one sleeper, which must therefore be ready to take it. */
  if (leapfrog->awaited &&
      (load_relaxed(&this_worker->woken_by) ||
       ((tries + 1) % TRIES_PER_CLOCK_READING == 0 && has_waited_enough(leapfrog))))
    leapfrog->awaited = NULL;
  return leapfrog->awaited;
}

/* The thief of one of the worker's two newest stolen offers, if it is still at work. The worker may
 * be reusing the offer, and then the answer is merely a poor guess. */
static struct worker *thief_of(struct worker *worker, uint32_t stolen) {
  struct offer *offer = &worker->offers[stolen - 1 - (stolen > 1 ? random_below(2) : 0)];
  return atomic_load(&offer->done) ? NULL : load_relaxed(&offer->thief);
}

struct worker *choose_descendant(struct offer *awaited) {
  struct worker *worker = load_relaxed(&awaited->thief);
  for (uint32_t steps = random_below(LONGEST_CHAIN); worker && steps > 0; steps--) {
    uint64_t deque = atomic_load(&worker->deque);
    if (deque_head(deque) != deque_tail(deque) || deque_head(deque) == 0)
      break;
    struct worker *next = thief_of(worker, deque_head(deque));
    if (!next || next == this_worker)
      break;
    worker = next;
  }
  return worker;
}
