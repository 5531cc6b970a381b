#include "worklist.h"

#include "../scheduler/failure.h"

struct worklist grown_worklist(struct worklist list) {
  size_t count = work_count(&list);
  size_t capacity = 2 * count + 60;
  struct work *bottom = resize_record(list.bottom, capacity * sizeof(struct work));
  return (struct worklist){bottom, bottom + count, bottom + capacity};
}

void move_half_of_work(struct worklist *to, struct worklist *from) {
  size_t count = work_count(from);
  for (size_t i = 0; i < count; i++) {
    if (i % 2)
      from->bottom[i / 2] = from->bottom[i];
    else
      push_slots(to, from->bottom[i].begin, from->bottom[i].end);
  }
  if (count)
    from->top = from->bottom + count / 2;
}
