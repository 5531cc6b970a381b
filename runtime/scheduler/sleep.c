/* Each kind of sleep has a set of sleepers, one bit for each worker. A worker adds itself, looks
 * once more for a reason to stay awake, and sleeps on a futex of its own. A waker writes that
 * reason and then reads the set. All four accesses are sequentially consistent, so one of the two
 * sees the other.
 *
 * Invariant: whoever takes a worker out of a set must wake it, or put it in `to_be_woken`. Each
 * worker that wakes takes a few more from there, so waking many is a tree of system calls. */
#include "sleep.h"

#include "../base/sizes.h"

/* About as many wake-up calls as fit in the time that the first sleeper needs to start running. */
#define WAKE_FAN_OUT 4
#define WORD_BITS 64

struct worker_set {
  _Alignas(CACHE_LINE) _Atomic uint64_t words[HH_MAX_WORKERS / WORD_BITS];
};

static struct worker_set sleepers[SLEEP_KINDS], to_be_woken;

static uint32_t word_count(void) {
  return (uint32_t)divide_up(hhrt.worker_count, WORD_BITS);
}

static uint64_t bit_of(uint32_t worker) {
  return UINT64_C(1) << worker % WORD_BITS;
}

/* True for the one caller that removes the worker. */
static bool take(struct worker_set *set, uint32_t worker) {
  return atomic_fetch_and(&set->words[worker / WORD_BITS], ~bit_of(worker)) & bit_of(worker);
}

/* Takes a member, if possible one that follows the caller closely. NULL if the set is empty. */
static struct worker *take_any(struct worker_set *set) {
  uint32_t self = this_worker->index;
  for (uint32_t i = 0; i < word_count(); i++) {
    uint32_t word = (self / WORD_BITS + i) % word_count();
    for (uint64_t members; (members = atomic_load(&set->words[word])) != 0;) {
      uint64_t following = members & ~(bit_of(self) - 1);
      uint32_t worker =
          word * WORD_BITS + (uint32_t)__builtin_ctzll(following ? following : members);
      if (take(set, worker))
        return &hhrt.workers[worker];
    }
  }
  return NULL;
}

static void wake(struct worker *worker) {
  atomic_store(&worker->sleep, AWAKE);
  futex_wake_all(&worker->sleep);
}

static void wake_the_next_few(void) {
  struct worker *worker;
  for (uint32_t i = 0; i < WAKE_FAN_OUT && (worker = take_any(&to_be_woken)); i++)
    wake(worker);
}

void fall_asleep(enum sleep kind, bool (*must_stay_awake)(const void *context),
                 const void *context) {
  struct worker *worker = this_worker;
  atomic_store(&worker->sleep, kind);
  atomic_fetch_or(&sleepers[kind].words[worker->index / WORD_BITS], bit_of(worker->index));
  hh_check_window();
  if (must_stay_awake(context) && take(&sleepers[kind], worker->index)) {
    atomic_store(&worker->sleep, AWAKE);
    return;
  }
  while (atomic_load(&worker->sleep) != AWAKE)
    futex_wait(&worker->sleep, kind);
  wake_the_next_few();
}

bool has_sleepers(enum sleep kind) {
  for (uint32_t word = 0; word < word_count(); word++)
    if (atomic_load(&sleepers[kind].words[word]))
      return true;
  return false;
}

void wake_worker(struct worker *worker) {
  uint32_t kind = atomic_load(&worker->sleep);
  if (kind != AWAKE && take(&sleepers[kind], worker->index))
    wake(worker);
}

void wake_a_thief(void) {
  struct worker *thief = take_any(&sleepers[ASLEEP_AS_THIEF]);
  if (thief) {
    store_relaxed(&thief->woken_by, this_worker);
    wake(thief);
  }
}

static uint64_t lowest_bits(uint64_t bits, uint32_t count) {
  uint64_t rest = bits;
  for (; rest && count; count--)
    rest &= rest - 1;
  return bits ^ rest;
}

uint32_t wake_sleepers(enum sleep kind, uint32_t wanted) {
  uint32_t count = 0;
  for (uint32_t word = 0; word < word_count() && count < wanted; word++) {
    uint64_t chosen = lowest_bits(atomic_load(&sleepers[kind].words[word]), wanted - count);
    if (!chosen)
      continue;
    chosen &= atomic_fetch_and(&sleepers[kind].words[word], ~chosen);
    atomic_fetch_or(&to_be_woken.words[word], chosen);
    count += (uint32_t)__builtin_popcountll(chosen);
  }
  if (count)
    wake_the_next_few();
  return count;
}
