/* The heap of a half that returns a word is freed without a collection. */
#include "../../runtime/heaps/sizing.h"
#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

enum { ITERATIONS = 256 };

static void publish_and_litter(size_t begin, size_t end, void *env) {
  for (size_t i = begin; i < end; i++) {
    hh_ref list = new_list(HH_MUTABLE, 10 + i);
    hh_write_ref(*(hh_ref *)env, i, list);
    make_garbage(scaled(300000, 1500));
  }
}

static void what_a_loop_publishes_outlives_its_heaps(void) {
  hh_ref lists = hh_new_ref_array(HH_MUTABLE, ITERATIONS);
  HH_ROOTS(&lists);
  hh_parallel_for(0, ITERATIONS, 1, publish_and_litter, &lists);
  make_garbage(scaled(MIB, 5000));
  for (size_t i = 0; i < ITERATIONS; i++)
    check_list(hh_read_ref(lists, i), 10 + i);
}

static uint64_t litter_half(void *started) {
  atomic_fetch_add((_Atomic uint64_t *)started, 1);
  await_count(started, 2);
  make_garbage(100 * KIB);
  return 0;
}

static void both_halves_leave_nothing_behind(void) {
  _Atomic uint64_t started = 0;
  hh_par_words(litter_half, &started, litter_half, &started);
  CHECK_EQUAL(all_stats().collections, 0);
  if (disabled_policies & HH_HEAP_DROPPING)
    CHECK_THAT(all_stats().heap_bytes, >=, 200 * KIB);
  else
    CHECK_EQUAL(all_stats().heap_bytes, 0);
}

static void litter_heavily(size_t begin, size_t end, void *env) {
  (void)begin;
  (void)end;
  (void)env;
  make_garbage(nursery_bytes() / 2);
}

static _Atomic uint64_t loops_over;

static void heavy_loop_or_wait(uint32_t index, void *env) {
  (void)env;
  if (index == 0) {
    hh_parallel_for(0, ITERATIONS, 1, litter_heavily, NULL);
    atomic_store(&loops_over, 1);
  }
  await_count(&loops_over, 1);
}

/* With no thief to ask for forks, only eager offers give the iterations heaps. Without them two in
 * five collect; with them, one in five, as right halves that nobody steals share a heap. */
static void heavy_iterations_get_heaps_of_their_own(void) {
  atomic_store(&loops_over, 0);
  run_team(2, heavy_loop_or_wait, NULL);
  CHECK_THAT(all_stats().collections, <, ITERATIONS * 3 / 10);
}

static void light_loop_or_wait(uint32_t index, void *env) {
  (void)env;
  if (index == 0) {
    hh_parallel_for(0, 8, 1, litter_heavily, NULL);
    hh_parallel_for(0, 1 << 20, 1, empty_body, NULL);
    atomic_store(&loops_over, 1);
  }
  await_count(&loops_over, 1);
}

static void light_iterations_stay_private(void) {
  atomic_store(&loops_over, 0);
  run_team(2, light_loop_or_wait, NULL);
  CHECK_THAT(all_stats().heap_splits, <, 10000);
}

static const struct test tests[] = {
    IN_EVERY_RUN(what_a_loop_publishes_outlives_its_heaps),
    IN_RUN(both_halves_leave_nothing_behind, HIERARCHICAL && !CHECKING, .workers = 2),
    IN_RUN(heavy_iterations_get_heaps_of_their_own, HIERARCHICAL && !CHECKING, .workers = 2,
           .hh_only = true),
    IN_RUN(light_iterations_stay_private, HIERARCHICAL && !CHECKING, .workers = 2, .hh_only = true),
};
SUITE(tests)
