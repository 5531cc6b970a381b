/* A zone is what one collection covers: a heap, called its top, with all the heaps below it. No
 * object outside points into it, and no task touches it meanwhile. */
#ifndef ZONE_H
#define ZONE_H

#include "../scheduler/worker.h"
#include "heap.h"

/* What a collection has kept in one heap. */
struct survivors {
  struct chunk_list chunks;
  struct remembered_set outer;
};

/* What a collection has counted. */
struct tally {
  size_t copied_bytes;
  size_t traced_young_bytes;       /* see struct survival */
  size_t small_bytes, large_bytes; /* marked */
  size_t marked_chunk_bytes;       /* the small chunks that hold `small_bytes` */
  size_t freed_bytes;
  bool unremembered; /* a survivor may point to a young object above the zone, and is not listed */
};

struct zone {
  struct hh_heap *top;
  /* First the heaps of the tree, `tree_count` of them, then those that were handed over to them. */
  struct heap_vector heaps;
  size_t tree_count;
  /* Their roots are the zone's, and so are the results of their offers at the top or below. */
  struct task *const *tasks;
  size_t task_count;
  bool parallel; /* whether waiting workers may help */
  /* Over all its heaps, before the collection: two sums and a maximum. */
  size_t young_bytes, bytes;
  uint32_t unremembered_depth;

  /* Each worker adds to these two at the end of a phase. */
  struct survivors *survivors; /* for each heap of the tree */
  struct tally tally;
};

/* For a heap of the tree. False if it is there already. */
bool add_to_zone(struct zone *zone, struct hh_heap *heap);
/* For a walk of the zone's heaps by one worker: others have written to their records last. */
static inline void prefetch_heap_ahead(const struct zone *zone, size_t index) {
  enum { AHEAD = 6 };
  if (index + AHEAD >= zone->heaps.count)
    return;
  for (size_t offset = 0; offset < sizeof(struct hh_heap); offset += CACHE_LINE)
    __builtin_prefetch((char *)zone->heaps.items[index + AHEAD] + offset, 1);
}

/* These two enclose each collection of the zone, once all the heaps of the tree are added. The
 * second gives each heap its survivors. The old chunks stay too, unless `swept_old`. */
void open_zone(struct zone *zone);
void close_zone(struct zone *zone, bool swept_old);
void release_zone(struct zone *zone);

/* For a heap that is not merged. The heaps that a collection can see outside its zone are
 * ancestors, and nobody collects those meanwhile. */
static inline bool in_zone(const struct hh_heap *heap) {
  return heap->zone_position;
}

/* Calls `visit` on each of the task's roots. */
HH_INLINE void visit_roots(const struct zone *zone, const struct task *task,
                           void (*visit)(hh_ref *root, void *context), void *context) {
  for (hh_ref **root = task->roots_begin, **end = task->roots_end; root != end; root++)
    visit(*root, context);
  for (struct offer *offer = task->offers_begin; offer != task->offers_end; offer++)
    if (offer->level >= zone->top->depth && offer->result_is_ref)
      visit((hh_ref *)&offer->result, context);
}

size_t count_roots(const struct task *task);

#endif
