/* Promotions that race with each other, with readers, with joins and with collections. */
#include <sched.h>

#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

#define MEMBERS 4
#define RING_CELLS 64

struct rings {
  hh_ref published, ring; /* in the root heap, and in a shared heap below it */
};

/* Each enters the ring at another cell, so each soon meets what another has claimed. */
static void promote_ring(uint32_t member, void *env) {
  struct rings *rings = env;
  hh_ref cell = rings->ring;
  for (uint32_t hop = 0; hop < member * RING_CELLS / MEMBERS; hop++)
    cell = hh_read_ref(cell, 0);
  hh_write_ref(rings->published, member, cell);
}

static void share_ring(void *env) {
  struct rings *rings = env;
  hh_ref last = rings->ring = new_cell(NULL);
  HH_ROOTS(&last, &rings->ring);
  for (uint32_t i = 1; i < RING_CELLS; i++)
    rings->ring = new_cell(rings->ring);
  hh_write_ref(last, 0, rings->ring);
  run_team(MEMBERS, promote_ring, rings);
}

static void rival_promoters_of_a_cycle_agree(void) {
  struct rings rings = {.published = hh_new_ref_array(HH_MUTABLE, MEMBERS)};
  HH_ROOTS(&rings.published);
  for (size_t round = 0; round < scaled(40, 10); round++) {
    run_in_child_heap(share_ring, &rings);
    hh_ref cell = hh_read_ref(rings.published, 0);
    for (uint32_t member = 1; member <= MEMBERS; member++) {
      for (uint32_t hop = 0; hop < RING_CELLS / MEMBERS; hop++)
        cell = hh_read_ref(cell, 0);
      CHECK(hh_same(cell, hh_read_ref(rings.published, member % MEMBERS)));
    }
  }
}

struct copies {
  hh_ref published[2], originals; /* two heaps to promote to, and the heap below both */
  size_t count;
  hh_ref (*make)(size_t index);
};

static void promote_all(uint32_t member, void *env) {
  struct copies *copies = env;
  for (size_t i = 0; i < copies->count; i++) {
    hh_ref original = hh_read_ref(copies->originals, i);
    hh_ref target = copies->published[member % 2];
    if (!hh_cas_ref(target, i, NULL, original))
      CHECK(hh_cas_ref(target, i, original, original));
    hh_ref other = hh_read_ref(copies->published[1 - member % 2], i);
    CHECK(!other || (hh_same(other, original) && hh_same(original, other)));
    CHECK(i == 0 || !hh_same(original, hh_read_ref(target, i - 1)));
  }
}

static void share_originals(void *env) {
  struct copies *copies = env;
  copies->originals = hh_new_ref_array(HH_MUTABLE, copies->count);
  HH_ROOTS(&copies->originals);
  for (size_t i = 0; i < copies->count; i++) {
    hh_ref original = copies->make(i);
    hh_write_ref(copies->originals, i, original);
  }
  run_team(MEMBERS, promote_all, copies);
}

static void add_nearer_target(void *env) {
  struct copies *copies = env;
  copies->published[1] = hh_new_ref_array(HH_MUTABLE, copies->count);
  HH_ROOTS(&copies->published[1]);
  run_in_child_heap(share_originals, copies);
  hh_collect();
  for (size_t i = 0; i < copies->count; i++)
    CHECK(hh_same(hh_read_ref(copies->published[0], i), hh_read_ref(copies->published[1], i)));
}

static void promote_to_two_heaps(struct copies copies) {
  copies.published[0] = hh_new_ref_array(HH_MUTABLE, copies.count);
  HH_ROOTS(&copies.published[0]);
  run_in_child_heap(add_nearer_target, &copies);
}

static hh_ref new_short_list(size_t index) {
  return new_list(index % 4 ? HH_IMMUTABLE : HH_MUTABLE, 2);
}

static void identity_holds_while_copies_are_made(void) {
  promote_to_two_heaps((struct copies){.count = scaled(5000, 150), .make = new_short_list});
}

static hh_ref new_large_array(size_t index) {
  return hh_new_word_array(index % 2 ? HH_IMMUTABLE : HH_MUTABLE, HH_LARGE_FIELDS);
}

/* Its chunk changes heaps, and its header does not show that. The slower must not move it down. */
static void a_large_array_ends_in_the_higher_heap(void) {
  for (int round = 0; round < (CHECKING ? 20 : 2); round++)
    promote_to_two_heaps((struct copies){.count = 500, .make = new_large_array});
}

#define WATCHED_CELLS 300

struct watch {
  hh_ref published, list; /* in the root heap, and in a heap that the watcher cannot see */
};

static void publish_list(uint32_t member, void *env) {
  (void)member;
  struct watch *watch = env;
  hh_write_ref(watch->published, 0, watch->list);
}

static void publish_or_watch(uint32_t member, void *env) {
  struct watch *watch = env;
  if (member == 0) {
    watch->list = new_list(HH_IMMUTABLE, WATCHED_CELLS);
    HH_ROOTS(&watch->list);
    run_team(2, publish_list, watch);
    return;
  }
  while (!hh_read_ref(watch->published, 0)) {
    hh_poll();
    sched_yield();
  }
  check_list(hh_read_ref(watch->published, 0), WATCHED_CELLS);
}

/* The second promoter finds the head copied, and must not publish it before the tail is. */
static void an_outsider_never_sees_half_a_promotion(void) {
  struct watch watch = {.published = new_cell(NULL)};
  HH_ROOTS(&watch.published);
  for (int round = 0; round < 20; round++) {
    hh_write_ref(watch.published, 0, NULL);
    run_team(2, publish_or_watch, &watch);
  }
}

static void publish_and_read(uint32_t member, void *env) {
  hh_ref *cell = env;
  for (size_t round = 0; round < scaled(3000, 40); round++) {
    hh_ref tree = new_tree(4);
    hh_write_ref(*cell, 0, tree);
    check_tree(hh_read_ref(*cell, 0), 4);
    if (round % 32 == member)
      hh_collect();
  }
}

static void readers_see_whole_graphs_across_collections(void) {
  hh_ref cell = new_cell(NULL);
  HH_ROOTS(&cell);
  run_team(MEMBERS, publish_and_read, &cell);
}

struct nest {
  const struct nest *parent;
  hh_ref stack; /* a stack, on which the leaves three forks below push */
  uint32_t depth;
};

static uint64_t count_leaves(void *env) {
  const struct nest *parent = env;
  if (parent->depth == 0) {
    hh_ref cell = new_cell(NULL), top;
    const struct nest *target = parent->parent->parent;
    do {
      top = hh_read_ref(target->stack, 0);
      hh_write_ref(cell, 0, top);
    } while (!hh_cas_ref(target->stack, 0, top, cell));
    return 1;
  }
  struct nest nest = {parent, new_cell(NULL), parent->depth - 1};
  HH_ROOTS(&nest.stack);
  hh_word_pair leaves = hh_par_words(count_leaves, &nest, count_leaves, &nest);
  uint64_t cells = 0;
  for (hh_ref cell = hh_read_ref(nest.stack, 0); cell; cell = hh_read_ref(cell, 0))
    cells++;
  CHECK_EQUAL(cells, nest.depth == 2 ? 8 : 0);
  return leaves.left + leaves.right;
}

/* Every write asks which heap an object is in, while joins all around merge and free heaps. */
static void writes_find_their_heap_during_joins(void) {
  for (size_t round = 0; round < scaled(2000, 8); round++)
    CHECK_EQUAL(count_leaves(&(struct nest){.depth = 6}), 64);
}

static const struct test tests[] = {
    IN_RUN(rival_promoters_of_a_cycle_agree, true, .workers = MEMBERS),
    IN_RUN(identity_holds_while_copies_are_made, true, .workers = MEMBERS),
    IN_RUN(a_large_array_ends_in_the_higher_heap, PROMOTES, .workers = MEMBERS),
    IN_RUN(an_outsider_never_sees_half_a_promotion, true, .workers = 3),
    IN_RUN(readers_see_whole_graphs_across_collections, true, .workers = MEMBERS),
    IN_RUN(writes_find_their_heap_during_joins, true, .workers = 2, .or_more = true),
};
SUITE(tests)
