#include "copying.h"

#include "../base/sizes.h"
#include "../checking/checking.h"
#include "imagined_helpers.h"
#include "object.h"
#include "worklist.h"

#include <stdlib.h>

/* Longer rows of references are halved, so that they can be shared. */
#define SLOTS_PER_STEP (CHECKING ? 4 : 512)
/* Slots visited between offers to share. Waking a helper costs about as much as these take. */
#define SLOTS_PER_OFFER (CHECKING ? 8 : 8192)
/* Few slots may lead to long objects, so to-space counts too: this much of it as one slot. */
#define BYTES_PER_SLOT (CHECKING ? PAGE_BYTES : 32)
/* A copier that changes chunks more often than this between offers gains nothing by holding. */
#define HOLDS_PER_OFFER (CHECKING ? 2 : 256)

struct copying {
  struct work_pool pool; /* first, so that its job leads here */
  const struct zone *zone;
  _Atomic uint64_t copied_bytes;
};

/* One copier's to-space for one heap. */
struct to_space {
  struct buffer buffer;
  struct chunk_list chunks;
  size_t copied_bytes, scanned_bytes;
};

struct copier {
  struct copying *copying;
  struct worklist work;
  struct to_space *spaces; /* in the zone's order */
  bool racing;             /* whether there may be other copiers */
  struct chunk *held;
  uint32_t holds_left;
  size_t slots_wanted; /* before the next offer */
};

/* What the inner loop keeps in registers. Objects that are copied in turn mostly share a heap, and
 * the processor runs ahead on that guess. */
struct cursor {
  struct chunk **page_chunks;
  struct hh_heap *heap;
  char *frontier, *limit; /* of that heap's to-space */
};

static struct to_space *space_for(const struct copier *copier, const struct hh_heap *heap) {
  return &copier->spaces[heap->zone_position - 1];
}

HH_INLINE void put_down(struct copier *copier, const struct cursor *cursor) {
  if (!cursor->heap)
    return;
  struct to_space *space = space_for(copier, cursor->heap);
  space->copied_bytes += (size_t)(cursor->frontier - space->buffer.frontier);
  space->buffer.frontier = cursor->frontier;
}

static __attribute__((noinline)) const struct buffer *room_for(struct copier *copier,
                                                               struct hh_heap *heap, size_t bytes) {
  struct to_space *space = space_for(copier, heap);
  size_t most_pages = chunk_pages_for(load_relaxed(&space->chunks.bytes));
  if (buffer_room(&space->buffer) < bytes) {
    append_chunk(&space->chunks, refill_buffer(&space->buffer, heap, bytes, most_pages));
    copier->slots_wanted =
        excess(copier->slots_wanted, buffer_room(&space->buffer) / BYTES_PER_SLOT);
  }
  return &space->buffer;
}

static __attribute__((noinline)) void acquit(struct copier *copier, struct chunk *chunk,
                                             hh_ref object, uint64_t header) {
  if (!(atomic_exchange(&chunk->state, CHUNK_LARGE) & CHUNK_CONDEMNED))
    return;
  const struct hh_heap *heap = load_relaxed(&chunk->heap);
  size_t refs = ref_count(header);
  store_header(object, with_stamp(header, heap->stamp));
  space_for(copier, heap)->scanned_bytes += refs * sizeof(hh_ref);
  push_slots(&copier->work, (hh_ref *)object, (hh_ref *)object + refs);
}

static void let_go(struct copier *copier) {
  /* Pairs with the loads in approach: the next holder sees what this one forwarded. */
  if (copier->held)
    store_release(&copier->held->state, CHUNK_SMALL | CHUNK_CONDEMNED);
  copier->held = NULL;
}

/* Returns once the chunk is contested, or held by this copier. Objects that are copied in turn are
 * mostly neighbours, so one atomic instruction serves many. A copier that waits holds nothing. */
static __attribute__((noinline)) void approach(struct copier *copier, struct chunk *chunk) {
  let_go(copier);
  uint8_t mark = copier->holds_left ? CHUNK_HELD : CHUNK_CONTESTED;
  for (uint32_t turns = 0;; spin(&turns)) {
    uint8_t state = load_acquire(&chunk->state);
    if (state & CHUNK_CONTESTED)
      return;
    if (!(state & CHUNK_HELD) &&
        atomic_compare_exchange_strong(&chunk->state, &state, state | mark))
      break;
  }
  if (mark == CHUNK_HELD) {
    copier->held = chunk;
    copier->holds_left--;
  }
}

/* The paper's cheneyCopy for one object. A forwarding address may be a promoter's or a copier's;
 * either way the chain is followed until it leaves the condemned chunks. */
HH_INLINE hh_ref evacuate(struct copier *copier, struct cursor *cursor, hh_ref object,
                          bool racing) {
  for (;;) {
    struct chunk *chunk = cursor->page_chunks[(uintptr_t)hh_header(object) >> HH_PAGE_SHIFT];
    uint8_t state = load_relaxed(&chunk->state);
    if (!(state & CHUNK_CONDEMNED))
      return object;
    if (state & CHUNK_OPAQUE) { /* promoters never copy these, so it is not forwarded */
      store_relaxed(&chunk->state, CHUNK_LARGE | CHUNK_OPAQUE);
      return object;
    }
    uint64_t header = load_header(object);
    if (header & HH_FORWARDED) {
      object = forwarded_to(header);
      continue;
    }
    size_t refs = ref_count(header);
    if (HH_UNLIKELY(state & CHUNK_LARGE)) {
      acquit(copier, chunk, object, header);
      return object;
    }
    bool exclusive = !racing || chunk == copier->held;
    if (HH_UNLIKELY(!exclusive && !(state & CHUNK_CONTESTED))) {
      approach(copier, chunk);
      continue;
    }
    struct hh_heap *heap = load_relaxed(&chunk->heap);
    if (!heap)
      __builtin_unreachable(); /* so a new cursor, which has none, always gets room */
    size_t bytes = object_bytes(field_count(header));
    if (HH_UNLIKELY(heap != cursor->heap || (size_t)(cursor->limit - cursor->frontier) < bytes)) {
      put_down(copier, cursor);
      const struct buffer *buffer = room_for(copier, heap, bytes);
      *cursor = (struct cursor){cursor->page_chunks, heap, buffer->frontier, buffer->limit};
    }
    hh_ref copy = copy_object(cursor->frontier, object, with_stamp(header, heap->stamp));
    hh_check_window();
    if (exclusive)
      store_header(object, forwarding_to(copy));
    else if (!replace_header(object, header, forwarding_to(copy)))
      continue;
    cursor->frontier += bytes;
    if (refs)
      push_slots(&copier->work, (hh_ref *)copy, (hh_ref *)copy + refs);
    return copy;
  }
}

HH_INLINE void visit_some(struct copier *copier, bool racing) {
  struct worklist *work = &copier->work;
  struct cursor cursor = {.page_chunks = chunks_by_page};
  copier->holds_left = HOLDS_PER_OFFER;
  copier->slots_wanted = SLOTS_PER_OFFER;
  for (size_t visited = 0; visited < copier->slots_wanted && work->top != work->bottom;) {
    struct slots slots = *--work->top;
    while (HH_UNLIKELY(slots.end - slots.begin > SLOTS_PER_STEP)) {
      hh_ref *middle = slots.begin + (slots.end - slots.begin) / 2;
      push_slots(work, middle, slots.end);
      slots.end = middle;
    }
    visited += (size_t)(slots.end - slots.begin);
    for (hh_ref *slot = slots.begin; slot < slots.end; slot++) {
      hh_ref object = *slot;
      if (!object)
        continue;
      prefetch_ahead(slot, slots.end);
      check_edge(slot);
      hh_ref moved = evacuate(copier, &cursor, object, racing);
      if (moved != object)
        *slot = moved;
    }
  }
  put_down(copier, &cursor);
  let_go(copier);
}

/* For a span: one worker does what a helper for each offer would, winding the clock back. */
static void drain_as_many(struct copier *copier) {
  struct imagined_helpers helpers = {0};
  do {
    while (copier->work.top != copier->work.bottom) {
      visit_some(copier, false);
      imagine_sharing(&helpers, &copier->work);
    }
  } while (become_next_helper(&helpers, &copier->work));
}

static void drain(struct copier *copier) {
  if (hhrt.options.measure_span && copier->copying->zone->parallel)
    drain_as_many(copier);
  while (copier->work.top != copier->work.bottom) {
    if (copier->racing)
      visit_some(copier, true);
    else
      visit_some(copier, false);
    if (copier->copying->zone->parallel && share_work(&copier->copying->pool, &copier->work))
      copier->racing = true;
  }
  finish_work(&copier->copying->pool);
}

/* Tasks outside the zone may be reading a root that points outside it, so that is not written. */
static void visit_root(struct copier *copier, hh_ref *root) {
  if (!*root)
    return;
  check_root(*root);
  struct cursor cursor = {.page_chunks = chunks_by_page};
  hh_ref moved = evacuate(copier, &cursor, *root, false);
  put_down(copier, &cursor);
  if (moved != *root)
    *root = moved;
}

static void visit_roots(struct copier *copier, const struct task *task, uint32_t level) {
  for (hh_ref **root = task->roots_begin; root != task->roots_end; root++)
    visit_root(copier, *root);
  for (struct offer *offer = task->offers_begin; offer != task->offers_end; offer++) {
    if (offer->level >= level && offer->result_is_ref) {
      hh_ref result = (hh_ref)offer->result;
      visit_root(copier, &result);
      offer->result = (uintptr_t)result;
    }
  }
}

static struct copier start_copier(struct copying *copying, bool racing) {
  size_t bytes = copying->zone->heap_count * sizeof(struct to_space);
  return (struct copier){
      .copying = copying, .spaces = memset(resize_record(NULL, bytes), 0, bytes), .racing = racing};
}

static void stop_copier(struct copier *copier) {
  const struct zone *zone = copier->copying->zone;
  uint64_t copied_bytes = 0;
  for (size_t i = 0; i < zone->heap_count; i++) {
    struct to_space *space = &copier->spaces[i];
    struct hh_heap *heap = zone->heaps[i];
    if (!space->chunks.first && !space->scanned_bytes)
      continue;
    copied_bytes += space->copied_bytes;
    spin_lock(&heap->lock);
    splice_chunks(&heap->chunks, &space->chunks);
    heap->survivors.cost += space->copied_bytes + space->scanned_bytes / 2;
    if (buffer_room(&space->buffer) > buffer_room(&heap->buffer)) {
      heap->buffer.frontier = space->buffer.frontier;
      heap->buffer.limit = space->buffer.limit;
    }
    spin_unlock(&heap->lock);
  }
  atomic_fetch_add(&copier->copying->copied_bytes, copied_bytes);
  free(copier->spaces);
  free(copier->work.bottom);
}

static void help_copy(struct job *job) {
  struct copier copier = start_copier((struct copying *)job, true);
  while (await_work(&copier.copying->pool, &copier.work, true))
    drain(&copier);
  stop_copier(&copier);
}

uint64_t copy_survivors(const struct zone *zone) {
  struct copying copying = {.pool = {.job.help = help_copy, .busy = 1}, .zone = zone};
  struct copier copier = start_copier(&copying, false);
  for (size_t i = 0; i < zone->task_count; i++)
    visit_roots(&copier, zone->tasks[i], zone->level);
  do
    drain(&copier);
  while (copier.racing && await_work(&copying.pool, &copier.work, false));
  dismiss_helpers(&copying.pool.job);
  stop_copier(&copier);
  free(copying.pool.list.bottom);
  return atomic_load(&copying.copied_bytes);
}
