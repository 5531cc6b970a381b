/* The ready workers wait in a binary heap, the earliest clock first.
 *
 * An access to a line that workers contend for happens in exact order. Everything else may run a
 * quantum ahead of the slowest worker, because a switch at every hook would be slow, and would
 * empty the host's cache. So a worker may notice another's action up to a quantum late. */
#include "timeline.h"

/* Small beside a young collection's interval, and long enough to repay the cache's refilling. */
#define QUANTUM_NS 10000
/* While a worker spins, it matters just when the others act: about the time of one steal. */
#define WATCHED_QUANTUM_NS 1000

static struct virtual_worker *queue[HH_MAX_SIMULATED_WORKERS];
static uint32_t queue_length;

void enqueue_worker(struct virtual_worker *worker) {
  uint32_t place = queue_length++;
  for (; place > 0 && queue[(place - 1) / 2]->clock_ns > worker->clock_ns; place = (place - 1) / 2)
    queue[place] = queue[(place - 1) / 2];
  queue[place] = worker;
}

static struct virtual_worker *replace_earliest(struct virtual_worker *worker) {
  struct virtual_worker *earliest = queue[0];
  uint32_t place = 0;
  for (uint32_t child; (child = 2 * place + 1) < queue_length; place = child) {
    child += child + 1 < queue_length && queue[child + 1]->clock_ns < queue[child]->clock_ns;
    if (queue[child]->clock_ns > worker->clock_ns)
      break;
    queue[place] = queue[child];
  }
  queue[place] = worker;
  return earliest;
}

struct virtual_worker *dequeue_earliest_worker(void) {
  return queue_length ? replace_earliest(queue[--queue_length]) : NULL;
}

static void give_way_if_ahead_by(double lead_ns) {
  if (queue_length && self->clock_ns > queue[0]->clock_ns + lead_ns)
    switch_to(replace_earliest(self));
}

void await_turn(void) {
  give_way_if_ahead_by(0);
}

void keep_pace(void) {
  give_way_if_ahead_by(machine.waiting_awake ? WATCHED_QUANTUM_NS : QUANTUM_NS);
}
