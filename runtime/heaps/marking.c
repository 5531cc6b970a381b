/* Parallel marking with a bitmap. A reference waits in a short queue while its object is fetched
 * (Cher, Hosking and Vijaykumar, ASPLOS 2004), so several cache misses are under way at once.
 *
 * Two workers may both find an object unmarked, and both scan it. That is rare, and only counts its
 * bytes twice. */
#include "marking.h"

#include "checks.h"
#include "mark_bits.h"
#include "object.h"
#include "remembered_scan.h"

#define QUEUE_LENGTH 16

HH_INLINE void set_bits(mark_word *word, uint64_t bits, bool racing) {
  if (racing)
    __atomic_fetch_or(word, bits, __ATOMIC_RELAXED);
  else
    *word |= bits;
}

static __attribute__((noinline)) void set_long_run(mark_word *word, unsigned first, size_t words) {
  for (; words; first = 0) {
    size_t here = words < 64 - first ? words : 64 - first;
    set_bits(word++, ~UINT64_C(0) >> (64 - here) << first, true);
    words -= here;
  }
}

/* For any chunk but a small one that is marked already. True if it is now one of those. */
static __attribute__((noinline)) bool mark_chunk(struct collector *collector, struct chunk *chunk,
                                                 hh_ref object) {
  if (load_relaxed(&chunk->state) & CHUNK_MARKED || !in_zone(chunk_heap(chunk)))
    return load_relaxed(&chunk->state) == (CHUNK_SMALL | CHUNK_MARKED);
  uint8_t state = atomic_fetch_or_explicit(&chunk->state, CHUNK_MARKED, memory_order_relaxed);
  if (state == CHUNK_SMALL)
    collector->tally.marked_chunk_bytes += chunk_bytes(chunk);
  if (state & (CHUNK_SMALL | CHUNK_MARKED))
    return state & CHUNK_SMALL;
  collector->tally.large_bytes += chunk_bytes(chunk);
  check_unchanged(object, hh_peek_header(object));
  if (!(state & CHUNK_OPAQUE))
    push_slots(&collector->work, (hh_ref *)object,
               (hh_ref *)object + ref_count(hh_peek_header(object)));
  return false;
}

/* Returns the bytes that it marked. */
HH_INLINE size_t mark(struct collector *collector, struct chunk **page_chunks, mark_word *marks,
                      hh_ref object, bool racing) {
  uintptr_t start = (uintptr_t)hh_header(object);
  struct chunk *chunk = page_chunks[start >> HH_PAGE_SHIFT];
  if (HH_UNLIKELY(load_relaxed(&chunk->state) != (CHUNK_SMALL | CHUNK_MARKED)) &&
      !mark_chunk(collector, chunk, object))
    return 0;
  mark_word *word = marks + start / BYTES_PER_MARK_WORD;
  unsigned bit = mark_bit_of((void *)start);
  if (__atomic_load_n(word, __ATOMIC_RELAXED) >> bit & 1)
    return 0;
  uint64_t header = hh_peek_header(object);
  check_unchanged(object, header);
  size_t fields = field_count(header), refs = ref_count(header);
  if (HH_LIKELY(bit + fields < 64))
    set_bits(word, ((UINT64_C(2) << fields) - 1) << bit, racing);
  else
    set_long_run(word, bit, fields + 1);
  if (refs)
    push_slots(&collector->work, (hh_ref *)object, (hh_ref *)object + refs);
  return object_bytes(fields);
}

HH_INLINE void mark_slots(struct collector *collector, bool racing) {
  struct chunk **page_chunks = chunks_by_page;
  mark_word *marks = (mark_word *)marks_by_address;
  hh_ref queue[QUEUE_LENGTH];
  size_t queued = 0, dequeued = 0, bytes = 0;
  for (size_t visited = 0;;) {
    if (visited < SLOTS_PER_STEP && slots_are_next(&collector->work)) {
      struct work row = pop_slots(&collector->work);
      visited += (size_t)(row.end - row.begin);
      for (hh_ref *slot = row.begin; slot < row.end; slot++) {
        hh_ref object = *slot;
        if (!object)
          continue;
        check_edge(slot);
        __builtin_prefetch(hh_header(object));
        if (queued - dequeued == QUEUE_LENGTH)
          bytes += mark(collector, page_chunks, marks, queue[dequeued++ % QUEUE_LENGTH], racing);
        queue[queued++ % QUEUE_LENGTH] = object;
      }
    } else if (dequeued < queued) {
      bytes += mark(collector, page_chunks, marks, queue[dequeued++ % QUEUE_LENGTH], racing);
    } else {
      break;
    }
  }
  collector->tally.small_bytes += bytes;
}

static void visit_slots(struct collector *collector) {
  if (collector->racing)
    mark_slots(collector, true);
  else
    mark_slots(collector, false);
}

static void push_root(hh_ref *root, void *collector) {
  check_root(root);
  if (*root)
    push_slots(&((struct collector *)collector)->work, root, root + 1);
}

/* First the tasks, then the heaps. All survivors become old, so nothing needs remembering. */
static void visit_index(struct collector *collector, size_t index) {
  struct zone *zone = collector->zone;
  if (index < zone->task_count)
    visit_roots(zone, zone->tasks[index], push_root, collector);
  else
    push_remembered(collector, zone->heaps.items[index - zone->task_count], true);
}

void mark_zone(struct zone *zone) {
  static const struct phase_actions actions = {
      .visit_index = visit_index, .visit_blocks = forget_remembered, .visit_slots = visit_slots};
  run_phase(zone, &actions, zone->task_count + zone->heaps.count, NULL);
}
