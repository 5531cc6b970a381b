/* Lazy task creation (Mohr, Kranz and Halstead, 1990). A fork starts as a private entry on its
 * worker's stack. At a safe point the worker offers its oldest private forks to thieves, and only
 * then does the memory manager hear of them and split the heap. At the join it takes the offer back
 * or waits for the thief.
 *
 * Invariant: a worker's pending forks are, from the oldest to the newest, first the stolen, then
 * the offered and then the private ones. */
#include "forks.h"

#include "../base/sizes.h"
#include "deque.h"
#include "idle.h"
#include "pause.h"
#include "sleep.h"
#include "span.h"
#include "stacks.h"
#include "steal.h"
#include "task.h"

#ifdef HH_CHECKING
#define FORKS_ARE_CHECKED true
#else
#define FORKS_ARE_CHECKED false
#endif

/* How many private forks are searched for an eager one. */
#define EAGER_REACH 32
/* After taking back this many offers with no steal in between, a worker keeps only one out. */
#define UNWANTED_OFFER_LIMIT 8

static uint64_t call_fork(struct hh_fork fork) {
  if (fork.code & HH_RETURNS_REF)
    return (uintptr_t)((hh_ref_task)(fork.code & ~HH_RETURNS_REF))(fork.env);
  return ((hh_word_task)fork.code)(fork.env);
}

static _Noreturn void fail_too_deep(void) {
  runtime_fail(HH_LIMIT_REACHED,
               "forks are nested %td deep, which fills a worker's stack of %zu MiB; raise HH_STACK "
               "or hh_options.stack_bytes",
               hh_local.forks - this_worker->forks, this_worker->stack_bytes >> 20);
}

/* A span is measured on the heaps that one worker would have. */
static bool offers_reach_manager(void) {
  return !hhrt.options.measure_span || !policy_on(HH_LAZY_SPLIT);
}

static void end_half(struct task *task, struct hh_fork fork) {
  if (manager_end_half && offers_reach_manager())
    manager_end_half(task, fork.code);
}

uint64_t run_right_half(struct task *task, struct hh_fork fork) {
  uint64_t result = call_fork(fork);
  end_half(task, fork);
  return result;
}

static struct offer *newest_offer(void) {
  return this_worker->offers + (hh_local.first_private_fork - this_worker->forks) - 1;
}

static void offer_oldest_fork(struct task *task) {
  struct worker *worker = this_worker;
  if ((size_t)(++hh_local.first_private_fork - worker->forks) > worker->offer_capacity)
    fail_too_deep();
  struct offer *offer = newest_offer();
  /* Field by field, since choose_descendant may be reading the atomic ones. */
  offer->task = task;
  offer->result = 0;
  offer->manager_data = NULL;
  offer->level = 0;
  offer->result_is_ref = false;
  store_relaxed(&offer->thief, NULL);
  store_relaxed(&offer->done, false);
  if (hhrt.options.measure_span)
    offer->span_at_fork = read_span();
  if (offers_reach_manager())
    manager_offer(task, offer);
  deque_offer(worker);
  wake_a_thief();
}

/* One for each idle worker and a few to spare, since the task may next run for long without a safe
 * point. But offers that keep coming back show that the forks here are too short to be stolen.
 * Replacing each of them would split the heap at almost every fork, so the worker then offers only
 * when it has none out, until something is stolen. */
static uint32_t wanted_offers(void) {
  if (hhrt.offer_every_fork)
    return UINT32_MAX;
  if (hhrt.worker_count == 1)
    return 0;
  if (FORKS_ARE_CHECKED && hhrt.options.stress_seed && random_below(4) == 0)
    return UINT32_MAX;
  uint32_t wanted = manager_traits.spare_offers + idle_workers();
  return this_worker->unwanted_offers < UNWANTED_OFFER_LIMIT ? wanted : wanted > 0;
}

/* The private forks up to the newest eager one. */
static uint32_t eager_forks(void) {
  size_t count = min_size((size_t)(hh_local.forks - hh_local.first_private_fork), EAGER_REACH);
  while (count && hh_local.first_private_fork[count - 1].code != this_worker->eager_code)
    count--;
  return (uint32_t)count;
}

static void notice_steals(uint32_t head) {
  if (head != this_worker->head_seen)
    this_worker->unwanted_offers = 0;
  this_worker->head_seen = head;
}

static bool has_private_forks(void) {
  return hh_local.first_private_fork < hh_local.forks;
}

/* True if private forks remain, and so enough are on offer. Otherwise the next fork must look. */
static bool offer_enough(struct task *task) {
  if (!has_private_forks())
    return false;
  uint64_t deque = atomic_load(&this_worker->deque);
  notice_steals(deque_head(deque));
  uint32_t offered = deque_tail(deque) - deque_head(deque);
  uint32_t wanted = wanted_offers();
  if (this_worker->eager_code)
    wanted = (uint32_t)max_size(wanted, offered + eager_forks());
  for (; offered < wanted && has_private_forks(); offered++) {
    offer_oldest_fork(task);
    hh_check_window();
  }
  return has_private_forks();
}

static bool is_poked(void) {
  return __atomic_load_n(&hh_local.fork_limit, __ATOMIC_RELAXED) == POKED;
}

/* The simulator must see every fork, or a task that only forks would never give way. */
static uintptr_t unpoked_fork_limit(void) {
  return SIMULATED && hhrt.worker_count > 1 ? POKED - 1 : stack_limit(this_worker);
}

/* The worker stays poked for as long as it has too few offers, and a checking build always. */
static void answer_poke(struct task *task) {
  if (!is_poked() || !offer_enough(task) || FORKS_ARE_CHECKED)
    return;
  __atomic_store_n(SEEN_WRITE(&hh_local.fork_limit), unpoked_fork_limit(), __ATOMIC_SEQ_CST);
  /* That may have erased a newer poke, so its causes are read again. */
  obey_pauses(task);
  if (!offer_enough(task))
    poke(&hh_local);
}

void safe_point(struct task *task) {
  note_progress();
  obey_pauses(task);
  manager_poll(task);
  answer_poke(task);
}

void hh_poll(void) {
  safe_point(require_task("hh_poll"));
}

void hh_collect(void) {
  struct task *task = require_task("hh_collect");
  obey_pauses(task);
  manager_collect(task);
  answer_poke(task);
}

void hh_fork_slow(void) {
  if ((uintptr_t)__builtin_frame_address(0) < stack_limit(this_worker))
    fail_too_deep();
  if (SIMULATED && !is_poked()) {
    simulate_fork();
    if (!is_poked())
      return;
  }
  safe_point(this_worker->task);
}

bool withdraw_offer(struct task *task) {
  if (hhrt.offer_every_fork || newest_offer() < task->offers_begin || !deque_take_back(this_worker))
    return false;
  manager_join(task, newest_offer());
  hh_local.first_private_fork--;
  poke(&hh_local);
  return true;
}

static void pop_offered_fork(void) {
  hh_local.first_private_fork = --hh_local.forks;
  poke(&hh_local);
}

/* As in the paper, each half has a heap of its own even when nobody steals. */
static uint64_t run_beside_left(struct task *task, struct hh_fork fork,
                                const struct offer *popped) {
  struct offer offer = *popped; /* the right half's forks reuse its place */
  struct span left = {0};
  if (hhrt.options.measure_span)
    left = rewind_span(offer.span_at_fork);
  if (offers_reach_manager())
    manager_start_right(task, &offer);
  uint64_t result = run_right_half(task, fork);
  if (offers_reach_manager())
    manager_join(task, &offer);
  if (hhrt.options.measure_span)
    join_span(left);
  return result;
}

static uint64_t await_thief(struct task *task, struct offer *offer) {
  if (!atomic_load(&offer->done)) {
    suspend_task(task);
    begin_idling();
    steal_until(&offer->done, offer);
    end_idling();
    resume_task(task);
  }
  deque_forget_stolen(this_worker);
  this_worker->unwanted_offers = 0;
  pop_offered_fork();
  manager_join(task, offer);
  return offer->result;
}

static uint64_t run_unwanted(struct hh_fork fork) {
  struct worker *worker = this_worker;
  worker->unwanted_offers += worker->unwanted_offers < UNWANTED_OFFER_LIMIT;
  uint64_t result = call_fork(fork);
  /* With no older offer out, what follows is a new parallel region, whose forks may be long. */
  if (deque_size(worker) == 0)
    worker->unwanted_offers = 0;
  return result;
}

uint64_t hh_join_slow(void) {
  struct task *task = this_worker->task;
  struct offer *offer = newest_offer();
  struct hh_fork fork = hh_local.forks[-1];
  end_half(task, fork);
  if (!deque_take_back(this_worker))
    return await_thief(task, offer);
  pop_offered_fork();
  if (hhrt.offer_every_fork)
    return run_beside_left(task, fork, offer);
  manager_join(task, offer);
  return run_unwanted(fork);
}
