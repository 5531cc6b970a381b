/* One counter for all workers would change four times for each steal, and with many workers its
 * cache line would limit the rate of steals. So neighbouring workers form groups, each with a
 * counter of its own. hhrt.idle_bound is the total size of the groups that have an idle member, and
 * changes only when a group gains its first or loses its last (as in SNZI: Ellen et al., PODC
 * 2007). */
#include "idle.h"

#include "victims.h"

#define LARGEST_GROUP 24

static void count_idle(struct worker *worker, int32_t change) {
  struct worker *first = worker->first_of_group;
  if (first->group_size == hhrt.worker_count)
    atomic_fetch_add(&hhrt.idle_bound, change);
  else if (atomic_fetch_add(&first->idle_in_group, change) == (change > 0 ? 0 : 1))
    atomic_fetch_add(&hhrt.idle_bound, change * (int32_t)first->group_size);
}

void start_idle_counts(void) {
  struct worker *first = NULL;
  for (uint32_t position = 0; position < hhrt.worker_count; position++) {
    struct worker *worker = worker_at(position);
    if (!first || position == worker->same_node.first || first->group_size == LARGEST_GROUP)
      first = worker;
    worker->first_of_group = first;
    first->group_size++;
  }
  for (uint32_t i = 1; i < hhrt.worker_count; i++)
    count_idle(&hhrt.workers[i], 1);
}

void begin_idling(void) {
  count_idle(this_worker, 1);
}

void end_idling(void) {
  count_idle(this_worker, -1);
}
