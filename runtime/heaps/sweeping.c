#include "sweeping.h"

#include "mark_bits.h"
#include "remembered_scan.h"

#include <string.h>

/* An array of data costs nothing to trace, but a collection that keeps it has gained nothing. So a
 * part of it counts, and young collections grow rarer while most such arrays survive. */
#define OPAQUE_BYTES_PER_TRACED 8

static size_t traced_bytes(const struct chunk *chunk, uint8_t state) {
  if (state & CHUNK_SMALL)
    return marked_bytes(chunk);
  return chunk_bytes(chunk) / (state & CHUNK_OPAQUE ? OPAQUE_BYTES_PER_TRACED : 1);
}

void retire_marks(struct collector *collector, const struct chunk *chunk) {
  uint8_t state = load_relaxed(&chunk->state);
  if (!(state & CHUNK_MARKED))
    return;
  if (!(chunk_label(chunk) & HH_OLD))
    collector->tally.traced_young_bytes += traced_bytes(chunk, state);
  if (state & CHUNK_SMALL)
    memset(mark_word_of(chunk_start(chunk)), 0, mark_words_in(chunk) * sizeof(mark_word));
}

void keep_chunk(struct collector *collector, struct chunk *chunk) {
  struct hh_heap *heap = chunk_heap(chunk);
  set_label(chunk, old_label(heap));
  store_relaxed(&chunk->state, load_relaxed(&chunk->state) & CHUNK_KIND);
  add_chunk(&output_for(collector, heap)->survivors.chunks, chunk);
}

void release_dead_chunk(struct collector *collector, struct chunk *chunk) {
  collector->tally.freed_bytes += chunk_bytes(chunk);
  free_chunk(chunk);
}

static void sweep_batch(struct collector *collector, struct chunk *batch) {
  enum sweep sweep = *(const enum sweep *)collector->context;
  for (struct chunk *chunk = batch, *next; chunk; chunk = next) {
    next = chunk->next;
    uint8_t state = load_relaxed(&chunk->state);
    retire_marks(collector, chunk);
    if (state & CHUNK_MARKED || sweep == SWEEP_NOTHING ||
        (sweep == SWEEP_YOUNG && chunk_label(chunk) & HH_OLD))
      keep_chunk(collector, chunk);
    else
      release_dead_chunk(collector, chunk);
  }
}

static void visit_heap(struct collector *collector, size_t index) {
  enum sweep sweep = *(const enum sweep *)collector->context;
  struct hh_heap *heap = collector->zone->heaps.items[index];
  push_batches(collector, &heap->young);
  /* The old chunks of a merged heap need their owner's label, once. */
  if (sweep == SWEEP_ALL || is_merged(heap))
    push_batches(collector, &heap->old);
  if (sweep == SWEEP_NOTHING)
    push_remembered(collector, heap, heap != collector->zone->top);
}

void sweep_zone(struct zone *zone, enum sweep sweep) {
  static const struct phase_actions actions = {
      .visit_index = visit_heap, .visit_batch = sweep_batch, .visit_blocks = forget_remembered};
  run_phase(zone, &actions, zone->heaps.count, &sweep);
}
