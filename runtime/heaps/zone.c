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
  for (size_t i = 0; i < zone->tree_count; i++) {
    struct hh_heap *heap = zone->heaps.items[i];
    heap->buffer.frontier = heap->buffer.limit = NULL;
    zone->young_bytes += young_bytes(heap);
    zone->bytes += heap_bytes(heap);
    for (struct hh_heap *merged = heap->first_merged; merged; merged = merged->next_merged)
      append_heap(&zone->heaps, merged);
  }
  for (size_t i = 0; i < zone->heaps.count; i++)
    if (zone->heaps.items[i]->unremembered_depth > zone->unremembered_depth)
      zone->unremembered_depth = zone->heaps.items[i]->unremembered_depth;
  size_t bytes = zone->tree_count * sizeof *zone->survivors;
  zone->survivors = memset(resize_record(NULL, bytes), 0, bytes);
}

void close_zone(struct zone *zone, bool swept_old) {
  for (size_t i = 0; i < zone->tree_count; i++) {
    struct hh_heap *heap = zone->heaps.items[i];
    struct survivors *survivors = &zone->survivors[i];
    clear_chunks(&heap->young);
    if (swept_old || is_merged(heap))
      clear_chunks(&heap->old);
    if (AS_PUBLISHED)
      relabel_chunks(&heap->young, &survivors->chunks, young_label(heap));
    else
      splice_chunks(&heap->old, &survivors->chunks);
    move_remembered(&heap->outer, &survivors->outer);
    heap->unremembered_depth = 0;
    /* A merged heap's objects now have their owner's label, so it starts again, empty. */
    store_relaxed(&heap->merged_into, NULL);
    delete_merged_heaps(heap);
    heap->zone_position = 0;
  }
  bool up_to_top = zone->tally.unremembered || zone->unremembered_depth > zone->top->depth;
  zone->top->unremembered_depth = up_to_top ? zone->top->depth : zone->unremembered_depth;
  free(zone->heaps.items);
  free(zone->survivors);
}

void visit_roots(const struct zone *zone, const struct task *task,
                 void (*visit)(hh_ref *root, void *context), void *context) {
  for (hh_ref **root = task->roots_begin; root != task->roots_end; root++)
    visit(*root, context);
  for (struct offer *offer = task->offers_begin; offer != task->offers_end; offer++)
    if (offer->level >= zone->top->depth && offer->result_is_ref)
      visit((hh_ref *)&offer->result, context);
}

size_t count_roots(const struct task *task) {
  return (size_t)(task->roots_end - task->roots_begin);
}
