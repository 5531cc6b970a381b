/* What one collection covers. No object outside points into it, and nobody else touches it. */
#ifndef ZONE_H
#define ZONE_H

#include "../scheduler/worker.h"
#include "heap.h"

struct zone {
  struct hh_heap **heaps;
  size_t heap_count, heap_capacity;
  /* Their roots are the zone's, and so are the results of their offers at `level` or deeper. */
  struct task *const *tasks;
  size_t task_count;
  uint32_t level;
  bool parallel; /* whether waiting workers may help */
};

/* False if it is there already. */
static inline bool add_to_zone(struct zone *zone, struct hh_heap *heap) {
  if (heap->zone_position)
    return false;
  if (zone->heap_count == zone->heap_capacity) {
    zone->heap_capacity = 2 * zone->heap_capacity + 16;
    zone->heaps = resize_record(zone->heaps, zone->heap_capacity * sizeof(struct hh_heap *));
  }
  zone->heaps[zone->heap_count++] = heap;
  heap->zone_position = (uint32_t)zone->heap_count;
  return true;
}

#endif
