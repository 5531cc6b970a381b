/* The memory that the process really holds, as pages pass between workers and between sizes. */
#include <stdlib.h>
#include <string.h>

#include "../../runtime/chunks/arena.h"
#include "../../runtime/chunks/segment_map.h"
#include "../../runtime/chunks/segments.h"
#include "../../runtime/chunks/usage.h"
#include "support/process.h"
#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

#define EIGHT_NODES "pack:2 numa:4 core:2 pu:1"

static size_t resident_bytes(void) {
  return process_figure("RssAnon") * KIB;
}

static size_t peak_resident_bytes(void) {
  return process_figure("VmHWM") * KIB;
}

static void allocate_over_half_of_memory(void) {
  size_t words = (size_t)(0.55 * (double)heap_limit()) / 8;
  words = words < HH_MAX_ARRAY_LENGTH ? words : HH_MAX_ARRAY_LENGTH;
  hh_ref array = hh_new_word_array(HH_MUTABLE, words);
  hh_write_word(array, words - 1, 7);
  CHECK(hh_length(array) == words && hh_read_word(array, words - 1) == 7);
}

static void an_array_may_exceed_a_nodes_share(void) {
  setenv("HWLOC_SYNTHETIC", EIGHT_NODES, 1);
  run_with((hh_options){.workers = 1}, allocate_over_half_of_memory);
  CHECK_THAT(peak_resident_bytes(), <, 64 * MIB);
}

static void fill_array_in_turn(uint32_t member, void *turn) {
  await_count(turn, member);
  memset(hh_data(hh_new_word_array(HH_MUTABLE, 20 * MIB / 8)), 1, 20 * MIB);
  atomic_fetch_add((_Atomic uint64_t *)turn, 1);
}

static void fill_arrays_in_turn(void) {
  _Atomic uint64_t turn = 0;
  run_team(hh_worker_count(), fill_array_in_turn, &turn);
}

static void the_limit_bounds_the_process_as_workers_take_turns(void) {
  setenv("HWLOC_SYNTHETIC", EIGHT_NODES, 1);
  run_with((hh_options){.max_heap_bytes = 60 * MIB}, fill_arrays_in_turn);
  CHECK_THAT(peak_resident_bytes(), <, 80 * MIB);
}

/* The rest take pages below the heaps, so that no collector's policy has a say. */

enum { MOST_RUNS = 4096 };
static struct chunk *runs[MOST_RUNS];

static struct chunk *take_and_touch(size_t pages) {
  struct chunk *run = take_pages(pages);
  CHECK_EQUAL(run->pages, pages);
  for (size_t page = 0; page < pages; page++)
    *(struct chunk **)chunk_start(run + page) = run;
  return run;
}

static void check_and_return(struct chunk **run) {
  if (!*run)
    return;
  for (size_t page = 0; page < (*run)->pages; page++)
    CHECK(*(struct chunk **)chunk_start(*run + page) == *run);
  return_pages(*run);
  *run = NULL;
}

/* Takes about `bytes` in runs of one size, and returns how many. */
static size_t fill(size_t bytes, size_t pages) {
  size_t count = bytes / PAGE_BYTES / pages;
  for (size_t i = 0; i < count; i++)
    runs[i] = take_and_touch(pages);
  return count;
}

static void return_all(void) {
  for (size_t i = 0; i < MOST_RUNS; i++)
    check_and_return(&runs[i]);
}

/* A power of two and a header is the size that fits segments worst. */
static void runs_of_any_size_are_packed_closely(void) {
  static const size_t sizes[] = {65, 129, 257, 513, 1025, 4097, 16};
  size_t before = resident_bytes();
  for (size_t i = 0; i < COUNT(sizes); i++) {
    fill(65 * MIB, sizes[i]);
    CHECK_THAT(resident_bytes() - before, <, 80 * MIB);
    return_all();
  }
}

static void a_run_that_fits_no_warm_hole_displaces_warm_pages(void) {
  size_t before = resident_bytes();
  size_t count = fill(64 * MIB, SEGMENT_PAGES);
  for (size_t i = 0; i < count; i++)
    if (i % 4)
      check_and_return(&runs[i]);
  runs[1] = take_and_touch(48 * MIB / PAGE_BYTES);
  CHECK_THAT(resident_bytes() - before, <, 76 * MIB);
  return_all();
}

static void a_growing_array_holds_little_more_than_two_versions(void) {
  size_t before = resident_bytes();
  for (size_t pages = 100; pages < 32 * MIB / PAGE_BYTES; pages += pages / 4) {
    struct chunk *grown = take_and_touch(pages);
    size_t needed = (pages + (*runs ? (*runs)->pages : 0)) * PAGE_BYTES;
    CHECK_THAT(resident_bytes() - before, <, needed + needed / 8 + 3 * SEGMENT_BYTES);
    check_and_return(runs);
    *runs = grown;
  }
  return_all();
}

/* Leaves something in every segment. */
static void thin_out(size_t count, size_t kept_one_in) {
  for (size_t i = 0; i < count; i++)
    if (i % kept_one_in)
      check_and_return(&runs[i]);
}

static void fill_and_thin_in_turn(uint32_t member, void *turn) {
  await_count(turn, member);
  size_t first = (size_t)member * 1024;
  for (size_t i = first; i < first + 1024; i++)
    runs[i] = take_and_touch(16);
  thin_out(first + 1024, 32);
  atomic_fetch_add((_Atomic uint64_t *)turn, 1);
}

static void a_worker_fills_the_holes_of_others(void) {
  size_t before = resident_bytes();
  _Atomic uint64_t turn = 0;
  run_team(4, fill_and_thin_in_turn, &turn);
  CHECK_THAT(resident_bytes() - before, <, 104 * MIB); /* each alone needs 64 */
  return_all();
}

static void short_holes_are_filled_before_memory_grows(void) {
  size_t count = fill(32 * MIB, 8);
  for (size_t i = 0; i < count; i += 2)
    check_and_return(&runs[i]);
  for (size_t i = 0; i < count; i += 2) {
    struct chunk *run = take_some_pages(2, 32);
    CHECK(run->pages == 8 && chunk_start(run) < space.start + 32 * MIB);
  }
  CHECK_EQUAL(take_some_pages(2, 32)->pages, 32);
}

static void take_large_run_beside_holes(void) {
  static const size_t sizes[] = {16, 130};
  size_t before = resident_bytes();
  for (size_t i = 0; i < COUNT(sizes); i++) {
    thin_out(fill(60 * MIB, sizes[i]), 400 / sizes[i]);
    runs[1] = take_and_touch(40 * MIB / PAGE_BYTES);
    CHECK_THAT(resident_bytes() - before, <, 76 * MIB);
    return_all();
  }
}

static void holes_are_released_rather_than_exceed_the_limit(void) {
  run_with((hh_options){.workers = 1, .max_heap_bytes = 64 * MIB}, take_large_run_beside_holes);
}

static void a_nursery_gets_the_same_pages_again(void) {
  size_t count = fill(3 * MIB, 64);
  size_t first = (size_t)(runs[0] - space.chunks);
  for (int round = 0; round < 10; round++) {
    return_all();
    fill(3 * MIB, 64);
    for (size_t i = 0; i < count; i++)
      CHECK_THAT((size_t)(runs[i] - space.chunks) - first, <, 2 * SEGMENT_PAGES);
  }
  return_all();
}

static void check_claimed_zeroes(size_t pages, size_t *claims) {
  struct chunk *run = take_pages(pages);
  for (size_t page = 0; page < pages; page++) {
    bool zeroed = segment_came_zeroed(run + page - page % SEGMENT_PAGES);
    CHECK(!zeroed || *(uint64_t *)chunk_start(run + page) == 0);
    *claims += zeroed;
  }
  for (size_t page = 0; page < pages; page++)
    *(uint64_t *)chunk_start(run + page) = 1;
  return_pages(run);
}

static void churn(uint32_t member, void *env) {
  (void)env;
  unsigned seed = member;
  size_t claims = 0;
  for (size_t step = 0; step < scaled(3000, 300); step++) {
    struct chunk **run = &runs[member * 64 + (unsigned)rand_r(&seed) % 64];
    check_and_return(run);
    *run = take_and_touch(1 + (size_t)rand_r(&seed) % (2U << rand_r(&seed) % 10));
    if (step % 256 == 0) {
      release_free_segments();
      check_claimed_zeroes(3 * SEGMENT_PAGES + step % 500, &claims);
    }
  }
  CHECK(member || claims);
}

static void runs_never_overlap(void) {
  run_team(hh_worker_count(), churn, NULL);
  return_all();
}

static void the_pool_prefers_near_then_warm_then_low(void) {
  struct segment_map map;
  CHECK(create_segment_map(&map, 16, 2));
  for (uint32_t index = 0; index < 12; index++)
    mark_taken(&map, index * SEGMENT_BLOCKS, SEGMENT_BLOCKS, index / 8);
  mark_free(&map, 0, 2 * SEGMENT_BLOCKS, true);
  mark_free(&map, 4 * SEGMENT_BLOCKS, 2 * SEGMENT_BLOCKS, false);
  CHECK_EQUAL(find_warm_segment(&map, 1), 4 * SEGMENT_BLOCKS);
  CHECK_EQUAL(find_blocks(&map, 100, 1), 4 * SEGMENT_BLOCKS);
  mark_free(&map, 9 * SEGMENT_BLOCKS, 2 * SEGMENT_BLOCKS, false);
  for (uint32_t node = 0; node < 2; node++) {
    CHECK_EQUAL(find_warm_segment(&map, node), (node ? 9 : 4) * SEGMENT_BLOCKS);
    CHECK_EQUAL(find_blocks(&map, 100, node), (node ? 9 : 4) * SEGMENT_BLOCKS);
  }
  CHECK_EQUAL(find_cold_segment(&map), 0);
  CHECK_EQUAL(find_blocks(&map, 4 * SEGMENT_BLOCKS, 0), 12 * SEGMENT_BLOCKS);
  CHECK_EQUAL(find_blocks(&map, 4 * SEGMENT_BLOCKS + 1, 0), NO_INDEX);
  mark_free(&map, 2 * SEGMENT_BLOCKS, 2 * SEGMENT_BLOCKS, true);
  CHECK_EQUAL(find_blocks(&map, 5 * SEGMENT_BLOCKS, 0), SEGMENT_BLOCKS);
  destroy_segment_map(&map);
}

static size_t first_fit(const bool *taken, size_t blocks, size_t count) {
  for (size_t block = 0, row = 0; block < blocks; block++) {
    row = taken[block] ? 0 : row + 1;
    if (row == count)
      return block + 1 - count;
  }
  return NO_INDEX;
}

/* Once every segment is warm and on one node, the best place is simply the first. */
static void the_pool_overlooks_no_hole(void) {
  enum { SEGMENTS = 150, BLOCKS = SEGMENTS * SEGMENT_BLOCKS, SLOTS = 60 };
  static bool taken[BLOCKS];
  struct {
    size_t first, count;
  } slots[SLOTS] = {0};
  struct segment_map map;
  CHECK(create_segment_map(&map, SEGMENTS, 1));
  mark_taken(&map, 0, BLOCKS, 0);
  mark_free(&map, 0, BLOCKS, false);
  unsigned seed = 1;
  for (size_t step = 0; step < scaled(20000, 1000); step++) {
    size_t i = (size_t)rand_r(&seed) % SLOTS;
    if (slots[i].count)
      mark_free(&map, slots[i].first, slots[i].count, false);
    memset(taken + slots[i].first, false, slots[i].count);
    size_t count = 17 + (size_t)rand_r(&seed) % (8U << rand_r(&seed) % 10);
    size_t first = find_blocks(&map, count, 0);
    CHECK_EQUAL(first, first_fit(taken, BLOCKS, count));
    slots[i].first = first == NO_INDEX ? 0 : first;
    slots[i].count = first == NO_INDEX ? 0 : count;
    if (slots[i].count)
      mark_taken(&map, first, count, 0);
    memset(taken + slots[i].first, true, slots[i].count);
  }
  destroy_segment_map(&map);
}

/* All systems share these layers, so one is enough for most. */
#define PRODUCT (HIERARCHICAL && !CHECKING)
#define MEASURABLE (PRODUCT && !INSTRUMENTED)
#define IN_ONE_RUN(body, applies, workers_)                                                        \
  IN_RUN(body, applies, .workers = (workers_), .hh_only = true)

static const struct test tests[] = {
    IN_PROCESS(an_array_may_exceed_a_nodes_share, MEASURABLE),
    IN_PROCESS(the_limit_bounds_the_process_as_workers_take_turns, !CHECKING && !INSTRUMENTED),
    IN_ONE_RUN(runs_of_any_size_are_packed_closely, MEASURABLE, 1),
    IN_ONE_RUN(a_run_that_fits_no_warm_hole_displaces_warm_pages, MEASURABLE, 1),
    IN_ONE_RUN(a_growing_array_holds_little_more_than_two_versions, MEASURABLE, 1),
    IN_ONE_RUN(a_worker_fills_the_holes_of_others, MEASURABLE, 4),
    IN_ONE_RUN(short_holes_are_filled_before_memory_grows, PRODUCT, 1),
    IN_PROCESS(holes_are_released_rather_than_exceed_the_limit, MEASURABLE),
    IN_ONE_RUN(a_nursery_gets_the_same_pages_again, PRODUCT, 1),
    IN_ONE_RUN(runs_never_overlap, PRODUCT, 4),
    IN_PROCESS(the_pool_overlooks_no_hole, PRODUCT),
    IN_PROCESS(the_pool_prefers_near_then_warm_then_low, PRODUCT),
};
SUITE(tests)
