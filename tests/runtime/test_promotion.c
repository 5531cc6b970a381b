/* What a write of a reference into an ancestor's object does, with no race. */
#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

/* `body` gets the address of a root of its parent, which holds a cell. */
static hh_ref with_parent_cell(hh_ref_task body) {
  hh_ref cell = new_cell(NULL);
  HH_ROOTS(&cell);
  run_stolen(body, &cell);
  hh_collect();
  return hh_read_ref(cell, 0);
}

static hh_ref publish_list(void *env) {
  hh_ref list = new_list(HH_IMMUTABLE, 100);
  hh_write_ref(*(hh_ref *)env, 0, list);
  check_list(list, 100);
  hh_collect();
  return NULL;
}

static void a_published_list_outlives_its_task(void) {
  check_list(with_parent_cell(publish_list), 100);
  if (PROMOTES) {
    CHECK_THAT(all_stats().promotions, >=, 1);
    CHECK_THAT(all_stats().promoted_bytes, >=, 100 * 16);
  }
}

static hh_ref use_both_copies(void *env) {
  hh_ref *cell = env, old = hh_new_record(HH_MUTABLE, 1, NULL, 2);
  hh_write_word(old, 1, 10);
  hh_write_word(old, 2, 0);
  hh_write_ref(*cell, 0, old);
  hh_ref master = hh_read_ref(*cell, 0);
  CHECK(*cell && hh_same(old, master) && hh_same(master, old) && !hh_same(old, *cell));
  hh_write_word(master, 1, 11);
  CHECK(!hh_cas_word(old, 1, 10, 0) && hh_cas_word(old, 1, 11, 12));
  hh_write_u8(old, 16, 1);
  CHECK(hh_cas_u8(old, 17, 0, 2) && hh_cas_u32(old, 5, 0, 3));
  CHECK_EQUAL(hh_read_word(master, 2), 0x300000201);
  hh_write_ref(old, 0, old);
  CHECK(hh_same(hh_read_ref(master, 0), master));
  CHECK(hh_cas_ref(old, 0, old, NULL) && hh_cas_ref(*cell, 0, old, old));
  return NULL;
}

static void all_copies_are_one_object(void) {
  hh_ref object = with_parent_cell(use_both_copies);
  CHECK_EQUAL(hh_read_word(object, 1), 12);
  CHECK(!hh_read_ref(object, 0));
}

static hh_ref expect_the_other_copy(void *env) {
  hh_ref *cell = env, old = new_list(HH_IMMUTABLE, 1);
  HH_ROOTS(&old);
  hh_ref local = new_cell(old);
  hh_write_ref(*cell, 0, old);
  CHECK(hh_cas_ref(local, 0, hh_read_ref(*cell, 0), NULL));
  CHECK(hh_cas_ref(*cell, 0, old, local));
  return NULL;
}

static void compare_and_swap_accepts_any_copy(void) {
  CHECK(!hh_read_ref(with_parent_cell(expect_the_other_copy), 0));
}

static hh_ref publish_ring_twice(void *env) {
  hh_ref last = new_cell(NULL);
  HH_ROOTS(&last);
  hh_ref first = new_cell(new_cell(last));
  hh_write_ref(last, 0, first);
  hh_write_ref(*(hh_ref *)env, 0, last);
  hh_write_ref(*(hh_ref *)env, 0, first);
  return NULL;
}

static void a_cycle_is_promoted_once(void) {
  hh_ref first = with_parent_cell(publish_ring_twice), cell = first;
  for (int hop = 1; hop <= 3; hop++) {
    cell = hh_read_ref(cell, 0);
    CHECK_EQUAL(hh_same(cell, first), hop == 3);
  }
}

static hh_ref publish_arrays(void *env) {
  hh_ref small = hh_new_ref_array(HH_MUTABLE, 3);
  HH_ROOTS(&small);
  hh_ref large = hh_new_ref_array(HH_MUTABLE, 5000);
  HH_ROOTS(&large);
  hh_ref box = new_box(8);
  hh_write_ref(large, 4999, box);
  hh_write_ref(large, 0, small);
  hh_write_ref(*(hh_ref *)env, 0, large);
  CHECK(hh_length(small) == 3 && hh_length(large) == 5000);
  box = new_box(9);
  hh_write_ref(large, 1, box);
  hh_collect();
  return NULL;
}

static void a_large_array_takes_its_elements_along(void) {
  hh_ref large = with_parent_cell(publish_arrays);
  CHECK_EQUAL(hh_length(hh_read_ref(large, 0)), 3);
  CHECK_EQUAL(hh_read_word(hh_read_ref(large, 1), 0), 9);
  CHECK_EQUAL(hh_read_word(hh_read_ref(large, 4999), 0), 8);
}

#define LEVELS 4

struct ladder {
  hh_ref cells[LEVELS];
  uint32_t depth;
};

static void climb(struct ladder *ladder) {
  hh_ref original = new_box(0);
  HH_ROOTS(&original);
  for (uint32_t level = LEVELS; level-- > 0;) {
    hh_write_ref(ladder->cells[level], 0, original);
    CHECK(hh_cas_word(original, 0, LEVELS - 1 - level, LEVELS - level));
    for (uint32_t below = level; below < LEVELS; below++) {
      hh_ref copy = hh_read_ref(ladder->cells[below], 0);
      CHECK(hh_same(copy, original));
      CHECK_EQUAL(hh_read_word(copy, 0), LEVELS - level);
    }
  }
}

static void add_rung(void *env) {
  struct ladder *ladder = env;
  if (ladder->depth == LEVELS) {
    climb(ladder);
    return;
  }
  hh_ref *cell = &ladder->cells[ladder->depth++];
  *cell = new_cell(NULL);
  HH_ROOTS(cell);
  run_in_child_heap(add_rung, ladder);
  hh_collect();
  CHECK_EQUAL(hh_read_word(hh_read_ref(*cell, 0), 0), LEVELS);
}

static void an_object_climbs_one_heap_at_a_time(void) {
  add_rung(&(struct ladder){0});
  if (HIERARCHICAL)
    CHECK_EQUAL(all_stats().promotions, LEVELS);
}

static hh_ref write_without_promoting(void *env) {
  hh_ref *cell = env, local = new_cell(NULL);
  hh_write_ref(local, 0, *cell);
  hh_write_ref(*cell, 0, *cell);
  return local;
}

static void results_and_upward_references_promote_nothing(void) {
  hh_ref cell = new_cell(NULL);
  HH_ROOTS(&cell);
  hh_ref result = run_stolen(write_without_promoting, &cell);
  CHECK(hh_same(hh_read_ref(result, 0), cell));
  CHECK_EQUAL(all_stats().promotions, 0);
}

static hh_ref publish_and_return_original(void *env) {
  hh_ref list = new_list(HH_IMMUTABLE, 10);
  hh_write_ref(*(hh_ref *)env, 0, list);
  return list;
}

static hh_ref publish_a_joined_original(void *env) {
  hh_ref cell = new_cell(NULL);
  HH_ROOTS(&cell);
  hh_ref original = run_stolen(publish_and_return_original, &cell);
  uint64_t promoted_bytes = all_stats().promoted_bytes;
  hh_write_ref(*(hh_ref *)env, 0, original);
  CHECK_THAT(all_stats().promoted_bytes, >, promoted_bytes);
  return NULL;
}

static void a_copy_that_a_join_brought_back_is_promoted_again(void) {
  check_list(with_parent_cell(publish_a_joined_original), 10);
}

static hh_ref return_cell(void *env) {
  (void)env;
  return new_cell(NULL);
}

static uint64_t own_promotions(void) {
  return hh_read_stats(hh_worker_index()).promotions;
}

/* A write to an ancestor's object that passed for a local one would not promote. */
static hh_ref expect_promotion(void *env) {
  hh_ref box = new_box(7);
  uint64_t before = own_promotions();
  hh_write_ref(*(hh_ref *)env, 0, box);
  CHECK_EQUAL(own_promotions(), before + 1);
  return NULL;
}

static void a_cell_from_an_earlier_child_is_not_local(void) {
  hh_ref cell = NULL;
  HH_ROOTS(&cell);
  const size_t rounds = 20;
  for (size_t round = 0; round < rounds + 10; round++) {
    cell = run_stolen(return_cell, NULL);
    if (round == rounds)
      hh_collect();
    run_stolen(expect_promotion, &cell);
  }
}

static void a_joined_cell_is_local_until_the_next_fork(void) {
  hh_ref written = run_stolen(return_cell, NULL), swapped = NULL, box = NULL;
  HH_ROOTS(&written, &swapped, &box);
  swapped = run_stolen(return_cell, NULL);
  box = new_box(1);
  hh_write_ref(written, 0, box);
  CHECK(!hh_cas_ref(swapped, 0, box, NULL) && hh_cas_ref(swapped, 0, NULL, box));
  CHECK(hh_read_ref(written, 0) == box && hh_read_ref(swapped, 0) == box);
  CHECK_EQUAL(all_stats().promotions, 0);
  run_stolen(expect_promotion, &written);
  run_stolen(expect_promotion, &swapped);
}

static hh_ref write_to_own_promoted_cell(void *env) {
  hh_ref *outer = env;
  const size_t lengths[] = {1, 10, HH_LARGE_FIELDS};
  for (size_t i = 0; i < COUNT(lengths); i++) {
    hh_ref array = hh_new_ref_array(HH_MUTABLE, lengths[i]);
    hh_write_ref(*outer, 0, array);
    array = hh_read_ref(*outer, 0);
    HH_ROOTS(&array);
    hh_ref box = new_box(7);
    hh_write_ref(array, 0, box);
    /* The task's heap is dropped or collected, so the box had better have left it. */
    make_garbage(scaled(8 * MIB, 8 * KIB));
    CHECK_EQUAL(hh_read_word(hh_read_ref(array, 0), 0), 7);
  }
  return NULL;
}

static void a_promoted_object_is_local_no_longer(void) {
  CHECK_EQUAL(hh_read_word(hh_read_ref(with_parent_cell(write_to_own_promoted_cell), 0), 0), 7);
}

static void publish_parents_cells(size_t begin, size_t end, void *env) {
  hh_ref *arrays = env;
  for (size_t i = begin; i < end; i++)
    hh_write_ref(arrays[0], i, hh_read_ref(arrays[1], i));
}

static hh_ref make_cells_and_publish(void *env) {
  hh_ref arrays[] = {*(hh_ref *)env, NULL};
  HH_ROOTS(&arrays[0], &arrays[1]);
  size_t count = hh_length(arrays[0]);
  arrays[1] = hh_new_ref_array(HH_MUTABLE, count);
  for (size_t i = 0; i < count; i++) {
    hh_ref box = new_box(i);
    hh_write_ref(arrays[1], i, box);
  }
  hh_parallel_for(0, count, 100, publish_parents_cells, arrays);
  return NULL;
}

static void one_promotion_serves_all_the_objects_of_a_heap(void) {
  size_t count = scaled(100000, 500);
  hh_ref shared = hh_new_ref_array(HH_MUTABLE, count);
  HH_ROOTS(&shared);
  run_stolen(make_cells_and_publish, &shared);
  CHECK_THAT(all_stats().promotions, <=, hh_worker_count());
  hh_collect();
  for (size_t i = 0; i < count; i++)
    CHECK_EQUAL(hh_read_word(hh_read_ref(shared, i), 0), i);
}

/* The argument is an array with a box in field 0. */
static hh_ref write_then_allocate(void *env) {
  hh_ref *array = env;
  const size_t lengths[] = {1, HH_LARGE_FIELDS};
  for (size_t i = 0; i < COUNT(lengths); i++) {
    hh_write_ref(*array, 1, hh_read_ref(*array, 0));
    hh_ref words = hh_new_word_array(HH_MUTABLE, lengths[i]);
    hh_write_word(words, 0, 7 + i);
    hh_write_ref(*array, 2 + i, words);
  }
  return NULL;
}

static void a_task_that_wrote_before_it_allocated_still_promotes(void) {
  hh_ref array = hh_new_ref_array(HH_MUTABLE, 4);
  HH_ROOTS(&array);
  hh_ref box = new_box(1);
  hh_write_ref(array, 0, box);
  run_stolen(write_then_allocate, &array);
  CHECK_THAT(all_stats().promotions, >=, 1);
  make_garbage(scaled(8 * MIB, 8 * KIB));
  CHECK_EQUAL(hh_read_word(hh_read_ref(array, 2), 0), 7);
  CHECK_EQUAL(hh_read_word(hh_read_ref(array, 3), 0), 8);
}

static void publish_box(void *env) {
  hh_ref box = new_box(7);
  hh_write_ref(*(hh_ref *)env, 0, box);
}

static hh_ref publish_across_offers(void *env) {
  publish_box(env);
  uint64_t before = own_promotions();
  for (int round = 0; round < 20; round++) {
    run_in_child_heap(publish_box, env);
    publish_box(env);
  }
  CHECK_EQUAL(own_promotions(), before);
  make_garbage(8 * MIB);
  publish_box(env);
  CHECK_EQUAL(own_promotions(), before + 1);
  return NULL;
}

static void a_promoting_task_stays_merged_across_offers_but_not_for_ever(void) {
  CHECK_EQUAL(hh_read_word(with_parent_cell(publish_across_offers), 0), 7);
}

static const struct test tests[] = {
    IN_RUN(a_published_list_outlives_its_task, true, .workers = 2),
    IN_RUN(all_copies_are_one_object, true, .workers = 2),
    IN_RUN(compare_and_swap_accepts_any_copy, true, .workers = 2),
    IN_RUN(a_cycle_is_promoted_once, true, .workers = 2),
    IN_RUN(a_large_array_takes_its_elements_along, true, .workers = 2),
    IN_RUN(an_object_climbs_one_heap_at_a_time, true, .workers = 2),
    IN_RUN(a_copy_that_a_join_brought_back_is_promoted_again, HIERARCHICAL, .workers = 3),
    IN_RUN(a_cell_from_an_earlier_child_is_not_local, HIERARCHICAL, .workers = 2),
    IN_RUN(a_joined_cell_is_local_until_the_next_fork, HIERARCHICAL, .workers = 2),
    IN_RUN(a_promoted_object_is_local_no_longer, PROMOTES, .workers = 2),
    IN_RUN(one_promotion_serves_all_the_objects_of_a_heap, HIERARCHICAL &&GENERATIONAL,
           .workers = 2),
    IN_RUN(a_task_that_wrote_before_it_allocated_still_promotes, PROMOTES, .workers = 2),
    IN_RUN(a_promoting_task_stays_merged_across_offers_but_not_for_ever,
           HIERARCHICAL &&GENERATIONAL && !CHECKING, .workers = 3),
    IN_RUN(results_and_upward_references_promote_nothing, HIERARCHICAL, .workers = 2),
};
SUITE(tests)
