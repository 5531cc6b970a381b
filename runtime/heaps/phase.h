/* A collection is a few phases, such as marking and sweeping. Each is done in parallel by the
 * worker that leads the collection and by any that are waiting, with work stealing among them.
 *
 * Each has a private work list. Every few microseconds, if its public list is empty, it moves the
 * older half of its work there. A worker that runs dry takes from its own public list, then from
 * those of others. The leader starts alone, so a short phase costs no synchronisation. */
#ifndef PHASE_H
#define PHASE_H

#include "worklist.h"
#include "zone.h"

/* About this many slots are visited between two chances to share work. */
#define SLOTS_PER_STEP (CHECKING ? 8 : 2048)

/* One worker's share of the survivors of one heap. */
struct output {
  struct survivors survivors;
  struct buffer buffer; /* to-space: the rest of `open_chunk`, which is not listed yet */
  struct chunk *open_chunk;
  size_t outer_slots;
};

/* One worker's part in one phase. */
struct collector {
  struct zone *zone;
  const void *context; /* the phase's */
  struct worklist work;
  struct output *outputs; /* for each heap of the zone's tree */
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

static inline struct output *output_for(const struct collector *collector,
                                        const struct hh_heap *heap) {
  return &collector->outputs[heap->zone_position - 1];
}

void push_batches(struct collector *collector, const struct chunk_list *list);
/* Trims and lists the chunk that the output's buffer is in. */
void close_buffer(struct output *output);

#endif
