/* What the scheduler does with many workers or slow tasks, which virtual time makes repeatable. */
#include <stdlib.h>
#include <string.h>

#include "../../runtime/scheduler/clearing.h"
#include "../../runtime/scheduler/jobs.h"
#include "../../runtime/scheduler/leapfrog.h"
#include "../../runtime/scheduler/victims.h"
#include "../runtime/support/team.h"
#include "simulated.h"

static void do_nothing(uint32_t worker, void *env) {
  (void)worker, (void)env;
}

static void let_the_others_fall_asleep(void) {
  hh_on_each_worker(do_nothing, NULL);
  sleep_for(100 * SECOND_US);
}

static void count_splits(void) {
  let_the_others_fall_asleep();
  CHECK_EQUAL(fib((void *)25), 75025);
  hh_stats stats = hh_read_stats(HH_ALL_WORKERS);
  CHECK_THAT(stats.heap_splits, <=, 100 * (stats.steals + 1));
}

/* With the first costs, 71 workers are idle and none wakes in time to steal. */
static void splits_follow_steals(void) {
  simulate(72, "wake=1000000000", count_splits);
  simulate(72, "", count_splits);
}

static void sleep_a_minute(size_t begin, size_t end, void *env) {
  (void)begin, (void)end, (void)env;
  sleep_for(60 * SECOND_US);
}

static void run_long_tasks_after_short(void) {
  let_the_others_fall_asleep();
  CHECK_EQUAL(fib((void *)12), 144);
  uint64_t start_ns = hh_simulated_ns();
  hh_parallel_for(0, hh_worker_count(), 1, sleep_a_minute, NULL);
  CHECK_THAT(hh_simulated_ns() - start_ns, <, 120 * SECOND_NS);
}

static void unwanted_offers_do_not_starve_the_next_loop(void) {
  simulate(72, "wake=100000000", run_long_tasks_after_short);
}

static uint64_t sleep_a_second(void *env) {
  (void)env;
  sleep_for(SECOND_US);
  return 0;
}

static uint64_t descend(void *depth) {
  if (depth)
    hh_par_words(descend, (void *)((uintptr_t)depth - 1), sleep_a_second, NULL);
  return 0;
}

static void climb_back(void) {
  uint64_t start_ns = hh_simulated_ns();
  descend((void *)720);
  CHECK_THAT(hh_simulated_ns() - start_ns, <, 30 * SECOND_NS);
}

/* All its forks are made before the first half ends, and no half has a safe point. */
static void a_deep_recursion_offers_its_forks_on_the_way_back(void) {
  simulate(72, "", climb_back);
}

static bool still_leapfrogs(struct leapfrog *leapfrog, uint32_t later_us) {
  sleep_for(later_us);
  bool goes_on = true;
  for (uint32_t tries = 0; tries < 100; tries++)
    goes_on = keep_leapfrogging(leapfrog, tries);
  return goes_on;
}

static void await_a_split_fork(void *awaited) {
  struct leapfrog leapfrog = start_leapfrogging(awaited);
  CHECK(still_leapfrogs(&leapfrog, 9 * SECOND_US));
  CHECK(!still_leapfrogs(&leapfrog, 3 * SECOND_US));
}

/* The worker plays both the thief and the one who waits for it. */
static void check_leapfrogging(void) {
  struct offer awaited = {0};
  note_thief(&awaited);
  sleep_for(10 * SECOND_US);
  struct leapfrog leapfrog = start_leapfrogging(&awaited);
  CHECK(!still_leapfrogs(&leapfrog, 1000));
  run_in_child_heap(await_a_split_fork, &awaited);
}

static void leapfrogging_lasts_as_long_as_a_split_fork_has_run(void) {
  simulate(3, "", check_leapfrogging);
}

enum { SLOW, LEADER, BYSTANDER, ROLES };

static struct {
  uint32_t absence_us;
  bool urgent;
  atomic_bool held;
  uint64_t attempts, stalled_ns;
} scene;

static void lead_until_held(void) {
  for (enum pause_outcome outcome = PAUSE_TIMED_OUT; outcome != PAUSE_HOLDS; sleep_for(200)) {
    struct pause pause = {.owner = hhrt.root_task};
    scene.attempts++;
    outcome = try_pause(&pause, scene.urgent);
    if (outcome == PAUSE_HOLDS) {
      CHECK_EQUAL(pause.task_count, ROLES);
      scene.held = true;
      end_pause(&pause);
    }
  }
}

static void play(uint32_t role, void *env) {
  (void)env;
  if (role == LEADER) {
    sleep_for(SECOND_US / 10);
    lead_until_held();
  }
  while (!atomic_load(&scene.held)) {
    sleep_for(role == SLOW ? scene.absence_us : 200);
    uint64_t start_ns = hh_simulated_ns();
    hh_poll();
    scene.stalled_ns += role == BYSTANDER ? hh_simulated_ns() - start_ns : 0;
  }
}

static void play_scene(void) {
  uint64_t start_ns = hh_simulated_ns();
  run_team(ROLES, play, NULL);
  /* The pause held at the slow task's first safe point. */
  CHECK_THAT(hh_simulated_ns() - start_ns, <, 2 * UINT64_C(1000) * scene.absence_us);
  CHECK_THAT(scene.stalled_ns, <, UINT64_C(100) * scene.absence_us);
}

static void simulate_scene(uint32_t absence_us, bool urgent) {
  scene.absence_us = absence_us;
  scene.urgent = urgent;
  simulate(ROLES, "", play_scene);
}

static void a_slow_task_does_not_stop_a_bystander(void) {
  simulate_scene(3 * SECOND_US, false);
  CHECK_THAT(scene.attempts, >, 1000);
}

static void an_urgent_leader_waits_alone(void) {
  simulate_scene(SECOND_US, true);
  CHECK_EQUAL(scene.attempts, 1);
}

static _Atomic uint64_t helpers_seen;
static _Atomic uint32_t may_leave;

static void stay_until_released(struct job *job) {
  (void)job;
  atomic_fetch_add(&helpers_seen, 1);
  while (!atomic_load(&may_leave))
    futex_wait(&may_leave, 0);
}

static void recruit_two_more(struct job *job) {
  recruit(job, 2);
  stay_until_released(job);
}

static void release_helpers(struct job *job) {
  atomic_store(&may_leave, 1);
  futex_wake_all(&may_leave);
  dismiss_helpers(job);
  CHECK_EQUAL(job->helpers, 0);
  atomic_store(&may_leave, 0);
}

static void check_recruiting(void) {
  struct job job = {.help = stay_until_released}, tree = {.help = recruit_two_more};
  let_the_others_fall_asleep();
  CHECK_EQUAL(recruit(&job, 5), 5);
  sleep_for(SECOND_US);
  CHECK_EQUAL(helpers_seen, 5);
  CHECK_EQUAL(recruit_all(&job), 66);
  sleep_for(SECOND_US);
  CHECK_EQUAL(helpers_seen, 71);
  release_helpers(&job);

  CHECK_EQUAL(recruit(&tree, 1), 1);
  sleep_for(SECOND_US);
  CHECK_EQUAL(helpers_seen, 2 * 71);
  release_helpers(&tree);
}

static void helpers_come_as_asked(void) {
  simulate(72, "", check_recruiting);
}

static void check_clearing(void) {
  static const size_t sizes[] = {0, 100, MIB, MIB + 1, 9 * MIB - 3};
  char *memory = malloc(10 * MIB);
  CHECK(memory);
  for (size_t i = 0; i < COUNT(sizes); i++) {
    size_t offset = 1 + 4099 * i;
    memset(memory, 1, 10 * MIB);
    clear_memory(memory + offset, sizes[i]);
    CHECK(memchr(memory, 0, offset) == NULL);
    CHECK(memchr(memory + offset, 1, 10 * MIB - offset) == memory + offset + sizes[i]);
  }
  free(memory);
  hh_stats stats = hh_read_stats(HH_ALL_WORKERS);
  CHECK_EQUAL(stats.collection_assists + stats.gc_ns, 0);
}

static void shared_clearing_clears_exactly_its_range(void) {
  simulate(2, "", check_clearing);
  simulate(72, "", check_clearing);
}

static void check_victims(void) {
  uint32_t tried[72] = {0}, near = 0;
  for (uint32_t tries = 0; tries < 30000; tries++)
    tried[choose_victim(NULL, tries)->index]++;
  CHECK_EQUAL(tried[0], 0);
  for (uint32_t worker = 1; worker < 72; worker++) {
    CHECK_THAT(tried[worker], >, 50);
    near += worker < HH_SIMULATED_SOCKET_CORES ? tried[worker] : 0;
  }
  CHECK_THAT(near, >, 20000);
}

static void thieves_try_everyone_but_mostly_their_own_socket(void) {
  simulate(72, "", check_victims);
}

static const struct test tests[] = {
    IN_PROCESS(splits_follow_steals, true),
    IN_PROCESS(unwanted_offers_do_not_starve_the_next_loop, true),
    IN_PROCESS(a_deep_recursion_offers_its_forks_on_the_way_back, true),
    IN_PROCESS(leapfrogging_lasts_as_long_as_a_split_fork_has_run, true),
    IN_PROCESS(a_slow_task_does_not_stop_a_bystander, true),
    IN_PROCESS(an_urgent_leader_waits_alone, true),
    IN_PROCESS(helpers_come_as_asked, true),
    IN_PROCESS(shared_clearing_clears_exactly_its_range, true),
    IN_PROCESS(thieves_try_everyone_but_mostly_their_own_socket, true),
};
SUITE(tests)
