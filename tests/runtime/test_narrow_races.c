/* Races with windows so short that the random programs do not meet them. */
#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

#include <sched.h>

#define CHECKS_HIERARCHY (HIERARCHICAL && CHECKING)
#define PATH_LENGTH 200

struct publication {
  hh_ref cell;
  const hh_ref *list; /* the root of its newest cell */
  size_t heaps_left;
  _Atomic uint64_t ready;
  atomic_bool go;
};

/* A writer's and the reader's last waits have no safe point, which could start a collection. */
static void publish_list(uint32_t member, void *env) {
  (void)member;
  struct publication *publication = env;
  atomic_fetch_add(&publication->ready, 1);
  while (!atomic_load(&publication->go))
    sched_yield();
  hh_write_ref(publication->cell, 0, *publication->list);
}

static void read_list(struct publication *publication) {
  await_count(&publication->ready, 2);
  atomic_store(&publication->go, true);
  hh_ref list = NULL;
  while (!(list = hh_read_ref(publication->cell, 0)))
    sched_yield();
  size_t length = 0;
  for (; list; list = hh_read_ref(list, 0))
    length++;
  CHECK_EQUAL(length, PATH_LENGTH);
}

static uint64_t do_nothing(void *env) {
  (void)env;
  return 0;
}

/* Each cell of the list is in a heap of its own, and points to the one in the heap above. */
static uint64_t descend(void *env) {
  struct publication *publication = env;
  if (!publication->heaps_left--) {
    run_team(2, publish_list, publication);
    return 0;
  }
  hh_ref list = new_cell(publication->list ? *publication->list : NULL);
  HH_ROOTS(&list);
  publication->list = &list;
  return hh_par_words(descend, publication, do_nothing, NULL).left;
}

static void read_or_write(uint32_t member, void *env) {
  struct publication *publication = env;
  if (member == 0)
    read_list(publication);
  else
    descend(publication);
}

static void publish_from_deep_below(void) {
  for (size_t round = 0; round < 10; round++) {
    struct publication publication = {.cell = new_cell(NULL), .heaps_left = PATH_LENGTH};
    HH_ROOTS(&publication.cell);
    run_team(2, read_or_write, &publication);
  }
}

/* One writer may find the list's first cell promoted while the other is still at work. The checking
 * build stops the reader at a cell that is not. */
static void a_value_is_promoted_whole_before_anyone_publishes_it(void) {
  run_with((hh_options){.workers = 3, .disabled_policies = HH_LAZY_SPLIT, .stress_seed = 1},
           publish_from_deep_below);
}

static void shuffle(hh_ref table) {
  for (size_t slot = hh_length(table) - 1; slot > 0; slot--) {
    size_t other = (slot * UINT64_C(0x9e3779b97f4a7c15) >> 32) % slot;
    hh_ref box = hh_read_ref(table, slot);
    hh_write_ref(table, slot, hh_read_ref(table, other));
    hh_write_ref(table, other, box);
  }
}

/* Workers that scan a shuffled table mark neighbours, whose bits share a word. Each round drops
 * enough for a compaction, which would overwrite a box whose mark was lost. */
static void no_mark_is_lost_between_workers(void) {
  const size_t boxes = scaled(100000, 2000), drop_one_in = 16;
  hh_ref table = hh_new_ref_array(HH_MUTABLE, boxes);
  HH_ROOTS(&table);
  uint64_t sum = 0;
  for (size_t round = 0; round < scaled(60, 5); round++) {
    for (size_t slot = 0; slot < boxes; slot += round ? drop_one_in : 1) {
      hh_ref box = new_box(round * boxes + slot), old = hh_read_ref(table, slot);
      sum += hh_read_word(box, 0) - (old ? hh_read_word(old, 0) : 0);
      hh_write_ref(table, slot, box);
    }
    shuffle(table);
    hh_collect();
    uint64_t found = 0;
    for (size_t slot = 0; slot < boxes; slot++)
      found += hh_read_word(hh_read_ref(table, slot), 0);
    CHECK_EQUAL(found, sum);
  }
}

static const struct test tests[] = {
    IN_PROCESS(a_value_is_promoted_whole_before_anyone_publishes_it, CHECKS_HIERARCHY),
    IN_RUN(no_mark_is_lost_between_workers, GENERATIONAL, .workers = 2, .hh_only = true),
};
SUITE(tests)
