/* Forks, loops and workers. */
#include <pthread.h>
#include <time.h>
#include <unistd.h>

#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

static uint64_t fib(void *env) {
  uintptr_t n = (uintptr_t)env;
  if (n < 2)
    return n;
  hh_word_pair parts = hh_par_words(fib, (void *)(n - 1), fib, (void *)(n - 2));
  return parts.left + parts.right;
}

static void word_forks_return_both_results(void) {
  CHECK_EQUAL(fib((void *)scaled(27, 14)), scaled(196418, 377));
}

static hh_ref parallel_tree(void *env) {
  uintptr_t depth = (uintptr_t)env;
  if (depth == 0)
    return NULL;
  hh_ref_pair halves =
      hh_par(parallel_tree, (void *)(depth - 1), parallel_tree, (void *)(depth - 1));
  hh_ref node = hh_new_record(HH_IMMUTABLE, 2, (hh_ref[]){halves.left, halves.right}, 1);
  ((uint64_t *)hh_data(node))[2] = depth;
  return node;
}

static void reference_forks_return_both_results(void) {
  uint32_t depth = (uint32_t)scaled(18, 8);
  check_tree(parallel_tree((void *)(uintptr_t)depth), depth);
}

static hh_ref collect_then_list(void *env) {
  hh_collect();
  return new_list(HH_IMMUTABLE, (size_t)env);
}

static void the_left_result_survives_the_right_task(void) {
  hh_ref_pair lists = hh_par(collect_then_list, (void *)3, collect_then_list, (void *)4);
  check_list(lists.left, 3);
  check_list(lists.right, 4);
}

struct early_result {
  _Atomic uint64_t returned;
};

static hh_ref collect_after_sibling(void *env) {
  await_count(&((struct early_result *)env)->returned, 1);
  for (int i = 0; i < 20; i++) {
    make_garbage(4 * KIB);
    hh_collect();
  }
  return NULL;
}

static hh_ref return_early(void *env) {
  hh_ref list = new_list(HH_IMMUTABLE, 100);
  atomic_store(&((struct early_result *)env)->returned, 1);
  return list;
}

static void a_stolen_result_survives_until_the_join(void) {
  struct early_result result = {0};
  check_list(hh_par(collect_after_sibling, &result, return_early, &result).right, 100);
}

struct coverage {
  size_t begin, end, grain;
  uint8_t visits[300];
};

static void visit(size_t begin, size_t end, void *env) {
  struct coverage *coverage = env;
  CHECK(coverage->begin <= begin && begin < end && end <= coverage->end);
  CHECK_THAT(end - begin, <=, coverage->grain ? coverage->grain : 1);
  for (size_t i = begin; i < end; i++)
    coverage->visits[i - coverage->begin]++;
}

static void a_loop_visits_each_index_once(void) {
  static const struct coverage ranges[] = {
      {0, 0, 1, {0}},          {5, 5, 1, {0}},   {9, 3, 1, {0}},
      {0, 1, 1, {0}},          {7, 300, 1, {0}}, {0, 257, 16, {0}},
      {0, 100, SIZE_MAX, {0}}, {0, 9, 0, {0}},   {SIZE_MAX - 100, SIZE_MAX, 3, {0}}};
  for (size_t i = 0; i < COUNT(ranges); i++) {
    struct coverage range = ranges[i];
    hh_parallel_for(range.begin, range.end, range.grain, visit, &range);
    size_t length = range.end > range.begin ? range.end - range.begin : 0;
    for (size_t index = 0; index < COUNT(range.visits); index++)
      CHECK_EQUAL(range.visits[index], index < length);
  }
}

struct roll_call {
  pthread_t threads[72];
  uint32_t calls[72];
};

static void answer(uint32_t worker, void *env) {
  struct roll_call *roll = env;
  CHECK_THAT(worker, <, hh_worker_count());
  CHECK_EQUAL(worker, hh_worker_index());
  roll->threads[worker] = pthread_self();
  roll->calls[worker]++;
}

static void an_action_runs_once_on_each_worker(void) {
  struct roll_call roll = {0};
  for (uint32_t round = 1; round <= 20; round++) {
    hh_on_each_worker(answer, &roll);
    CHECK_EQUAL(fib((void *)10), 55);
    for (uint32_t worker = 0; worker < hh_worker_count(); worker++) {
      CHECK_EQUAL(roll.calls[worker], round);
      for (uint32_t other = 0; other < worker; other++)
        CHECK(!pthread_equal(roll.threads[worker], roll.threads[other]));
    }
  }
}

static void note_worker(uint32_t index, void *env) {
  (void)index;
  ((uint32_t *)env)[hh_worker_index()]++;
}

static void seventy_two_workers_all_get_work(void) {
  uint32_t members[72] = {0};
  run_team(72, note_worker, members);
  for (size_t worker = 0; worker < COUNT(members); worker++)
    CHECK_EQUAL(members[worker], 1);
}

static void block(size_t begin, size_t end, void *env) {
  CHECK_EQUAL(end, begin + 1);
  pthread_barrier_wait(env);
}

/* Returns only if every iteration runs at once, though none calls the runtime while it waits. */
static void blocking_iterations_all_run_at_once(void) {
  pthread_barrier_t barrier;
  CHECK(pthread_barrier_init(&barrier, NULL, hh_worker_count()) == 0);
  for (size_t round = 0; round < scaled(100, 20); round++) {
    hh_parallel_for(0, hh_worker_count(), 1, block, &barrier);
    if (round % 10 == 9)
      usleep(3000); /* so that some rounds find the workers asleep */
  }
  pthread_barrier_destroy(&barrier);
  CHECK_THAT(all_stats().steals, >=, hh_worker_count() - 1);
}

static void note_clock(uint32_t worker, void *env) {
  CHECK(pthread_getcpuclockid(pthread_self(), (clockid_t *)env + worker) == 0);
}

static uint64_t idle_workers_cpu_ns(const clockid_t *clocks) {
  uint64_t total = 0;
  for (uint32_t worker = 1; worker < hh_worker_count(); worker++) {
    struct timespec used;
    CHECK(clock_gettime(clocks[worker], &used) == 0);
    total += (uint64_t)used.tv_sec * 1000000000 + (uint64_t)used.tv_nsec;
  }
  return total;
}

/* Ends once a stretch of allocation has passed in which the others' clocks stood still. A worker
 * that spins, or wakes on a timer, meets the watchdog instead. */
static void idle_workers_use_no_processor(void) {
  clockid_t clocks[4];
  hh_on_each_worker(note_clock, clocks);
  CHECK_EQUAL(fib((void *)15), 610);
  uint64_t before;
  do {
    before = idle_workers_cpu_ns(clocks);
    make_garbage(64 * MIB);
    usleep(100000);
  } while (idle_workers_cpu_ns(clocks) != before);
}

static const struct test tests[] = {
    IN_EVERY_RUN(word_forks_return_both_results),
    IN_EVERY_RUN(reference_forks_return_both_results),
    IN_EVERY_RUN(the_left_result_survives_the_right_task),
    IN_RUN(a_stolen_result_survives_until_the_join, true, .workers = 2, .or_more = true),
    IN_EVERY_RUN(a_loop_visits_each_index_once),
    IN_EVERY_RUN(an_action_runs_once_on_each_worker),
    IN_RUN(seventy_two_workers_all_get_work, true, .workers = 72),
    IN_RUN(blocking_iterations_all_run_at_once, !CHECKING, .workers = 4, .or_more = true),
    IN_RUN(idle_workers_use_no_processor, !CHECKING && !INSTRUMENTED, .workers = 4),
};
SUITE(tests)
