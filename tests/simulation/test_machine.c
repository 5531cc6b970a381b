/* The simulated machine charges what it says it does. */
#include <signal.h>
#include <string.h>

#include "../runtime/support/team.h"
#include "simulated.h"

static struct hh_simulation_report report;

static void time_team(void (*member)(uint32_t index, void *env)) {
  hh_reset_simulation_report();
  run_team(hh_worker_count(), member, NULL);
  hh_read_simulation_report(&report);
  uint64_t sum_ns = 0, whole_ns = report.elapsed_ns * hh_worker_count();
  for (size_t use = 0; use < HH_TIME_USES; use++)
    sum_ns += report.time_ns[use];
  CHECK_THAT(sum_ns, >=, whole_ns - whole_ns / 1000);
  CHECK_THAT(sum_ns, <=, whole_ns + whole_ns / 1000);
}

static uint64_t waited_ns(const char *name) {
  for (size_t i = 0; i < report.wait_count; i++)
    if (strcmp(report.waits[i].name, name) == 0)
      return report.waits[i].ns;
  return 0;
}

static void sleep_a_minute(uint32_t index, void *env) {
  (void)index, (void)env;
  sleep_for(60 * SECOND_US);
}

static void time_sleepers(void) {
  time_team(sleep_a_minute);
}

/* The team gathers by polling, so this also shows that a busy wait makes progress. */
static void the_workers_clocks_run_side_by_side(void) {
  simulate(72, "", time_sleepers);
  CHECK_THAT(report.elapsed_ns, >=, 59 * SECOND_NS);
  CHECK_THAT(report.elapsed_ns, <, 120 * SECOND_NS);
  CHECK_THAT(report.time_ns[HH_TIME_IDLE], >=, 59 * SECOND_NS * 72);
  CHECK_THAT(report.processor_ns, <, 60 * SECOND_NS * 72);
}

static void hold_lock(uint32_t index, void *env) {
  (void)index, (void)env;
  static struct spinlock turnstile;
  spin_lock(&turnstile);
  sleep_for(20000);
  spin_unlock(&turnstile);
}

static void time_lock_holders(void) {
  time_team(hold_lock);
}

static void a_lock_serialises_and_is_named(void) {
  simulate(4, "", time_lock_holders);
  CHECK_THAT(report.elapsed_ns, >=, 80 * MS_NS);
  CHECK_THAT(waited_ns("test_machine.c: turnstile"), >=, 20 * MS_NS);
  CHECK_THAT(report.time_ns[HH_TIME_LOCK], >=, waited_ns("test_machine.c: turnstile"));
}

static struct { _Alignas(CACHE_LINE) _Atomic uint64_t value; } counter;

static void count_once(uint32_t index, void *env) {
  (void)index, (void)env;
  atomic_fetch_add(&counter.value, 1);
}

/* All start in the same microsecond, far beyond anything that the host can have added. */
static void count_together(uint32_t index, void *env) {
  sleep_for((uint32_t)((*(uint64_t *)env - hh_simulated_ns()) / 1000));
  count_once(index, NULL);
}

static void time_counting(void) {
  uint64_t start_ns = hh_simulated_ns() + 100 * SECOND_NS;
  hh_reset_simulation_report();
  run_team(hh_worker_count(), count_together, &start_ns);
  hh_read_simulation_report(&report);
}

/* Seven transfers one after another: their waits add up to 28 of them, and would be 7 if they
 * overlapped. */
static void misses_on_one_line_queue(void) {
  simulate(8, "line=100000", time_counting);
  CHECK_THAT(waited_ns("test_machine.c: counter.value"), >=, 14 * 100000);
}

static void count_on_worker(uint32_t worker, void *env) {
  if (worker == *(uint32_t *)env)
    count_once(worker, NULL);
}

static uint64_t time_transfer_from(uint32_t worker) {
  hh_on_each_worker(count_on_worker, &worker);
  hh_reset_simulation_report();
  count_once(0, NULL);
  hh_read_simulation_report(&report);
  return waited_ns("test_machine.c: counter.value");
}

static void check_transfers(void) {
  time_transfer_from(0);
  CHECK_EQUAL(time_transfer_from(0), 0);
  CHECK_EQUAL((time_transfer_from(HH_SIMULATED_SOCKET_CORES - 1) + 5) / 10, 10);
  CHECK_EQUAL((time_transfer_from(HH_SIMULATED_SOCKET_CORES) + 5) / 10, 70);
}

static void a_miss_costs_by_its_distance(void) {
  simulate(HH_SIMULATED_SOCKET_CORES + 1, "line=100,remote-line=700", check_transfers);
}

static void fence_or_poll(uint32_t index, void *env) {
  (void)env;
  if (index == 0) {
    CHECK(fence_all_workers());
    atomic_store_explicit(&counter.value, 1, memory_order_relaxed);
  }
  await_count(&counter.value, 1);
}

static void time_fence(void) {
  time_team(fence_or_poll);
}

static void a_membarrier_costs_its_caller_and_the_others(void) {
  simulate(4, "membarrier=3000,interrupt=2000", time_fence);
  CHECK_EQUAL(waited_ns("membarrier"), 3000);
  CHECK_EQUAL(waited_ns("membarrier's interrupts"), 3 * 2000);
}

static void note_clock(uint32_t worker, void *clocks) {
  ((uint64_t *)clocks)[worker] = hh_simulated_ns();
}

static void check_wake_latency(void) {
  uint64_t clocks[2];
  sleep_for(10 * SECOND_US);
  uint64_t start_ns = hh_simulated_ns();
  hh_on_each_worker(note_clock, clocks);
  CHECK_THAT(clocks[1] - start_ns, >=, SECOND_NS);
  CHECK_THAT(clocks[0] - start_ns, >=, MS_NS);
}

static void a_sleeper_starts_late(void) {
  simulate(2, "wake=1000000000,wake-call=1000000", check_wake_latency);
}

static void check_fib(void) {
  CHECK_EQUAL(fib((void *)16), 987);
}

static uint64_t fingerprint_of(uint64_t seed) {
  hh_set_schedule_seed(seed);
  simulate(5, "", check_fib);
  return hh_schedule_fingerprint();
}

static void a_seed_stands_for_one_schedule(void) {
  uint64_t first = fingerprint_of(1);
  CHECK(fingerprint_of(2) != first);
  CHECK_EQUAL(fingerprint_of(1), first);
}

static void sleep_for_ever(void) {
  static _Atomic uint32_t never;
  futex_wait(&never, 0);
}

static void a_deadlock_is_reported(void) {
  simulate(3, "", sleep_for_ever);
}

static void the_most_workers_can_be_simulated(void) {
  simulate(HH_MAX_SIMULATED_WORKERS, "", check_fib);
}

static const struct test tests[] = {
    IN_PROCESS(the_workers_clocks_run_side_by_side, true),
    IN_PROCESS(a_lock_serialises_and_is_named, true),
    IN_PROCESS(misses_on_one_line_queue, true),
    IN_PROCESS(a_miss_costs_by_its_distance, true),
    IN_PROCESS(a_membarrier_costs_its_caller_and_the_others, true),
    IN_PROCESS(a_sleeper_starts_late, true),
    IN_PROCESS(a_seed_stands_for_one_schedule, true),
    ENDS_WITH(a_deadlock_is_reported, true, 128 + SIGABRT, "every simulated worker is asleep"),
    IN_PROCESS(the_most_workers_can_be_simulated, true),
};
SUITE(tests)
