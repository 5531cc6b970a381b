/* What a collection keeps, and what it frees. */
#include <pthread.h>

#include "support/process.h"
#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

#define BIG_WORDS (4 * MIB / 8)

static uint64_t heap_after_collection(void) {
  hh_collect();
  return all_stats().heap_bytes;
}

static void sharing_and_cycles_survive(void) {
  hh_ref cell = new_cell(NULL), alias = cell;
  HH_ROOTS(&cell, &alias, &cell);
  hh_ref pair = hh_new_record(HH_IMMUTABLE, 2, (hh_ref[]){cell, cell}, 0);
  hh_write_ref(cell, 0, pair);
  hh_collect();
  pair = hh_read_ref(alias, 0);
  CHECK(hh_same(hh_get_ref(pair, 0), cell) && hh_same(hh_get_ref(pair, 1), cell));
  CHECK_THAT(all_stats().collections, >=, 1);
}

static void data_that_looks_like_a_reference_is_left_alone(void) {
  hh_ref target = new_box(1);
  HH_ROOTS(&target);
  hh_ref record = hh_new_record(HH_IMMUTABLE, 1, NULL, 1);
  HH_ROOTS(&record);
  uint64_t address = ((uint64_t *)hh_data(record))[1] = (uintptr_t)target;
  hh_collect();
  CHECK_EQUAL(hh_get_word(record, 1), address);
}

static void a_root_ends_with_its_scope(void) {
  hh_ref array = hh_new_word_array(HH_MUTABLE, BIG_WORDS);
  {
    HH_ROOTS(&array);
    CHECK_THAT(heap_after_collection(), >=, 4 * MIB);
  }
  CHECK_THAT(heap_after_collection(), <, 2 * MIB);
}

static void an_old_object_keeps_a_young_one_alive(void) {
  hh_ref small = new_cell(NULL);
  HH_ROOTS(&small);
  hh_ref large = hh_new_ref_array(HH_MUTABLE, 5000);
  HH_ROOTS(&large);
  for (size_t round = 1; round <= 10; round++) {
    hh_ref list = new_list(HH_IMMUTABLE, round);
    hh_write_ref(small, 0, list);
    list = new_list(HH_IMMUTABLE, round + 1);
    hh_write_ref(large, 4999, list);
    make_garbage(scaled(8 * MIB, 8 * KIB));
    check_list(hh_read_ref(small, 0), round);
    check_list(hh_read_ref(large, 4999), round + 1);
  }
}

static hh_ref new_big_array(void *env) {
  (void)env;
  return hh_new_word_array(HH_MUTABLE, BIG_WORDS);
}

static void a_joined_result_stops_being_a_root(void) {
  CHECK_EQUAL(hh_length(run_stolen(new_big_array, NULL)), BIG_WORDS);
  CHECK_THAT(heap_after_collection(), <, 2 * MIB);
}

static hh_ref drop_parents_root(void *env) {
  *(hh_ref *)env = NULL;
  CHECK_THAT(heap_after_collection(), <, 2 * MIB);
  return NULL;
}

static hh_ref nothing(void *env) {
  return env;
}

static void the_left_half_may_drop_a_root_of_its_parent(void) {
  hh_ref array = new_big_array(NULL);
  HH_ROOTS(&array);
  hh_par(drop_parents_root, &array, nothing, NULL);
}

static void freed_memory_goes_back_to_the_system(void) {
  hh_ref list = new_list(HH_IMMUTABLE, 64 * MIB / 24);
  HH_ROOTS(&list);
  size_t full_kib = process_figure("VmRSS");
  list = NULL;
  hh_collect();
  CHECK_THAT(process_figure("VmRSS"), <, full_kib - 32 * KIB);
}

static void read_parent_root(uint32_t member, void *env) {
  for (uint32_t round = 0; round < 20; round++) {
    if (round % 4 == member)
      hh_collect();
    make_garbage(KIB);
    check_tree(*(hh_ref *)env, 5);
  }
}

static void children_follow_their_ancestors_roots(void) {
  hh_ref tree = new_tree(5);
  HH_ROOTS(&tree);
  run_team(4, read_parent_root, &tree);
}

static void churn(uint32_t member, void *env) {
  for (uint32_t round = 0; round < 16000; round++) {
    hh_ref tree = new_tree(8);
    hh_write_ref(*(hh_ref *)env, member, tree);
  }
  check_tree(hh_read_ref(*(hh_ref *)env, member), 8);
}

/* The members promote 260 MB in all. */
static void promoted_garbage_is_freed_before_the_join(void) {
  hh_ref slots = hh_new_ref_array(HH_MUTABLE, 2);
  HH_ROOTS(&slots);
  run_team(2, churn, &slots);
  CHECK_THAT(all_stats().peak_heap_bytes, <, 100 * MIB);
}

static void a_large_live_tree_is_copied_by_several_workers(void) {
  hh_ref tree = new_tree(20);
  HH_ROOTS(&tree);
  /* Whether a helper wakes in time is up to the kernel. If none ever does, the watchdog fires. */
  do
    hh_collect();
  while (all_stats().collection_assists == 0);
  check_tree(tree, 20);
}

struct bystander {
  pthread_barrier_t barrier;
  hh_ref slots;
};

static void churn_beside_bystander(uint32_t member, void *env) {
  struct bystander *bystander = env;
  if (member == 0) {
    bystander->slots = hh_new_ref_array(HH_MUTABLE, 2);
    HH_ROOTS(&bystander->slots);
    run_team(2, churn, &bystander->slots);
    CHECK_THAT(all_stats().shared_collections, >, 0);
    CHECK_THAT(all_stats().peak_heap_bytes, <, 100 * MIB);
  }
  pthread_barrier_wait(&bystander->barrier);
}

/* The bystander reaches no safepoint until the others are done. */
static void a_subtree_is_collected_without_the_tasks_outside_it(void) {
  struct bystander bystander;
  CHECK(pthread_barrier_init(&bystander.barrier, NULL, 2) == 0);
  run_team(2, churn_beside_bystander, &bystander);
  pthread_barrier_destroy(&bystander.barrier);
}

static const struct test tests[] = {
    IN_EVERY_RUN(sharing_and_cycles_survive),
    IN_EVERY_RUN(data_that_looks_like_a_reference_is_left_alone),
    IN_EVERY_RUN(a_root_ends_with_its_scope),
    IN_EVERY_RUN(an_old_object_keeps_a_young_one_alive),
    IN_RUN(a_joined_result_stops_being_a_root, true, .workers = 2),
    IN_RUN(the_left_half_may_drop_a_root_of_its_parent, true, .workers = 1, .or_more = true,
           .hh_only = true),
    IN_RUN(freed_memory_goes_back_to_the_system, !CHECKING && !INSTRUMENTED, .workers = 1),
    IN_RUN(children_follow_their_ancestors_roots, true, .workers = 4),
    IN_RUN(promoted_garbage_is_freed_before_the_join, !CHECKING && !INSTRUMENTED, .workers = 2,
           .hh_only = true),
    IN_RUN(a_large_live_tree_is_copied_by_several_workers, HIERARCHICAL && !CHECKING, .workers = 4,
           .hh_only = true),
    IN_RUN(a_subtree_is_collected_without_the_tasks_outside_it,
           HIERARCHICAL &&GENERATIONAL && !CHECKING && !INSTRUMENTED, .workers = 3,
           .hh_only = true),
};
SUITE(tests)
