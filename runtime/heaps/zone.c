#include "zone.h"

#include "../base/builds.h"

#include <stdlib.h>
#include <string.h>

bool add_to_zone(struct zone *zone, struct hh_heap *heap) {
  if (heap->zone_position)
    return false;
  append_heap(&zone->heaps, heap);
  heap->zone_position = (uint32_t)zone->heaps.count;
  return true;
}

void open_zone(struct zone *zone) {
  zone->tree_count = zone->heaps.count;
  zone->young_bytes = zone->bytes = zone->unremembered_depth = 0;
  zone->tally = (struct tally){0};
  for (size_t i = 0; i < zone->tree_count; i++) {
    struct hh_heap *heap = zone->heaps.items[i];
    prefetch_heap_ahead(zone, i);
    heap->buffer.frontier = heap->buffer.limit = NULL;
    zone->young_bytes += young_bytes(heap);
    zone->bytes += heap_bytes(heap);
    for (struct hh_heap *merged = load_relaxed(&heap->first_merged); merged;
         merged = merged->next_merged)
      append_heap(&zone->heaps, merged);
  }
  for (size_t i = 0; i < zone->heaps.count; i++) {
    prefetch_heap_ahead(zone, i);
    if (zone->heaps.items[i]->unremembered_depth > zone->unremembered_depth)
      zone->unremembered_depth = zone->heaps.items[i]->unremembered_depth;
  }
  size_t bytes = zone->tree_count * sizeof *zone->survivors;
  zone->survivors = memset(resize_record(NULL, bytes), 0, bytes);
}

void close_zone(struct zone *zone, bool swept_old) {
  for (size_t i = 0; i < zone->tree_count; i++) {
    struct hh_heap *heap = zone->heaps.items[i];
    prefetch_heap_ahead(zone, i);
    struct survivors *survivors = &zone->survivors[i];
    clear_chunks(&heap->young);
    if (swept_old || is_merged(heap))
      clear_chunks(&heap->old);
    if (swept_old)
      heap->live_bytes = list_bytes(&survivors->chunks);
    if (AS_PUBLISHED)
      relabel_chunks(&heap->young, &survivors->chunks, young_label(heap));
    else
      splice_chunks(&heap->old, &survivors->chunks);
    move_remembered(&heap->outer, &survivors->outer);
    heap->unremembered_depth = 0;
    /* A merged heap's objects now have their owner's label, so it starts again, empty. */
    store_relaxed(&heap->merged_into, NULL);
    delete_merged_heaps(heap);
  }
  bool up_to_top = zone->tally.unremembered || zone->unremembered_depth > zone->top->depth;
  zone->top->unremembered_depth = up_to_top ? zone->top->depth : zone->unremembered_depth;
  zone->heaps.count = zone->tree_count;
  free(zone->survivors);
}

void release_zone(struct zone *zone) {
  for (size_t i = 0; i < zone->heaps.count; i++)
    zone->heaps.items[i]->zone_position = 0;
  free(zone->heaps.items);
}

size_t count_roots(const struct task *task) {
  return (size_t)(task->roots_end - task->roots_begin);
}
