/* Promotion: copying objects up the hierarchy, so that no pointer points down (Figure 7). */
#ifndef PROMOTE_H
#define PROMOTE_H

#include "../heaps/heap.h"
#include "../heaps/object.h"
#include "../scheduler/worker.h"
#include "buffers.h"

/* Waits until no promoter is at work on the object, and returns its header. */
uint64_t await_copy(hh_ref object);

static inline uint64_t settled_header(hh_ref object) {
  uint64_t header = load_header(object);
  bool pending = (header & (HH_FORWARDED | HH_BUSY)) == (HH_FORWARDED | HH_BUSY);
  return HH_UNLIKELY(pending) ? await_copy(object) : header;
}

/* The last copy in the chain, which alone has the current values of mutable fields (Figure 6). */
static inline hh_ref find_master(hh_ref object) {
  for (uint64_t header; HH_UNLIKELY((header = settled_header(object)) & HH_FORWARDED);)
    object = forwarded_to(header);
  return object;
}

static inline bool lies_below(hh_ref object, const struct hh_heap *heap) {
  return object && heap_of(object)->depth > heap->depth;
}

hh_ref promote_graph(hh_ref object, struct hh_heap *target);

/* A chunk's heap, or an alias that is deeper than that. */
static inline struct hh_heap *label_of(hh_ref object) {
  return load_relaxed(&chunk_of(object)->heap);
}

/* The common promotion: a few words in the writer's own leaf that point to nothing below the
 * target, which is the same as last time. Nobody else can see them, so this takes no lock, no
 * atomic instruction and no call. Returns NULL in any other case. */
HH_INLINE hh_ref promote_lone(hh_ref object, const struct hh_heap *target) {
  struct buffer *buffer = &promotion_buffers.open->buffer;
  if (target != promotion_buffers.open->heap || label_of(object) != hh_local.leaf ||
      observing(HH_EVENT_PROMOTION))
    return NULL;
  uint64_t header = hh_peek_header(object);
  size_t bytes = object_bytes(field_count(header));
  if (header & HH_FORWARDED || field_count(header) > FEW_FIELDS || buffer_room(buffer) < bytes)
    return NULL;
  const hh_ref *fields = (hh_ref *)object;
  for (size_t refs = ref_count(header); refs > 0; refs--, fields++)
    if (*fields && label_of(*fields)->depth > target->depth)
      return NULL;
  char *start = buffer->frontier;
  buffer->frontier += bytes;
  hh_ref copy = copy_object(start, object, with_stamp(header, NO_STAMP));
  store_header(object, forwarding_to(copy));
  count_up(COUNT_PROMOTIONS, 1);
  count_up(COUNT_PROMOTED_BYTES, bytes);
  return copy;
}

/* Returns a copy of `object` in `target` or above it. `target` is an ancestor of the leaf. */
HH_INLINE hh_ref promote(hh_ref object, struct hh_heap *target) {
  if (!lies_below(object, target))
    return object;
  hh_ref copy = promote_lone(object, target);
  return copy ? copy : promote_graph(object, target);
}

#endif
