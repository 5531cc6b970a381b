/* The paper's cheneyCopy (Figure 14), for any number of heaps and workers, and depth first. Each
 * live young object is copied to a new old chunk of its own heap, and leaves a forwarding address.
 * The search starts from the roots and the remembered sets, and stops at old objects and at those
 * outside the zone.
 *
 * A large object is marked and stays where it is. In the paper's family all objects are young, and
 * large ones are copied too.
 *
 * Two workers must not both copy an object. Objects that are copied in turn are mostly neighbours,
 * so a worker holds the whole chunk, and one atomic instruction serves many objects. If it changes
 * chunks too often, it marks them as contested, and all forward their objects by compare-and-swap.
 */
#include "copying.h"

#include "../base/sizes.h"
#include "checks.h"
#include "object.h"
#include "remembered_scan.h"

/* Few slots may lead to long objects, so to-space counts towards a step too. */
#define BYTES_PER_SLOT (CHECKING ? PAGE_BYTES : 32)
#define HOLDS_PER_STEP (CHECKING ? 2 : 64)

/* The state of one step. */
struct copier {
  struct collector *collector;
  struct chunk *held;
  uint32_t holds_left;
  size_t slots_wanted;
  /* The heap that the last copy went to, and the room in its to-space. */
  struct hh_heap *heap;
  char *frontier, *limit;
  /* The chunk that it came from, if no other worker copies from that now. */
  uintptr_t source, source_bytes;
};

static void save_cursor(struct copier *copier) {
  if (!copier->heap)
    return;
  struct buffer *buffer = &output_for(copier->collector, copier->heap)->buffer;
  copier->collector->tally.copied_bytes += (size_t)(copier->frontier - buffer->frontier);
  buffer->frontier = copier->frontier;
}

static __attribute__((noinline)) void make_room(struct copier *copier, struct hh_heap *heap,
                                                size_t bytes) {
  save_cursor(copier);
  struct output *output = output_for(copier->collector, heap);
  if (buffer_room(&output->buffer) < bytes) {
    close_buffer(output);
    output->open_chunk = refill_buffer(&output->buffer, old_label(heap), bytes);
    copier->slots_wanted =
        excess(copier->slots_wanted, buffer_room(&output->buffer) / BYTES_PER_SLOT);
  }
  copier->heap = heap;
  copier->frontier = output->buffer.frontier;
  copier->limit = output->buffer.limit;
  copier->source_bytes = 0;
}

static void release_chunk(struct copier *copier) {
  /* Pairs with the load in hold_chunk: the next holder sees what this one forwarded. */
  if (copier->held)
    store_release(&copier->held->state, load_relaxed(&copier->held->state) & CHUNK_KIND);
  copier->held = NULL;
  copier->source_bytes = 0;
}

/* Returns once the chunk is contested, or held by this worker. One that waits holds nothing. */
static __attribute__((noinline)) void hold_chunk(struct copier *copier, struct chunk *chunk) {
  release_chunk(copier);
  bool holding = copier->holds_left || load_relaxed(&chunk->state) & CHUNK_LARGE;
  for (uint32_t turns = 0;; spin(&turns)) {
    uint8_t state = load_acquire(&chunk->state);
    if (state & CHUNK_CONTESTED)
      return;
    if (!(state & CHUNK_HELD) &&
        atomic_compare_exchange_strong(&chunk->state, &state,
                                       state | (holding ? CHUNK_HELD : CHUNK_CONTESTED)))
      break;
  }
  copier->held = holding ? chunk : NULL;
  copier->holds_left -= copier->holds_left != 0;
}

static __attribute__((noinline)) void mark_large(struct collector *collector, struct chunk *chunk,
                                                 hh_ref object) {
  uint8_t state = atomic_fetch_or_explicit(&chunk->state, CHUNK_MARKED, memory_order_relaxed);
  if (state & CHUNK_MARKED)
    return;
  check_unchanged(object, hh_peek_header(object));
  if (state & CHUNK_OPAQUE)
    return;
  size_t refs = ref_count(hh_peek_header(object));
  push_slots(&collector->work, (hh_ref *)object, (hh_ref *)object + refs);
}

static __attribute__((noinline)) hh_ref copy_large(struct copier *copier, struct hh_heap *heap,
                                                   hh_ref object, uint64_t header) {
  size_t bytes = object_bytes(field_count(header));
  struct chunk *chunk = new_large_chunk(old_label(heap), bytes, ref_count(header) == 0);
  add_chunk(&output_for(copier->collector, heap)->survivors.chunks, chunk);
  copier->collector->tally.copied_bytes += bytes;
  copier->slots_wanted = excess(copier->slots_wanted, bytes / BYTES_PER_SLOT);
  hh_ref copy = copy_object((char *)hh_header(large_object(chunk)), object, header);
  store_header(object, forwarding_to(copy));
  push_slots(&copier->collector->work, (hh_ref *)copy, (hh_ref *)copy + ref_count(header));
  return copy;
}

static bool is_field(const hh_ref *slot) {
  return (uintptr_t)slot - (uintptr_t)space.start < space.bytes;
}

/* Returns what the slot should hold, for a young object. In hh-paper a forwarding address may be a
 * promotion's, and lead to another young object. */
static __attribute__((noinline)) hh_ref forward(struct copier *copier, hh_ref *slot,
                                                hh_ref object) {
  struct collector *collector = copier->collector;
  for (;;) {
    struct chunk *chunk = chunk_of(object);
    uintptr_t label = label_of(object);
    if (label & HH_OLD)
      return object;
    struct hh_heap *heap = resolve_heap(labelled_heap(label));
    if (!in_zone(heap)) {
      if (!AS_PUBLISHED && is_field(slot))
        remember_outer_slot(collector, slot);
      return object;
    }
    /* Pairs with the swap in hold_chunk, which follows the last holder's release. */
    uint8_t state = load_acquire(&chunk->state);
    if (!AS_PUBLISHED && state & CHUNK_LARGE) {
      if (!(state & CHUNK_MARKED))
        mark_large(collector, chunk, object);
      return object;
    }
    uint64_t header = load_header(object);
    if (header & HH_FORWARDED) {
      object = forwarded_to(header);
      if (!HH_PROMOTES_BY_COPYING)
        return object;
      continue;
    }
    bool exclusive = !collector->racing || chunk == copier->held;
    if (!exclusive && !(state & CHUNK_CONTESTED)) {
      hold_chunk(copier, chunk);
      continue;
    }
    check_unchanged(object, header);
    if (AS_PUBLISHED && state & CHUNK_LARGE)
      return copy_large(copier, heap, object, header);
    size_t bytes = object_bytes(field_count(header));
    if (heap != copier->heap || (size_t)(copier->limit - copier->frontier) < bytes)
      make_room(copier, heap, bytes);
    hh_ref copy = copy_object(copier->frontier, object, header);
    hh_check_window();
    if (exclusive) {
      store_header(object, forwarding_to(copy));
      copier->source = (uintptr_t)chunk_start(chunk);
      copier->source_bytes = chunk_bytes(chunk);
    } else if (!replace_header(object, header, forwarding_to(copy))) {
      continue;
    }
    copier->frontier += bytes;
    if (ref_count(header))
      push_slots(&collector->work, (hh_ref *)copy, (hh_ref *)copy + ref_count(header));
    return copy;
  }
}

/* The two common cases need no call: the object is old, or it is a short one in the same chunk as
 * the last. `frontier` and `work` are the caller's registers. */
HH_INLINE void forward_slot(struct copier *copier, char **frontier, struct worklist *work,
                            hh_ref *slot, hh_ref object) {
  if (HH_LIKELY((uintptr_t)hh_header(object) - copier->source < copier->source_bytes)) {
    if (!*frontier)
      __builtin_unreachable(); /* a copier has a source only once it has copied */
    uint64_t header = hh_peek_header(object);
    if (HH_LIKELY(!(header & HH_FORWARDED) && field_count(header) - 1 < FEW_FIELDS &&
                  *frontier + object_bytes(FEW_FIELDS) <= copier->limit &&
                  work->top != work->limit)) {
      check_unchanged(object, header);
      prefetch_older(object);
      __builtin_prefetch(*frontier + 512, 1);
      hh_ref copy = copy_object(*frontier, object, header);
      *frontier += object_bytes(field_count(header));
      store_header(object, forwarding_to(copy));
      store_slot(slot, copy);
      if (ref_count(header))
        *work->top++ = (struct work){(hh_ref *)copy, (hh_ref *)copy + ref_count(header)};
      if (ref_count(header) > 1) {
        __builtin_prefetch((void *)(((uintptr_t *)object)[0] - 8));
        __builtin_prefetch((void *)(((uintptr_t *)object)[1] - 8));
      }
      return;
    }
  } else if (label_of(object) & HH_OLD) {
    return;
  }
  copier->frontier = *frontier;
  copier->collector->work = *work;
  hh_ref moved = forward(copier, slot, object);
  *frontier = copier->frontier;
  *work = copier->collector->work;
  /* Tasks outside the zone may be reading a root that points outside it. */
  if (moved != object)
    store_slot(slot, moved);
}

static void forward_slots(struct collector *collector) {
  struct copier copier = {
      .collector = collector, .holds_left = HOLDS_PER_STEP, .slots_wanted = SLOTS_PER_STEP};
  struct worklist work = collector->work;
  char *frontier = NULL;
  for (size_t visited = 0; visited < copier.slots_wanted && slots_are_next(&work);) {
    struct work row = pop_slots(&work);
    visited += (size_t)(row.end - row.begin);
    for (hh_ref *slot = row.begin; slot < row.end; slot++) {
      hh_ref object = load_slot(slot);
      if (!object)
        continue;
      prefetch_ahead(slot, row.end);
      check_edge(slot);
      forward_slot(&copier, &frontier, &work, slot, object);
    }
  }
  collector->work = work;
  copier.frontier = frontier;
  save_cursor(&copier);
  release_chunk(&copier);
}

HH_INLINE void push_if_young(hh_ref *root, void *collector) {
  check_root(root);
  hh_ref object = load_slot(root);
  if (object && !(label_of(object) & HH_OLD))
    push_slots(&((struct collector *)collector)->work, root, root + 1);
}

/* First the tasks, then the heaps. */
static void visit_index(struct collector *collector, size_t index) {
  struct zone *zone = collector->zone;
  if (index < zone->task_count) {
    visit_roots(zone, zone->tasks[index], push_if_young, collector);
    return;
  }
  struct hh_heap *heap = zone->heaps.items[index - zone->task_count];
  push_remembered(collector, heap, heap != zone->top);
}

void copy_survivors(struct zone *zone) {
  static const struct phase_actions actions = {
      .visit_index = visit_index, .visit_blocks = scan_remembered, .visit_slots = forward_slots};
  run_phase(zone, &actions, zone->task_count + (AS_PUBLISHED ? 0 : zone->heaps.count), NULL);
}
