/* The slow path of a write of a reference, for hh, seq, stw and dlg. It keeps two invariants: no
 * pointer leads down the hierarchy (merging.c), and every pointer from an old object to a young one
 * is remembered (heaps/remembered_set.h). */
#include "../base/builds.h"
#include "../heaps/checks.h"
#include "../heaps/object.h"
#include "merging.h"

static __attribute__((noinline)) void remember(hh_ref object, hh_ref *slot) {
  uintptr_t entry = flag_slot(object, slot);
  if (entry)
    add_entry(&hh_local.leaf->remembered, entry);
}

HH_INLINE void remember_if_needed(hh_ref object, hh_ref *slot, uintptr_t object_label,
                                  uintptr_t value_label) {
  /* Only a large object's cards are ever flagged, so this needs no test of the size. */
  if (object_label & ~value_label & HH_OLD && !__atomic_load_n(card_flag(slot), __ATOMIC_RELAXED))
    remember(object, slot);
}

static __attribute__((noinline)) void promote_and_remember(hh_ref object, hh_ref *slot,
                                                           hh_ref value) {
  struct chunk *chunk = chunk_of(object);
  struct hh_heap *target = chunk_heap(chunk);
  uintptr_t label = load_relaxed(&chunk->label);
  promote(value, target);
  check_pointer(object, value);
  /* What a join brought into the leaf gets the leaf's label, and with it the fast path. */
  if (target == hh_local.leaf)
    store_relaxed(&chunk->label, young_label(target) | (label & HH_OLD));
  remember_if_needed(object, slot, label, load_relaxed(&chunk_of(value)->label));
}

/* One step along the chain of merges, which is mostly all of it. */
HH_INLINE const struct hh_heap *likely_heap(uintptr_t label) {
  const struct hh_heap *heap = labelled_heap(label), *next = load_acquire(&heap->merged_into);
  return next ? next : heap;
}

/* First the case that needs no call, and so no stack frame: the two objects are in the same heap.
 */
void hh_write_barrier(hh_ref object, hh_ref *slot, hh_ref value) {
  uintptr_t object_label = load_relaxed(&chunk_at(object)->label);
  uintptr_t value_label = load_relaxed(&chunk_of(value)->label);
  if (HAS_PRIVATE_HEAPS && HH_UNLIKELY(likely_heap(object_label) != likely_heap(value_label)))
    promote_and_remember(object, slot, value);
  else
    remember_if_needed(object, slot, object_label, value_label);
}
