/* The slow path of a write of a reference, for hh, seq, stw and dlg. It keeps two invariants: no
 * pointer leads down the hierarchy (merging.c), and every pointer from an old object to a young one
 * is remembered (heaps/remembered_set.h). */
#include "../base/builds.h"
#include "../heaps/checks.h"
#include "../heaps/object.h"
#include "merging.h"

/* A heap that was merged is known by its owner's label from now on, which gives writes to the chunk
 * the fast path. Tasks that race here all store labels that lead to the same heap. */
static __attribute__((noinline)) void promote_for(hh_ref object, hh_ref value) {
  struct chunk *chunk = chunk_of(object);
  uintptr_t label = load_relaxed(&chunk->label);
  struct hh_heap *target = resolve_heap(labelled_heap(label));
  if (target != labelled_heap(label))
    store_relaxed(&chunk->label, young_label(target) | (label & HH_OLD));
  promote(value, target);
  hh_local.home = resolve_heap(hh_local.leaf);
}

HH_INLINE void remember(hh_ref object, hh_ref *slot, hh_ref value) {
  if (load_relaxed(&chunk_of(value)->label) & HH_OLD)
    return;
  uintptr_t entry = flag_slot(object, slot);
  if (entry)
    add_entry(&hh_local.leaf->remembered, entry);
}

/* False if the object is in the task's home, or has the same heap as the value. */
HH_INLINE bool may_point_down(const struct hh_heap *heap, hh_ref value) {
  return heap != hh_local.home &&
         (is_merged(heap) || heap != labelled_heap(load_relaxed(&chunk_of(value)->label)));
}

void hh_write_barrier(hh_ref object, hh_ref *slot, hh_ref value) {
  uintptr_t label = load_relaxed(&chunk_at(object)->label);
  if (HAS_PRIVATE_HEAPS && may_point_down(labelled_heap(label), value))
    promote_for(object, value);
  check_pointer(object, value);
  if (label & HH_OLD)
    remember(object, slot, value);
}
