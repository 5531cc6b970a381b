/* Writes that race with the promotion of their object.
 *
 * The objects start in a shared heap two below the root. One task promotes each in turn to the heap
 * between and then to the root, while the others hammer whichever object it has reached. */
#include <unistd.h>

#include "support/kernel.h"
#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

#define MAX_WRITERS 4
#define MAX_OBJECTS 2000

enum { LINK, COUNTER, FIRST_OWN_FIELD, FIELDS = FIRST_OWN_FIELD + MAX_WRITERS };

struct race {
  uint32_t writers;
  void (*write)(struct race *race, uint32_t writer, size_t index);
  void (*check)(const struct race *race, hh_ref object, size_t index);
  size_t count;
  hh_ref top, middle, objects; /* arrays, one in each heap */
  _Atomic size_t current, touched;
  uint64_t writes[MAX_WRITERS][MAX_OBJECTS];
};

static hh_ref object_at(const struct race *race, size_t index) {
  return hh_read_ref(race->objects, index);
}

/* Bounded, and sleeps only now and then: the writers may be waiting for this processor. */
static void let_writers_arrive(struct race *race, size_t index) {
  for (int spin = 0; spin < 20000; spin++)
    if (atomic_load_explicit(&race->touched, memory_order_relaxed) == index)
      return;
  if (index % 16 == 0)
    usleep(1);
}

static void promote_each_twice(struct race *race) {
  for (size_t index = 0; index < race->count; index++) {
    atomic_store_explicit(&race->current, index, memory_order_relaxed);
    let_writers_arrive(race, index);
    hh_write_ref(race->middle, index, object_at(race, index));
    atomic_store_explicit(&race->touched, SIZE_MAX, memory_order_relaxed);
    let_writers_arrive(race, index);
    hh_write_ref(race->top, index, object_at(race, index));
  }
  atomic_store(&race->current, race->count);
}

static void play(uint32_t member, void *env) {
  struct race *race = env;
  if (member == 0) {
    promote_each_twice(race);
    return;
  }
  size_t index;
  while ((index = atomic_load_explicit(&race->current, memory_order_relaxed)) < race->count) {
    atomic_store_explicit(&race->touched, index, memory_order_relaxed);
    for (int burst = 0; burst < 16; burst++)
      race->write(race, member - 1, index);
  }
}

static void in_bottom_heap(void *env) {
  struct race *race = env;
  race->objects = hh_new_ref_array(HH_MUTABLE, race->count);
  HH_ROOTS(&race->objects);
  for (size_t index = 0; index < race->count; index++) {
    hh_ref object = hh_new_record(HH_MUTABLE, 1, NULL, FIELDS - 1);
    for (size_t field = COUNTER; field < FIELDS; field++)
      hh_write_word(object, field, 0);
    hh_write_ref(race->objects, index, object);
  }
  run_team(1 + race->writers, play, race);
}

static void in_middle_heap(void *env) {
  struct race *race = env;
  race->middle = hh_new_ref_array(HH_MUTABLE, race->count);
  HH_ROOTS(&race->middle);
  run_in_child_heap(in_bottom_heap, race);
}

static void run_race(struct race *race) {
  race->writers = hh_worker_count() - 1;
  race->count = scaled(MAX_OBJECTS, 100);
  race->top = hh_new_ref_array(HH_MUTABLE, race->count);
  HH_ROOTS(&race->top);
  run_in_child_heap(in_middle_heap, race);
  for (size_t index = 0; index < race->count; index++)
    race->check(race, hh_read_ref(race->top, index), index);
  /* Merging promotes all of a heap's objects at once. */
  if (HIERARCHICAL)
    CHECK_THAT(all_stats().promotions, >=, GENERATIONAL ? 2 : 2 * race->count);
}

static uint64_t writes_of_all(const struct race *race, size_t index) {
  uint64_t total = 0;
  for (uint32_t writer = 0; writer < race->writers; writer++)
    total += race->writes[writer][index];
  return total;
}

static void write_own_field(struct race *race, uint32_t writer, size_t index) {
  hh_ref object = object_at(race, index);
  uint64_t *writes = &race->writes[writer][index];
  CHECK_EQUAL(hh_read_word(object, FIRST_OWN_FIELD + writer), *writes);
  hh_write_word(object, FIRST_OWN_FIELD + writer, ++*writes);
}

static void check_own_fields(const struct race *race, hh_ref object, size_t index) {
  for (uint32_t writer = 0; writer < race->writers; writer++)
    CHECK_EQUAL(hh_read_word(object, FIRST_OWN_FIELD + writer), race->writes[writer][index]);
}

static void no_write_is_lost(void) {
  run_race(&(struct race){.write = write_own_field, .check = check_own_fields});
}

static void increment_and_write(struct race *race, uint32_t writer, size_t index) {
  hh_ref object = object_at(race, index);
  uint64_t count = hh_read_word(object, COUNTER);
  if (hh_cas_word(object, COUNTER, count, count + 1))
    write_own_field(race, writer, index);
}

static void check_increments(const struct race *race, hh_ref object, size_t index) {
  CHECK_EQUAL(hh_read_word(object, COUNTER), writes_of_all(race, index));
  check_own_fields(race, object, index);
}

static void each_compare_and_swap_counts_once(void) {
  run_race(&(struct race){.write = increment_and_write, .check = check_increments});
}

/* The counter says whose turn it is. A write applied again would hand out a turn twice. */
static void take_turn(struct race *race, uint32_t writer, size_t index) {
  hh_ref object = object_at(race, index);
  uint64_t turn = hh_read_word(object, COUNTER);
  if (turn % race->writers != writer)
    return;
  CHECK_EQUAL(turn / race->writers, race->writes[writer][index]++);
  hh_write_word(object, COUNTER, turn + 1);
}

static void check_turns(const struct race *race, hh_ref object, size_t index) {
  CHECK_EQUAL(hh_read_word(object, COUNTER), writes_of_all(race, index));
}

static void no_write_is_applied_twice(void) {
  run_race(&(struct race){.write = take_turn, .check = check_turns});
}

/* Each push promotes its cell to wherever the object is at that moment. */
static void push_cell(struct race *race, uint32_t writer, size_t index) {
  if (race->writes[writer][index] >= 40) {
    hh_poll();
    return;
  }
  hh_ref cell = new_cell(NULL), object = object_at(race, index), top;
  do {
    top = hh_read_ref(object, LINK);
    hh_write_ref(cell, 0, top);
  } while (!hh_cas_ref(object, LINK, top, cell));
  race->writes[writer][index]++;
}

static void check_cells(const struct race *race, hh_ref object, size_t index) {
  uint64_t cells = 0;
  for (hh_ref cell = hh_read_ref(object, LINK); cell; cell = hh_read_ref(cell, 0))
    cells++;
  CHECK_EQUAL(cells, writes_of_all(race, index));
}

static void no_reference_is_lost(void) {
  run_race(&(struct race){.write = push_cell, .check = check_cells});
}

/* Two different copies, while the newer is being copied again. */
static void compare_copies(struct race *race, uint32_t writer, size_t index) {
  hh_ref copy = hh_read_ref(race->middle, index);
  CHECK(!copy || hh_same(object_at(race, index), copy));
  write_own_field(race, writer, index);
}

static void copies_stay_the_same_object(void) {
  for (int round = 0; round < (CHECKING ? 20 : 1); round++)
    run_race(&(struct race){.write = compare_copies, .check = check_own_fields});
}

static void no_write_is_lost_without_membarrier(void) {
  refuse_membarrier();
  run_with((hh_options){.workers = 2, .stress_seed = 1}, no_write_is_lost);
  run_with((hh_options){.workers = 3, .stress_seed = 1}, each_compare_and_swap_counts_once);
}

/* With two workers, promoter and writer have a core each on the smallest machine that can race. */
static const struct test tests[] = {
    IN_RUN(no_write_is_lost, PROMOTES, .workers = 2),
    IN_RUN(each_compare_and_swap_counts_once, PROMOTES, .workers = 2),
    IN_RUN(each_compare_and_swap_counts_once, PROMOTES, .workers = 1 + MAX_WRITERS),
    IN_RUN(no_write_is_applied_twice, PROMOTES, .workers = 3),
    IN_RUN(no_reference_is_lost, PROMOTES, .workers = 2),
    IN_RUN(no_reference_is_lost, PROMOTES, .workers = 3),
    IN_RUN(copies_stay_the_same_object, PROMOTES, .workers = 3),
    IN_PROCESS(no_write_is_lost_without_membarrier, HH_PROMOTES_BY_COPYING),
};
SUITE(tests)
