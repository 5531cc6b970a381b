/* The slow path of a write of a reference, for hh, seq, stw and dlg. It keeps two invariants: no
 * pointer leads down the hierarchy (merging.c), and every pointer from an old object to a young one
 * is remembered (heaps/remembered_set.h). */
#include "../base/builds.h"
#include "../heaps/checks.h"
#include "../heaps/object.h"
#include "merging.h"

/* Moves the home up, past a heap that is merged or has no object. So a loop that allocates nothing
 * soon writes to its ancestor's array on the fast path. One level at a time keeps the cost of a
 * write constant, however deep the hierarchy. */
static void raise_home(void) {
  struct hh_heap *home = hh_local.home;
  hh_local.home = resolve_heap(home->parent && !heap_bytes(home) ? home->parent : home);
}

/* A heap that was merged is known by its owner's label from now on, which gives writes to the chunk
 * the fast path. Tasks that race here all store labels that lead to the same heap. */
static struct hh_heap *relabel(hh_ref object) {
  uintptr_t label = label_of(object);
  struct hh_heap *heap = resolve_heap(labelled_heap(label));
  if (heap != labelled_heap(label))
    set_label(chunk_of(object), young_label(heap) | (label & HH_OLD));
  return heap;
}

static __attribute__((noinline)) void promote_for(hh_ref object, hh_ref value) {
  struct hh_heap *target = relabel(object), *source = relabel(value);
  if (source->depth > target->depth)
    merge_heaps(source, target);
  raise_home();
}

HH_INLINE void remember(hh_ref object, hh_ref *slot) {
  uintptr_t entry = flag_slot(object, slot);
  if (entry)
    add_entry(&hh_local.leaf->remembered, entry);
}

void hh_write_barrier(hh_ref object, hh_ref *slot, hh_ref value) {
  uintptr_t label = label_of(object);
  if (HAS_PRIVATE_HEAPS && labelled_heap(label) != hh_local.home)
    promote_for(object, value);
  check_pointer(object, value);
  if (label & HH_OLD && !(label_of(value) & HH_OLD))
    remember(object, slot);
}
