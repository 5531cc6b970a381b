#include "imagined_helpers.h"

#include "../scheduler/span.h"

#include <stdlib.h>

struct waiting_row {
  struct slots slots;
  struct span offered_at;
};

void imagine_sharing(struct imagined_helpers *helpers, struct worklist *list) {
  size_t count = sharable_count(list);
  if (helpers->count + count > helpers->capacity) {
    helpers->capacity = 2 * (helpers->count + count);
    helpers->rows = resize_record(helpers->rows, helpers->capacity * sizeof *helpers->rows);
  }
  struct span now = read_span();
  for (size_t i = 0; i < count; i++)
    helpers->rows[helpers->count++] = (struct waiting_row){list->bottom[i], now};
  forget_oldest(list, count);
}

bool become_next_helper(struct imagined_helpers *helpers, struct worklist *list) {
  if (!helpers->count) {
    join_span(helpers->latest);
    free(helpers->rows);
    return false;
  }
  struct waiting_row row = helpers->rows[--helpers->count];
  helpers->latest = later_span(helpers->latest, rewind_span(row.offered_at));
  push_slots(list, row.slots.begin, row.slots.end);
  return true;
}
