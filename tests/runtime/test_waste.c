/* Near a heap limit: dead space between live objects must not end a run whose live data fits, and a
 * run with almost no room must end rather than do little but collect. */
#include "support/shapes.h"
#include "support/suite.h"

#define FULL_SIZE (GENERATIONAL && !CHECKING && !INSTRUMENTED)

/* A collection would leave this little waste alone, but the array needs the room. */
static void waste_makes_way_for_an_array(void) {
  const size_t boxes = 16 * MIB / 24;
  hh_ref table = hh_new_ref_array(HH_MUTABLE, boxes);
  HH_ROOTS(&table);
  for (size_t slot = 0; slot < boxes; slot++) {
    hh_ref box = new_box(slot);
    hh_write_ref(table, slot, box);
  }
  hh_collect();
  for (size_t slot = 0; slot < boxes; slot += 3)
    hh_write_ref(table, slot, NULL);
  hh_ref array = hh_new_word_array(HH_MUTABLE, 17 * MIB / sizeof(uint64_t));
  CHECK_EQUAL(hh_length(array), 17 * MIB / sizeof(uint64_t));
  CHECK_EQUAL(hh_read_word(hh_read_ref(table, 1), 0), 1);
}

static void waste_makes_way_under_a_limit(void) {
  run_with((hh_options){.workers = 1, .max_heap_bytes = 33 * MIB}, waste_makes_way_for_an_array);
}

/* Each young collection keeps one cell, on a page of its own. */
static void keep_a_cell_now_and_then(void) {
  hh_ref resident = hh_new_word_array(HH_MUTABLE, 57 * MIB / sizeof(uint64_t)), list = NULL;
  HH_ROOTS(&resident, &list);
  const size_t cells = 2000;
  for (size_t i = 0; i < cells; i++) {
    list = new_cell(list);
    for (size_t j = 0; j < 256; j++)
      hh_new_word_array(HH_IMMUTABLE, 511);
  }
  size_t length = 0;
  for (; list; list = hh_read_ref(list, 0))
    length++;
  CHECK_EQUAL(length, cells);
}

static void scattered_survivors_are_packed_under_a_limit(void) {
  run_with((hh_options){.workers = 1, .max_heap_bytes = 64 * MIB}, keep_a_cell_now_and_then);
}

/* The live data creeps up to the limit, so each full collection frees a little less. */
static void creep_up_to_the_limit(void) {
  hh_ref resident = hh_new_word_array(HH_MUTABLE, 60 * MIB / sizeof(uint64_t)), list = NULL;
  HH_ROOTS(&resident, &list);
  for (uint64_t seen = 0, allocated = 0;;) {
    list = hh_new_record(HH_IMMUTABLE, 1, (hh_ref[]){list}, 30);
    hh_new_word_array(HH_IMMUTABLE, 511);
    hh_stats stats = all_stats();
    if (stats.full_collections == seen)
      continue;
    /* Each has left room for at least 1/32 of the limit, so this has a wide margin. */
    CHECK_THAT(stats.allocated_bytes - allocated, >=, seen ? MIB / 2 : 0);
    seen = stats.full_collections;
    allocated = stats.allocated_bytes;
  }
}

static void a_run_without_headroom_ends(void) {
  run_with((hh_options){.workers = 1, .max_heap_bytes = 64 * MIB}, creep_up_to_the_limit);
}

static const struct test tests[] = {
    IN_PROCESS(waste_makes_way_under_a_limit, FULL_SIZE),
    IN_PROCESS(scattered_survivors_are_packed_under_a_limit, FULL_SIZE),
    ENDS_WITH(a_run_without_headroom_ends, FULL_SIZE, HH_OUT_OF_MEMORY, "out of memory"),
};
SUITE(tests)
