/* Views of word arrays: the same locations as without them, whether or not the array can move. */
#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

static size_t length;

static hh_ref publish_under_a_view(void *env) {
  hh_ref array = hh_new_word_array(HH_MUTABLE, length);
  hh_view early = hh_view_of(array);
  hh_view_write_word(early, 0, 1);
  hh_view_write_word(early, length - 1, 0);
  hh_write_ref(*(hh_ref *)env, 0, array);
  hh_ref master = hh_read_ref(*(hh_ref *)env, 0);
  hh_view late = hh_view_of(array);

  hh_write_word(master, 0, 2);
  CHECK(hh_view_read_word(early, 0) == 2 && hh_view_read_word(late, 0) == 2);
  CHECK(!hh_view_cas_word(early, 0, 1, 9) && hh_view_cas_word(early, 0, 2, 3));
  CHECK_EQUAL(hh_read_word(master, 0), 3);
  size_t byte = (length - 1) * 8, half = (length - 1) * 2;
  hh_view_write_u8(early, byte, 1);
  hh_view_write_u32(late, half + 1, 2);
  CHECK(hh_view_cas_u8(late, byte + 1, 0, 2) && hh_view_cas_u32(early, half + 1, 2, 3));
  CHECK(hh_view_read_u8(early, byte + 1) == 2 && hh_view_read_u32(late, half + 1) == 3);
  return NULL;
}

static void a_view_sees_through_promotion(void) {
  hh_ref cell = new_cell(NULL);
  HH_ROOTS(&cell);
  const size_t lengths[] = {2, HH_LARGE_FIELDS - 1, HH_LARGE_FIELDS, 100000};
  for (size_t i = 0; i < COUNT(lengths); i++) {
    length = lengths[i];
    run_stolen(publish_under_a_view, &cell);
    hh_collect();
    CHECK_EQUAL(hh_read_word(hh_read_ref(cell, 0), 0), 3);
    CHECK_EQUAL(hh_read_word(hh_read_ref(cell, 0), length - 1), 0x300000201);
  }
}

static const struct test tests[] = {
    IN_RUN(a_view_sees_through_promotion, PARALLEL, .workers = 2),
};
SUITE(tests)
