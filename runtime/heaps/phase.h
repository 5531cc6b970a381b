/* A collection is a few phases, such as marking and sweeping. Each is done in parallel by the
 * worker that leads the collection and by any that are waiting, with work stealing among them.
 *
 * Each has a private work list. Every few microseconds, if its public list is empty, it moves half
 * of its work there. A worker that runs dry takes from its own public list, then from those of
 * others. The leader starts alone, so a short phase costs no synchronisation. */
#ifndef PHASE_H
#define PHASE_H

#include "outputs.h"
#include "worklist.h"

/* About this many slots are visited between two chances to share work. */
#define SLOTS_PER_STEP (CHECKING ? 8 : 2048)

/* One worker's part in one phase. */
struct collector {
  struct zone *zone;
  const void *context; /* the phase's */
  struct worklist work;
  struct outputs outputs;
  struct tally tally;
  bool racing; /* whether other workers may be in the phase */
};

/* What to do with each kind of work. Any of them may push more. */
struct phase_actions {
  void (*visit_index)(struct collector *collector, size_t index);
  void (*visit_batch)(struct collector *collector, struct chunk *batch);
  void (*visit_blocks)(struct collector *collector, struct remembered_block *first);
  /* Pops rows while slots_are_next, up to about SLOTS_PER_STEP. */
  void (*visit_slots)(struct collector *collector);
};

/* Starts with the indices below `index_count`, and returns when no work is left. */
void run_phase(struct zone *zone, const struct phase_actions *actions, size_t index_count,
               const void *context);

static inline struct output *output_for(struct collector *collector, struct hh_heap *heap) {
  return find_output(&collector->outputs, heap);
}

void push_batches(struct collector *collector, const struct chunk_list *list);

#endif
