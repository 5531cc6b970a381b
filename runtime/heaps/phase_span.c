#include "phase_span.h"

#include "../scheduler/span.h"

#include <stdlib.h>

struct deferred_item {
  struct work work;
  struct span shared_at;
};

void defer_half(struct deferred_work *deferred, struct worklist *list) {
  size_t count = work_count(list);
  if (deferred->count + count > deferred->capacity) {
    deferred->capacity = 2 * (deferred->count + count);
    deferred->items = resize_record(deferred->items, deferred->capacity * sizeof *deferred->items);
  }
  struct span now = read_span();
  struct worklist shared = {0};
  if (count > 1)
    move_half_of_work(&shared, list);
  for (struct work *work = shared.bottom; work != shared.top; work++)
    deferred->items[deferred->count++] = (struct deferred_item){*work, now};
  free(shared.bottom);
}

bool resume_deferred_work(struct deferred_work *deferred, struct worklist *list) {
  if (!deferred->count) {
    join_span(deferred->latest);
    free(deferred->items);
    return false;
  }
  struct deferred_item item = deferred->items[--deferred->count];
  deferred->latest = later_span(deferred->latest, rewind_span(item.shared_at));
  push_slots(list, item.work.begin, item.work.end);
  return true;
}
