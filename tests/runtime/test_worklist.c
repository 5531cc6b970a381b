/* How the workers of a collection divide their work. */
#include <stdlib.h>

#include "../../runtime/heaps/worklist.h"
#undef CHECKING
#include "support/suite.h"

static size_t slots_in(const struct worklist *list) {
  size_t slots = 0;
  for (const struct work *work = list->bottom; work != list->top; work++)
    slots += (size_t)(work->end - work->begin);
  return slots;
}

/* A step in a long array leaves a few long rows under many short ones. If the long rows always
 * moved together, one worker at a time would scan the array. */
static void both_halves_get_a_part_of_a_long_array(void) {
  enum { LENGTH = 1 << 16, SHORT_ROWS = 100 };
  static hh_ref array[LENGTH];
  struct worklist kept = {0}, moved = {0};
  push_slots(&kept, array, array + LENGTH);
  pop_slots(&kept);
  for (size_t i = 0; i < SHORT_ROWS; i++)
    push_slots(&kept, array + i, array + i + 1);
  size_t slots = slots_in(&kept);
  move_half_of_work(&moved, &kept);
  CHECK_EQUAL(slots_in(&kept) + slots_in(&moved), slots);
  CHECK_THAT(slots_in(&kept), >, slots / 4);
  CHECK_THAT(slots_in(&moved), >, slots / 4);
  free(kept.bottom);
  free(moved.bottom);
}

static const struct test tests[] = {
    IN_PROCESS(both_halves_get_a_part_of_a_long_array, true),
};
SUITE(tests)
