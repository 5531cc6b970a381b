#include "worklist.h"

#include "../scheduler/failure.h"

#include <string.h>

struct worklist grown_worklist(struct worklist list) {
  size_t count = work_count(&list);
  size_t capacity = 2 * count + 60;
  struct work *bottom = resize_record(list.bottom, capacity * sizeof(struct work));
  return (struct worklist){bottom, bottom + count, bottom + capacity};
}

void move_oldest_work(struct worklist *to, struct worklist *from, size_t count) {
  if (!count)
    return;
  for (size_t i = 0; i < count; i++)
    push_slots(to, from->bottom[i].begin, from->bottom[i].end);
  memmove(from->bottom, from->bottom + count, (work_count(from) - count) * sizeof(struct work));
  from->top -= count;
}
