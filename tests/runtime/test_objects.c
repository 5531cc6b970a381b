/* Allocation, fields and identity, within one task. */
#include "support/shapes.h"
#include "support/suite.h"

static const size_t lengths[] = {
    0, 1, 2, 31, HH_LARGE_FIELDS - 1, HH_LARGE_FIELDS, HH_LARGE_FIELDS + 1, 511, 512, 16383, 70000};

static void a_record_keeps_its_references_and_words(void) {
  for (size_t refs = 0; refs <= 3; refs++)
    for (size_t words = 0; words <= 3; words++) {
      hh_ref box = new_box(7);
      HH_ROOTS(&box);
      hh_ref record = hh_new_record(HH_IMMUTABLE, refs, (hh_ref[]){box, NULL, box}, words);
      HH_ROOTS(&record);
      for (size_t i = refs; i < refs + words; i++)
        ((uint64_t *)hh_data(record))[i] = ~i;
      hh_collect();
      for (size_t i = 0; i < refs; i++)
        CHECK(hh_same(hh_get_ref(record, i), i == 1 ? NULL : box));
      for (size_t i = refs; i < refs + words; i++)
        CHECK_EQUAL(hh_get_word(record, i), ~i);
    }
}

/* A constant count takes another path to the collector than the variable one above. */
static void a_short_record_keeps_its_references_in_order(void) {
  for (size_t round = 0; round < scaled(100000, 10); round++) {
    hh_ref first = new_box(0);
    HH_ROOTS(&first);
    hh_ref second = new_box(1);
    HH_ROOTS(&second);
    hh_ref third = new_box(2);
    hh_ref triple = hh_new_record(HH_IMMUTABLE, 3, (hh_ref[]){first, second, third}, round % 16);
    for (size_t i = 0; i < 3; i++)
      CHECK_EQUAL(hh_read_word(hh_get_ref(triple, i), 0), i);
  }
}

static void initial_references_need_no_roots(void) {
  size_t length = scaled(2000000, 500);
  check_list(new_list(HH_IMMUTABLE, length), length);
}

static void the_largest_record_works(void) {
  static hh_ref initial[HH_MAX_RECORD_FIELDS];
  const size_t ref_counts[] = {HH_MAX_RECORD_FIELDS, HH_MAX_RECORD_FIELDS - 1, 1};
  for (size_t i = 0; i < COUNT(ref_counts); i++) {
    size_t refs = ref_counts[i];
    hh_ref box = new_box(refs);
    for (size_t field = 0; field < refs; field++)
      initial[field] = box;
    hh_ref record = hh_new_record(HH_MUTABLE, refs, initial, HH_MAX_RECORD_FIELDS - refs);
    HH_ROOTS(&record);
    for (size_t field = refs; field < HH_MAX_RECORD_FIELDS; field++)
      hh_write_word(record, field, field);
    hh_collect();
    CHECK_EQUAL(hh_read_word(hh_read_ref(record, refs - 1), 0), refs);
    for (size_t field = refs; field < HH_MAX_RECORD_FIELDS; field++)
      CHECK_EQUAL(hh_read_word(record, field), field);
  }
}

static void new_references_are_null_in_reused_memory(void) {
  for (size_t i = 0; i < COUNT(lengths); i++) {
    hh_ref dirt = hh_new_word_array(HH_MUTABLE, lengths[i]);
    for (size_t field = 0; field < lengths[i]; field++)
      hh_write_word(dirt, field, UINT64_MAX);
    hh_collect();
    hh_ref array = hh_new_ref_array(HH_MUTABLE, lengths[i]);
    for (size_t field = 0; field < lengths[i]; field++)
      CHECK(!hh_read_ref(array, field));
    hh_ref record = hh_new_record(HH_IMMUTABLE, 2, NULL, 0);
    CHECK(!hh_get_ref(record, 0) && !hh_get_ref(record, 1));
  }
}

static void arrays_of_any_length_survive_collections(void) {
  for (size_t i = 0; i < COUNT(lengths); i++) {
    hh_ref words = hh_new_word_array(HH_IMMUTABLE, lengths[i]);
    HH_ROOTS(&words);
    for (size_t field = 0; field < lengths[i]; field++)
      ((uint64_t *)hh_data(words))[field] = field * 3;
    hh_ref refs = hh_new_ref_array(HH_IMMUTABLE, lengths[i]);
    HH_ROOTS(&refs);
    for (size_t field = 0; field < lengths[i]; field++)
      hh_init_ref(refs, field, field % 2 ? refs : words);
    hh_collect();
    hh_collect();
    CHECK_EQUAL(hh_length(words), lengths[i]);
    CHECK_EQUAL(hh_length(refs), lengths[i]);
    for (size_t field = 0; field < lengths[i]; field++) {
      CHECK_EQUAL(hh_get_word(words, field), field * 3);
      CHECK(hh_same(hh_get_ref(refs, field), field % 2 ? refs : words));
    }
  }
}

/* One of them ends a chunk, so its address is the first of the next. */
static void empty_objects_are_distinct_and_survive(void) {
  size_t count = scaled(100000, 1200);
  hh_ref all = hh_new_ref_array(HH_MUTABLE, count);
  HH_ROOTS(&all);
  for (size_t i = 0; i < count; i++) {
    hh_ref empty = hh_new_word_array(HH_IMMUTABLE, 0);
    hh_write_ref(all, i, empty);
  }
  hh_collect();
  for (size_t i = 1; i < count; i++) {
    CHECK_EQUAL(hh_length(hh_read_ref(all, i)), 0);
    CHECK(!hh_same(hh_read_ref(all, i), hh_read_ref(all, i - 1)));
  }
}

static void packed_writes_leave_their_neighbours(void) {
  hh_ref array = hh_new_word_array(HH_MUTABLE, 2);
  hh_write_word(array, 0, 0);
  hh_write_word(array, 1, UINT64_MAX);
  hh_write_u8(array, 1, 0xab);
  hh_write_u32(array, 3, 0x01020304);
  CHECK_EQUAL(hh_read_word(array, 0), 0xab00);
  CHECK_EQUAL(hh_read_word(array, 1), 0x01020304ffffffff);
  CHECK_EQUAL(hh_read_u8(array, 12), 4);
  CHECK_EQUAL(hh_read_u32(array, 0), 0xab00);
}

static void compare_and_swap_changes_only_what_it_expects(void) {
  hh_ref box = new_box(5);
  HH_ROOTS(&box);
  CHECK(!hh_cas_word(box, 0, 4, 9) && !hh_cas_u32(box, 1, 5, 9) && !hh_cas_u8(box, 0, 0, 9));
  CHECK_EQUAL(hh_read_word(box, 0), 5);
  CHECK(hh_cas_word(box, 0, 5, 6) && hh_cas_u32(box, 1, 0, 1) && hh_cas_u8(box, 1, 0, 2));
  CHECK_EQUAL(hh_read_word(box, 0), 0x100000206);

  hh_ref cell = new_cell(NULL);
  CHECK(!hh_cas_ref(cell, 0, box, cell) && !hh_read_ref(cell, 0));
  CHECK(hh_cas_ref(cell, 0, NULL, box) && hh_same(hh_read_ref(cell, 0), box));
  CHECK(!hh_cas_ref(cell, 0, NULL, cell) && !hh_cas_ref(cell, 0, cell, NULL));
  CHECK(hh_cas_ref(cell, 0, box, NULL) && !hh_read_ref(cell, 0));
}

static void identity_is_not_equality(void) {
  hh_ref first = new_box(1);
  HH_ROOTS(&first);
  hh_ref second = new_box(1);
  CHECK(hh_same(first, first) && hh_same(NULL, NULL));
  CHECK(!hh_same(first, second) && !hh_same(first, NULL) && !hh_same(NULL, second));
}

static void releasing_does_nothing(void) {
  hh_ref box = new_box(3);
  HH_ROOTS(&box);
  hh_ref array = hh_new_word_array(HH_MUTABLE, 5);
  HH_ROOTS(&array);
  hh_release_record(box, 1);
  hh_release_array(array);
  hh_collect();
  CHECK_EQUAL(hh_read_word(box, 0), 3);
  CHECK_EQUAL(hh_length(array), 5);
}

static const struct test tests[] = {
    IN_EVERY_RUN(a_record_keeps_its_references_and_words),
    IN_EVERY_RUN(a_short_record_keeps_its_references_in_order),
    IN_EVERY_RUN(initial_references_need_no_roots),
    IN_EVERY_RUN(the_largest_record_works),
    IN_EVERY_RUN(new_references_are_null_in_reused_memory),
    IN_EVERY_RUN(arrays_of_any_length_survive_collections),
    IN_EVERY_RUN(empty_objects_are_distinct_and_survive),
    IN_EVERY_RUN(packed_writes_leave_their_neighbours),
    IN_EVERY_RUN(compare_and_swap_changes_only_what_it_expects),
    IN_EVERY_RUN(identity_is_not_equality),
    IN_EVERY_RUN(releasing_does_nothing),
};
SUITE(tests)
