/* What a young collection looks at, and what a full one gives back. */
#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

#define FULL_SIZE (GENERATIONAL && !CHECKING && !INSTRUMENTED)

static uint64_t young_collections(void) {
  hh_stats stats = all_stats();
  return stats.collections - stats.full_collections;
}

static void collect_young(uint64_t count) {
  for (uint64_t until = young_collections() + count; young_collections() < until;)
    make_garbage(scaled(64 * KIB, 256));
}

static void old_data_is_not_copied_again(void) {
  hh_ref tree = new_tree(20);
  HH_ROOTS(&tree);
  collect_young(20);
  hh_collect();
  hh_stats before = all_stats();
  make_garbage(256 * MIB);
  hh_stats after = all_stats();
  CHECK_THAT(after.collections - before.collections, >=, 50);
  CHECK_EQUAL(after.full_collections, before.full_collections);
  CHECK_THAT(after.copied_bytes - before.copied_bytes, <, 64 * KIB);
  hh_collect();
  CHECK_THAT(all_stats().copied_bytes - before.copied_bytes, <, MIB);
  check_tree(tree, 20);
}

static void every_slot_of_an_old_object_is_remembered(void) {
  const size_t lengths[] = {1, 9, HH_LARGE_FIELDS - 1, HH_LARGE_FIELDS, HH_LARGE_FIELDS + 6};
  hh_ref array = NULL;
  HH_ROOTS(&array);
  for (size_t i = 0; i < COUNT(lengths); i++) {
    array = hh_new_ref_array(HH_MUTABLE, lengths[i]);
    hh_collect();
    for (size_t stride = 1; stride <= 17; stride += 8) {
      for (size_t slot = lengths[i] - 1; slot < lengths[i]; slot -= stride) {
        hh_ref box = new_box(slot + stride);
        CHECK(hh_cas_ref(array, slot, hh_read_ref(array, slot), box));
      }
      collect_young(2);
      for (size_t slot = lengths[i] - 1; slot < lengths[i]; slot -= stride)
        CHECK_EQUAL(hh_read_word(hh_read_ref(array, slot), 0), slot + stride);
    }
  }
}

/* The last card of the references holds data too. */
static void a_card_ends_with_the_references(void) {
  hh_ref record = hh_new_record(HH_MUTABLE, 3, NULL, HH_LARGE_FIELDS);
  HH_ROOTS(&record);
  hh_collect();
  hh_ref box = new_box(1);
  uint64_t address = (uintptr_t)box;
  hh_write_word(record, 3, address);
  hh_write_ref(record, 2, box);
  collect_young(2);
  CHECK_EQUAL(hh_read_word(record, 3), address);
  CHECK_EQUAL(hh_read_word(hh_read_ref(record, 2), 0), 1);
}

static void writing_again_remembers_nothing_more(void) {
  hh_ref small = new_cell(NULL);
  HH_ROOTS(&small);
  hh_ref large = hh_new_ref_array(HH_MUTABLE, HH_LARGE_FIELDS);
  HH_ROOTS(&large);
  hh_collect();
  hh_ref box = new_box(1);
  uint64_t before = all_stats().heap_bytes;
  for (size_t i = 0; i < 1000000; i++) {
    hh_write_ref(small, 0, i % 2 ? box : large);
    hh_write_ref(large, i % HH_LARGE_FIELDS, i % 2 ? box : small);
  }
  CHECK_THAT(all_stats().heap_bytes, <, before + 16 * KIB);
}

static size_t pointer_count;

/* Returns a list of pairs {next, the parent's young box}, which it has tenured. */
static hh_ref point_up_and_tenure(void *env) {
  hh_ref list = NULL;
  HH_ROOTS(&list);
  for (size_t i = 0; i < pointer_count; i++)
    list = hh_new_record(HH_IMMUTABLE, 2, (hh_ref[]){list, *(hh_ref *)env}, 0);
  collect_young(2);
  return list;
}

/* Few such slots are listed. Many are not, and neither are those that were tenured untraced. */
static void old_objects_follow_an_ancestors_young_one(void) {
  const size_t counts[] = {1, scaled(5000, 50), scaled(500000, 500)};
  hh_ref box = NULL, list = NULL;
  HH_ROOTS(&box, &list);
  for (size_t i = 0; i < COUNT(counts); i++) {
    pointer_count = counts[i];
    box = new_box(i);
    list = run_stolen(point_up_and_tenure, &box);
    collect_young(2);
    for (; list; list = hh_get_ref(list, 0))
      CHECK(hh_same(hh_get_ref(list, 1), box));
    CHECK_EQUAL(hh_read_word(box, 0), i);
  }
}

static uint64_t store_ancestors_box_and_litter(void *env) {
  hh_ref *objects = env;
  hh_write_ref(objects[0], 0, objects[1]);
  make_garbage(KIB);
  return 0;
}

static hh_ref in_a_dropped_heap(void *env) {
  hh_par_words(store_ancestors_box_and_litter, env, store_ancestors_box_and_litter, env);
  return NULL;
}

static void what_a_dropped_heap_remembered_is_kept(void) {
  hh_ref objects[] = {new_cell(NULL), NULL};
  HH_ROOTS(&objects[0], &objects[1]);
  hh_collect();
  objects[1] = new_box(5);
  run_stolen(in_a_dropped_heap, objects);
  objects[1] = NULL;
  collect_young(2);
  CHECK_EQUAL(hh_read_word(hh_read_ref(objects[0], 0), 0), 5);
}

static void assign_far_below(hh_ref *oldest, size_t depth) {
  hh_ref own = new_box(depth);
  HH_ROOTS(&own);
  if (depth) {
    assign_far_below(oldest, depth - 1);
  } else {
    collect_young(2);
    *oldest = new_box(77);
    uint64_t before = young_collections();
    make_garbage(scaled(64 * MIB, KIB));
    /* The nursery has grown with the stack of roots, so scanning it stays a small cost. */
    if (FULL_SIZE)
      CHECK_THAT(young_collections() - before, <=, 8);
  }
  CHECK_EQUAL(hh_read_word(own, 0), depth);
}

static void a_root_deep_in_the_stack_may_change(void) {
  hh_ref oldest = NULL;
  HH_ROOTS(&oldest);
  assign_far_below(&oldest, scaled(100000, 100));
  CHECK_EQUAL(hh_read_word(oldest, 0), 77);
}

static size_t words_of(size_t slot) {
  return 1 + slot * 7919 % 40;
}

static hh_ref new_filled(size_t slot) {
  hh_ref array = hh_new_word_array(HH_IMMUTABLE, words_of(slot));
  for (size_t i = 0; i < words_of(slot); i++)
    ((uint64_t *)hh_data(array))[i] = slot + i;
  return array;
}

static void check_filled(hh_ref array, size_t slot) {
  CHECK_EQUAL(hh_length(array), words_of(slot));
  for (size_t i = 0; i < words_of(slot); i++)
    CHECK_EQUAL(hh_get_word(array, i), slot + i);
}

static void sparse_chunks_are_compacted(void) {
  size_t count = scaled(300000, 2000);
  hh_ref table = hh_new_ref_array(HH_MUTABLE, count), last = NULL;
  HH_ROOTS(&table, &last, &last);
  for (size_t slot = 0; slot < count; slot++) {
    last = new_filled(slot);
    hh_write_ref(table, slot, last);
  }
  hh_collect();
  uint64_t before = all_stats().heap_bytes;
  for (size_t slot = 0; slot < count; slot++)
    if (slot % 7 != (count - 1) % 7)
      hh_write_ref(table, slot, NULL);
  hh_collect();
  CHECK_THAT(all_stats().heap_bytes, <, before / 4);
  for (size_t slot = (count - 1) % 7; slot < count; slot += 7)
    check_filled(hh_read_ref(table, slot), slot);
  check_filled(last, count - 1);
}

#define TABLE_SLOTS 400000

static void replace_at_random(size_t begin, size_t end, void *env) {
  for (size_t i = begin; i < end; i++) {
    size_t slot = i < TABLE_SLOTS ? i : (i * UINT64_C(0x9e3779b97f4a7c15) >> 32) % TABLE_SLOTS;
    hh_ref array = new_filled(slot);
    hh_write_ref(*(hh_ref *)env, slot, array);
  }
}

static uint64_t live_bytes, peak_bytes;

static void replace_every_entry_often(void) {
  hh_ref table = hh_new_ref_array(HH_MUTABLE, TABLE_SLOTS);
  HH_ROOTS(&table);
  hh_parallel_for(0, TABLE_SLOTS, 1000, replace_at_random, &table);
  hh_parallel_for(TABLE_SLOTS, 4 * TABLE_SLOTS, 1000, replace_at_random, &table);
  hh_collect();
  live_bytes = all_stats().heap_bytes;
  peak_bytes = all_stats().peak_heap_bytes;
  for (size_t slot = 0; slot < TABLE_SLOTS; slot++)
    check_filled(hh_read_ref(table, slot), slot);
}

/* Objects die at random, so no chunk ever becomes empty by itself. */
static void the_heap_keeps_to_its_bound_and_needs_no_reserve(void) {
  hh_options options = {.workers = PARALLEL ? 2 : 1};
  run_with(options, replace_every_entry_often);
  CHECK_THAT(peak_bytes, <, live_bytes * 18 / 10 + options.workers * 10 * MIB);
  options.max_heap_bytes = live_bytes * 13 / 10;
  run_with(options, replace_every_entry_often);
  CHECK_THAT(peak_bytes, <=, options.max_heap_bytes);
}

static void a_collection_copies_arrays_too(void) {
  hh_ref array = hh_new_word_array(HH_IMMUTABLE, MIB);
  HH_ROOTS(&array);
  ((uint64_t *)hh_data(array))[MIB - 1] = 9;
  for (uint64_t round = 1; round <= 3; round++) {
    hh_collect();
    CHECK_THAT(all_stats().copied_bytes, >=, round * 8 * MIB);
  }
  CHECK_EQUAL(hh_get_word(array, MIB - 1), 9);
}

static hh_ref build_and_collect(void *env) {
  (void)env;
  hh_ref array = hh_new_word_array(HH_IMMUTABLE, 4 * MIB);
  HH_ROOTS(&array);
  hh_collect();
  return array;
}

static void join_and_allocate(void) {
  hh_ref_pair halves = hh_par(build_and_collect, NULL, build_and_collect, NULL);
  HH_ROOTS(&halves.left, &halves.right);
  uint64_t before = all_stats().collections;
  make_garbage(MIB);
  CHECK_EQUAL(all_stats().collections, before);
}

static void what_the_halves_kept_is_not_copied_again_at_the_root(void) {
  run_with((hh_options){.workers = 1, .disabled_policies = HH_NOT_IN_PAPER}, join_and_allocate);
}

static const struct test tests[] = {
    IN_RUN(old_data_is_not_copied_again, FULL_SIZE, .workers = 1),
    IN_RUN(every_slot_of_an_old_object_is_remembered, GENERATIONAL, .workers = 1),
    IN_RUN(a_card_ends_with_the_references, GENERATIONAL, .workers = 1),
    IN_RUN(writing_again_remembers_nothing_more, FULL_SIZE, .workers = 1),
    IN_RUN(old_objects_follow_an_ancestors_young_one, GENERATIONAL, .workers = 2),
    IN_RUN(what_a_dropped_heap_remembered_is_kept, GENERATIONAL, .workers = 3),
    IN_RUN(a_root_deep_in_the_stack_may_change, GENERATIONAL, .workers = 1),
    IN_RUN(sparse_chunks_are_compacted, true, .workers = 1, .or_more = true, .hh_only = true),
    IN_PROCESS(the_heap_keeps_to_its_bound_and_needs_no_reserve, FULL_SIZE),
    IN_PROCESS(what_the_halves_kept_is_not_copied_again_at_the_root, HH_PROMOTES_BY_COPYING),
    IN_RUN(a_collection_copies_arrays_too, !GENERATIONAL, .workers = 1),
};
SUITE(tests)
