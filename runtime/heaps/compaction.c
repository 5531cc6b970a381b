/* Sliding compaction in three parallel phases, as in the Lisp 2 collector. The live objects of the
 * sparse chunks of a batch slide towards the first of those chunks, so no memory is needed in
 * reserve, and batches are independent. Dense chunks and large objects stay where they are.
 *
 * 1. Plan: write each sliding object's destination into its header.
 * 2. Update: point every field of every live object at the destination of what it refers to.
 * 3. Slide: move the objects, restore their headers, and free what is left empty. */
#include "compaction.h"

#include "mark_bits.h"
#include "object.h"
#include "sweeping.h"

#include <stdlib.h>

/* A small object's layout needs few bits, which leaves room for its destination, in words from the
 * start of the space:   | destination | fields | refs | stored | mutable |  */
#define COUNT_BITS 10
#define COUNT_MASK ((UINT64_C(1) << COUNT_BITS) - 1)
#define FLAG_BITS 2
#define DESTINATION_SHIFT (FLAG_BITS + 2 * COUNT_BITS)
_Static_assert(HH_LARGE_FIELDS <= COUNT_MASK + 1, "a small object's field count must fit");

#define QUEUE_LENGTH 32

struct compaction {
  double waste_share;
  /* A variable may be a root twice, and updating it twice would be wrong. So the update phase only
   * notes the new values, for each task in the order of its roots. */
  hh_ref **new_roots;
};

static uint64_t planned_header(uint64_t header, const char *destination) {
  uint64_t flags = (header & HH_IS_MUTABLE ? 1 : 0) | (header & STORED_FLAG ? 2 : 0);
  return (uint64_t)(destination - space.start) / sizeof(uint64_t) << DESTINATION_SHIFT |
         field_count(header) << (FLAG_BITS + COUNT_BITS) | ref_count(header) << FLAG_BITS | flags;
}

static uint64_t restored_header(uint64_t planned) {
  return (planned >> (FLAG_BITS + COUNT_BITS) & COUNT_MASK) << HH_FIELDS_SHIFT |
         (planned >> FLAG_BITS & COUNT_MASK) << HH_REFS_SHIFT | (planned & 1 ? HH_IS_MUTABLE : 0) |
         (planned & 2 ? STORED_FLAG : 0);
}

static uint64_t *destination_of(uint64_t planned) {
  return (uint64_t *)space.start + (planned >> DESTINATION_SHIFT);
}

static uint64_t *first_word(const struct chunk *chunk) {
  return (uint64_t *)chunk_start(chunk);
}

static uint64_t *end_word(const struct chunk *chunk) {
  return (uint64_t *)(chunk_start(chunk) + chunk_bytes(chunk));
}

static bool is_sliding(const struct chunk *chunk) {
  return chunk_label(chunk) & LABEL_SLIDING;
}

static struct chunk *first_sliding(struct chunk *chunk) {
  while (chunk && !is_sliding(chunk))
    chunk = chunk->next;
  return chunk;
}

static bool is_sparse(const struct chunk *chunk, double waste_share) {
  size_t waste = chunk_bytes(chunk) - marked_bytes(chunk);
  return (double)waste > waste_share * (double)chunk_bytes(chunk);
}

static void plan_batch(struct collector *collector, struct chunk *batch) {
  const struct compaction *compaction = collector->context;
  struct chunk *to_chunk = NULL;
  uint64_t *to = NULL;
  for (struct chunk *chunk = batch; chunk; chunk = chunk->next) {
    if (load_relaxed(&chunk->state) != (CHUNK_SMALL | CHUNK_MARKED) ||
        !is_sparse(chunk, compaction->waste_share))
      continue;
    set_label(chunk, chunk_label(chunk) | LABEL_SLIDING);
    if (!to_chunk)
      to = first_word(to_chunk = chunk);
    for (uint64_t *from = first_word(chunk); (from = next_marked(from, end_word(chunk)));) {
      size_t words = field_count(*from) + 1;
      /* At the latest, it fits where it is. */
      while ((size_t)(end_word(to_chunk) - to) < words)
        to = first_word(to_chunk = first_sliding(to_chunk->next));
      *from = planned_header(*from, (char *)to);
      from += words;
      to += words;
    }
    note_progress();
  }
}

HH_INLINE bool will_slide(hh_ref object) {
  return object && label_of(object) & LABEL_SLIDING;
}

HH_INLINE hh_ref planned_address(hh_ref object) {
  return (hh_ref)(destination_of(*hh_header(object)) + 1);
}

/* Slots that refer to sliding objects wait here while those are fetched. */
struct update_queue {
  hh_ref *slots[QUEUE_LENGTH]; /* a ring; NULL where it is empty */
  size_t end;
};

/* Updates the oldest slot of the queue, and puts `slot` in its place. */
HH_INLINE void rotate(struct update_queue *queue, hh_ref *slot) {
  hh_ref **place = &queue->slots[queue->end++ % QUEUE_LENGTH], *oldest = *place;
  *place = slot;
  if (oldest)
    *oldest = planned_address(*oldest);
}

static void empty_queue(struct update_queue *queue) {
  for (size_t i = 0; i < QUEUE_LENGTH; i++)
    rotate(queue, NULL);
}

HH_INLINE void update_row(struct update_queue *queue, hh_ref *begin, hh_ref *end) {
  for (hh_ref *slot = begin; slot < end; slot++) {
    if (will_slide(*slot)) {
      __builtin_prefetch(hh_header(*slot));
      rotate(queue, slot);
    }
  }
}

static void update_slots(struct collector *collector) {
  struct update_queue queue = {0};
  for (size_t visited = 0; visited < SLOTS_PER_STEP && slots_are_next(&collector->work);) {
    struct work row = pop_slots(&collector->work);
    visited += (size_t)(row.end - row.begin);
    update_row(&queue, row.begin, row.end);
  }
  empty_queue(&queue);
}

static void update_batch(struct collector *collector, struct chunk *batch) {
  struct update_queue queue = {0};
  for (struct chunk *chunk = batch; chunk; chunk = chunk->next) {
    uint8_t state = load_relaxed(&chunk->state);
    if (state == (CHUNK_LARGE | CHUNK_MARKED)) {
      hh_ref object = large_object(chunk);
      push_slots(&collector->work, (hh_ref *)object,
                 (hh_ref *)object + ref_count(hh_peek_header(object)));
    }
    if (!(state & CHUNK_SMALL && state & CHUNK_MARKED))
      continue;
    bool sliding = is_sliding(chunk);
    for (uint64_t *start = first_word(chunk); (start = next_marked(start, end_word(chunk)));) {
      uint64_t header = sliding ? restored_header(*start) : *start;
      update_row(&queue, (hh_ref *)start + 1, (hh_ref *)start + 1 + ref_count(header));
      start += field_count(header) + 1;
    }
    note_progress();
  }
  empty_queue(&queue);
}

/* Sets ends[i] to the end of the objects in the i-th chunk of the batch, if any slid there. */
static void slide_objects(struct collector *collector, struct chunk *batch, char **ends) {
  struct chunk *to_chunk = batch;
  for (struct chunk *chunk = first_sliding(batch); chunk; chunk = first_sliding(chunk->next)) {
    for (uint64_t *from = first_word(chunk); (from = next_marked(from, end_word(chunk)));) {
      uint64_t *to = destination_of(*from), header = restored_header(*from);
      size_t words = field_count(header) + 1;
      for (; to < first_word(to_chunk) || to >= end_word(to_chunk); to_chunk = to_chunk->next)
        ends++;
      *to = header;
      if (to != from) {
        /* Upwards, since the two may overlap. */
        for (size_t i = 1; i < words; i++)
          memcpy(to + i, from + i, sizeof *to);
        collector->tally.copied_bytes += words * sizeof *to;
      }
      *ends = (char *)(to + words);
      from += words;
    }
    note_progress();
  }
}

static void slide_batch(struct collector *collector, struct chunk *batch) {
  char *ends[BATCH_CHUNKS] = {0};
  slide_objects(collector, batch, ends);
  char **end = ends;
  for (struct chunk *chunk = batch, *next; chunk; chunk = next, end++) {
    next = chunk->next;
    uint8_t state = load_relaxed(&chunk->state);
    retire_marks(collector, chunk);
    if (*end)
      trim_chunk(chunk, *end);
    if (*end || (state & CHUNK_MARKED && !is_sliding(chunk)))
      keep_chunk(collector, chunk);
    else
      release_dead_chunk(collector, chunk);
  }
}

static void push_heap(struct collector *collector, size_t index) {
  push_batches(collector, &collector->zone->heaps.items[index]->young);
  push_batches(collector, &collector->zone->heaps.items[index]->old);
}

static void note_new_root(hh_ref *root, void *next) {
  *(*(hh_ref **)next)++ = will_slide(*root) ? planned_address(*root) : *root;
}

static void set_new_root(hh_ref *root, void *next) {
  hh_ref object = *(*(hh_ref **)next)++;
  /* Tasks outside the zone may be reading a root that points outside it. */
  if (load_slot(root) != object)
    store_slot(root, object);
}

/* The indices of the next two are first the heaps, then the tasks. */
static void update_index(struct collector *collector, size_t index) {
  const struct zone *zone = collector->zone;
  if (index < zone->heaps.count) {
    push_heap(collector, index);
    return;
  }
  const struct task *task = zone->tasks[index -= zone->heaps.count];
  size_t most_roots = count_roots(task) + (size_t)(task->offers_end - task->offers_begin);
  hh_ref *next = resize_record(NULL, (most_roots + 1) * sizeof(hh_ref));
  ((const struct compaction *)collector->context)->new_roots[index] = next;
  visit_roots(zone, task, note_new_root, &next);
}

static void slide_index(struct collector *collector, size_t index) {
  const struct zone *zone = collector->zone;
  if (index < zone->heaps.count) {
    push_heap(collector, index);
    return;
  }
  index -= zone->heaps.count;
  hh_ref *values = ((const struct compaction *)collector->context)->new_roots[index];
  hh_ref *next = values;
  visit_roots(zone, zone->tasks[index], set_new_root, &next);
  free(values);
}

void compact_zone(struct zone *zone, double waste_share) {
  static const struct phase_actions plan = {.visit_index = push_heap, .visit_batch = plan_batch};
  static const struct phase_actions update = {
      .visit_index = update_index, .visit_batch = update_batch, .visit_slots = update_slots};
  static const struct phase_actions slide = {.visit_index = slide_index,
                                             .visit_batch = slide_batch};
  struct compaction compaction = {waste_share,
                                  resize_record(NULL, zone->task_count * sizeof(hh_ref *))};
  run_phase(zone, &plan, zone->heaps.count, &compaction);
  run_phase(zone, &update, zone->heaps.count + zone->task_count, &compaction);
  run_phase(zone, &slide, zone->heaps.count + zone->task_count, &compaction);
  free(compaction.new_roots);
}
