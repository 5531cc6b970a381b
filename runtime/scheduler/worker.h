/* The scheduler's state: the run, its workers, their tasks, and the forks on offer. */
#ifndef WORKER_H
#define WORKER_H

#include "../base/sync.h"
#include "failure.h"
#include "manager.h"

#include <hiheap.h>
#include <pthread.h>

struct span {
  uint64_t ns, without_gc_ns;
};

/* What a fork needs once thieves can see it. offers[i] belongs to forks[i]. */
struct offer {
  _Alignas(CACHE_LINE) struct task *task; /* the one that forked */
  uint64_t result;
  void *manager_data;
  _Atomic(struct worker *) thief;
  union {
    struct span span_at_fork; /* a span is measured on one worker, where nothing is stolen */
    struct {
      uint64_t stolen_ns;
      uint32_t thief_forks; /* how many the thief had pending then */
    };
  };
  uint32_t level;     /* set by the manager: a pause at this level or less covers the thief */
  bool result_is_ref; /* and so a root, until the join */
  atomic_bool done;
};

/* The root task or a stolen fork. Forks that nobody steals run inside the task that made them. */
struct task {
  struct offer *origin; /* NULL for the root task */
  struct task *below;   /* on this worker's stack, waiting for a thief */
  struct hh_heap *leaf; /* the manager's */
  size_t generation;    /* steals since the root task; this and the next are lineage.h's */
  const struct task *shortcut;
  /* Its part of the worker's stacks. The ends hold while it is suspended. */
  hh_ref **roots_begin, **roots_end;
  struct offer *offers_begin, *offers_end;
  /* is_paused's last answer, and the value of hhrt.pauses that it holds for. */
  uint64_t pauses_seen;
  bool was_covered;
};

enum counter {
  COUNT_STEALS,
  COUNT_HEAP_SPLITS,
  COUNT_ALLOCATED_BYTES,
  COUNT_COLLECTIONS,
  COUNT_FULL_COLLECTIONS,
  COUNT_SHARED_COLLECTIONS,
  COUNT_COLLECTION_ASSISTS,
  COUNT_COPIED_BYTES,
  COUNT_GC_NS,
  COUNT_PROMOTIONS,
  COUNT_PROMOTED_BYTES,
  COUNTER_KINDS
};

/* A stretch of the workers in the order of their places in the machine. */
struct neighbours {
  uint32_t first, count;
};

struct worker {
  /* Fixed once the worker has started. */
  uint32_t index, numa_node, cache_group;
  struct neighbours same_cache, same_node;
  struct worker *first_of_group; /* for counting idle workers */
  uint32_t group_size;
  pthread_t thread;
  struct hh_local *local;
  char *stack_base; /* the lowest address */
  size_t stack_bytes;
  hh_ref **roots;
  struct hh_fork *forks;
  struct offer *offers;
  size_t offer_capacity;

  /* Offers [head, tail) may be stolen. One word, so that one CAS settles who gets each. */
  _Alignas(CACHE_LINE) _Atomic uint64_t deque;

  _Alignas(CACHE_LINE) _Atomic uint32_t sleep; /* an enum sleep, and the futex that it sleeps on */
  _Atomic(struct worker *) woken_by;           /* for an offer, and so the first victim to try */

  _Alignas(CACHE_LINE) _Atomic int32_t idle_in_group; /* in the first of each group */

  /* The lock is for a worker that pauses this one; the owner reads these without it. */
  _Alignas(CACHE_LINE) struct spinlock task_lock;
  struct task *task;      /* the newest */
  atomic_bool running;    /* whether `task` may be touching the heap */
  atomic_bool straggling; /* a pause gave up on it, and it has reached no safe point since */

  _Alignas(CACHE_LINE) _Atomic uint64_t counters[COUNTER_KINDS];
  uint64_t counters_at_reset[COUNTER_KINDS];
  uint64_t random_state;
  uint32_t recruitments_seen, actions_done;
  uint32_t unwanted_offers, head_seen; /* see wanted_offers */
  uintptr_t eager_code; /* set by the manager: forks with this code are offered though none asks */
};

struct runtime {
  hh_options options; /* with defaults and the environment applied */
  struct worker *workers;
  uint32_t worker_count;
  uint32_t processors; /* hardware threads that the process may use */
  uint32_t numa_nodes;
  size_t cache_bytes;    /* one core's L2 */
  bool offer_every_fork; /* as the paper does */
  struct task *root_task;
  atomic_bool finished;
  _Alignas(CACHE_LINE) _Atomic int32_t idle_bound; /* see idle.c */
  /* Waiting workers watch these: the calls of recruit and of hh_on_each_worker so far. */
  _Alignas(CACHE_LINE) _Atomic uint32_t recruitments, actions;
  /* Safe points watch this summary of the pauses; pause.h gives its fields. */
  _Alignas(CACHE_LINE) _Atomic uint64_t pauses;
  _Alignas(CACHE_LINE) _Atomic uint32_t stragglers, failed_pauses;
};

extern struct runtime hhrt;
extern __thread struct worker *this_worker __attribute__((tls_model("initial-exec")));

/* Workers then share processors, so one that waits must not spin. */
static inline bool is_oversubscribed(void) {
  return hhrt.worker_count > hhrt.processors;
}

static inline bool policy_on(hh_policy policy) {
  return !(hhrt.options.disabled_policies & policy);
}

/* Only its owner writes a counter, so no locked instruction is needed. */
static inline void count_up(enum counter counter, uint64_t amount) {
  _Atomic uint64_t *place = &this_worker->counters[counter];
  store_relaxed(place, load_relaxed(place) + amount);
}

static inline bool observing(hh_event_kind kind) {
  return hhrt.options.observed_events & kind;
}

/* Reports an event that ends now, if anyone is observing its kind. */
void emit_event(hh_event_kind kind, uint64_t start_ns, uint64_t amount);

/* Marsaglia's xorshift, scaled to [0, bound). */
static inline uint32_t random_below(uint32_t bound) {
  uint64_t state = this_worker->random_state;
  state ^= state << 13;
  state ^= state >> 7;
  state ^= state << 17;
  this_worker->random_state = state;
  return (uint32_t)((state >> 32) * bound >> 32);
}

/* The calling task. Ends the run with an error that names `function` if there is none. */
struct task *require_task(const char *function);
/* Likewise, unless the caller is the root task outside all forks. */
void require_no_forks(const char *function);

#endif
