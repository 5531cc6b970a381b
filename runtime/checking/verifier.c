/* The heap verifier: every reference is to a live chunk, and the hierarchy is disentangled. */
#include "../chunks/space.h"
#include "../heaps/heap.h"
#include "../heaps/object.h"
#include "checking.h"

#include <stdio.h>
#include <stdlib.h>

/* Aborts, so that a debugger or a core file shows the place. */
static _Noreturn void report(const char *what, hh_ref object, const char *fault) {
  fprintf(stderr, "hiheap: check failed: %s %p %s (HH_STRESS_SEED=%ju, %u workers)\n", what,
          (void *)object, fault, (uintmax_t)hhrt.options.stress_seed, hhrt.worker_count);
  abort();
}

static void check_live(const char *what, hh_ref object) {
  uintptr_t offset = (uintptr_t)object - sizeof(uint64_t) - (uintptr_t)space.start;
  if (offset >= space.bytes || offset % sizeof(uint64_t) || !chunk_of(object))
    report(what, object, "is not an object; is a root missing or uninitialised?");
  if (load_relaxed(&chunk_of(object)->state) == CHUNK_FREE)
    report(what, object, "is in freed memory; is a root missing?");
}

static void check_visible(const char *what, hh_ref object, const struct hh_heap *from) {
  check_live(what, object);
  const struct hh_heap *heap = heap_of(object);
  while (from->depth > heap->depth)
    from = from->parent;
  if (from != heap && heap->depth > 0)
    report(what, object, "is entangled: its heap is not an ancestor");
}

void hh_check_object(hh_ref object) {
  if (!object)
    return;
  require_task("a function on objects");
  check_visible("the reference", object, hh_local.leaf);
  uint64_t header = hh_peek_header(object);
  /* Heaps without a parent, as stw's are, share a stamp and never consult it. */
  if (hh_local.leaf->parent && (uint16_t)header == hh_local.leaf_tag && ref_count(header) &&
      heap_of(object) != hh_local.leaf)
    report("the reference", object, "has the leaf's stamp, and is in another heap");
}

/* A root may hold the result of a finished sibling, so it need not be visible. */
void check_root(hh_ref object) {
  check_live("the root", object);
}

void check_edge(hh_ref *slot) {
  check_visible("the field", *slot, chunk_heap(chunk_at(slot)));
}

void check_pointer(hh_ref from, hh_ref to) {
  if (to)
    check_visible("the stored reference", to, heap_of(from));
}
