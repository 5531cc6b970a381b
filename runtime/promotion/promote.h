/* Promotion: copying objects up the hierarchy, so that no pointer points down (Figure 7). */
#ifndef PROMOTE_H
#define PROMOTE_H

#include "../heaps/heap.h"
#include "../heaps/object.h"
#include "../scheduler/worker.h"
#include "buffers.h"

/* Waits while the object is forwarded to a copy that its promoter has not finished. */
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

/* The common case: a small object in the writer's own leaf that points to nothing below the
 * target. Nobody else can see it, so this takes no lock and no atomic instruction. */
static inline bool is_lone_local(hh_ref object, const struct hh_heap *target) {
  if (!hh_is_local(object))
    return false;
  uint64_t header = hh_peek_header(object);
  if (field_count(header) >= HH_LARGE_FIELDS)
    return false;
  for (size_t i = 0; i < ref_count(header); i++)
    if (lies_below(((hh_ref *)object)[i], target))
      return false;
  return true;
}

/* Returns a copy of `object` in `target` or above it. `target` is an ancestor of the leaf. */
HH_INLINE hh_ref promote(hh_ref object, struct hh_heap *target) {
  if (!lies_below(object, target))
    return object;
  if (!is_lone_local(object, target) || observing(HH_EVENT_PROMOTION))
    return promote_graph(object, target);
  uint64_t header = hh_peek_header(object);
  size_t bytes = object_bytes(field_count(header));
  hh_ref copy = copy_object(room_in(target, bytes), object, header);
  store_header(object, forwarding_to(copy));
  count_up(COUNT_PROMOTIONS, 1);
  count_up(COUNT_PROMOTED_BYTES, bytes);
  return copy;
}

#endif
