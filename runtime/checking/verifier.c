/* The heap verifier: every reference is to a live chunk, and the hierarchy is disentangled. A slot
 * that the write barrier failed to remember shows as a reference to freed memory. */
#include "../chunks/space.h"
#include "../heaps/checks.h"
#include "../heaps/object.h"
#include "report.h"

static bool is_in_space(const void *address) {
  return (uintptr_t)address - (uintptr_t)space.start < space.bytes;
}

static void check_live(const char *what, hh_ref object) {
  if (!is_in_space(hh_header(object)) || (uintptr_t)object % sizeof(uint64_t) || !chunk_of(object))
    report_fault(what, object, "is not an object; is a root missing or uninitialised?");
  if (load_relaxed(&chunk_of(object)->state) == CHUNK_FREE)
    report_fault(what, object, "is in freed memory; is a root missing?");
}

static void check_visible(const char *what, hh_ref object, const struct hh_heap *from) {
  check_live(what, object);
  const struct hh_heap *heap = heap_of(object);
  while (from->depth > heap->depth)
    from = from->parent;
  if (from != heap)
    report_fault(what, object, "is entangled: its heap is not an ancestor");
}

void hh_check_object(hh_ref object) {
  if (!object)
    return;
  require_task("a function on objects");
  check_visible("the reference", object, hh_local.leaf);
}

/* A root may hold the result of a finished sibling, so it need not be visible. */
void check_root(hh_ref *root) {
  hh_ref object = load_slot(root);
  if (object)
    check_live("the root", object);
}

void check_edge(hh_ref *slot) {
  if (is_in_space(slot))
    check_visible("the field", load_slot(slot), chunk_heap(chunk_at(slot)));
}

void check_pointer(hh_ref from, hh_ref to) {
  if (to)
    check_visible("the stored reference", to, heap_of(from));
}
