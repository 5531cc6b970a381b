/* The paper's promotion (Figure 7), for hh-paper: objects are copied up the hierarchy, and leave
 * forwarding addresses behind. */
#ifndef PROMOTE_H
#define PROMOTE_H

#include "../../heaps/heap.h"
#include "../../heaps/object.h"
#include "../../scheduler/worker.h"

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

/* Returns a copy of `object` in `target` or above it. The caller has locked the path of heaps from
 * the object's to `target`. */
hh_ref promote(hh_ref object, struct hh_heap *target);

#endif
