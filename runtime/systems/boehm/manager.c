/* The Boehm-Demers-Weiser collector as a memory manager; docs/systems.md gives the reasons for
 * its tuning. */
#include "../base/sizes.h"
#include "boehm.h"

#include <stdio.h>
#include <stdlib.h>

_Static_assert(HH_BOEHM_UNSCANNED == GC_I_PTRFREE && HH_BOEHM_SCANNED == GC_I_NORMAL,
               "the kinds are the collector's");
_Static_assert(GC_GRANULE_BYTES == 16, "the sizes are the collector's");

enum { BLOCK_BYTES = 4096 }; /* about what one refill takes */

__thread struct hh_free_lists hh_free_lists;

const char *hh_foreign_library(void) {
  static char name[64];
  unsigned version = GC_get_version();
  snprintf(name, sizeof name, "bdwgc %u.%u.%u", version >> 16, version >> 8 & 255, version & 255);
  return name;
}

void *hh_boehm_refill(int kind, size_t granules) {
  roots_forget_joined_result();
  hh_serve_thieves();
  if (kind == HH_BOEHM_SCANNED)
    collections_note_scanned(BLOCK_BYTES);
  void **first = &hh_free_lists.first[kind][granules];
  GC_generic_malloc_many(granules * GC_GRANULE_BYTES, kind, first);
  return *first;
}

uint64_t *hh_boehm_allocate_large(int kind, size_t words) {
  roots_forget_joined_result();
  if (kind == HH_BOEHM_SCANNED)
    collections_note_scanned(words * 8);
  return GC_malloc_kind(words * 8, kind);
}

static void start_collector(void) {
  /* The only way to stop it returning free blocks, which would split their huge pages. */
  setenv("GC_UNMAP_THRESHOLD", "0", false);
  /* Otherwise every object grows by a byte, and a pair from 16 bytes to 32. Pointers on a stack
   * may still point anywhere inside an object. */
  GC_set_all_interior_pointers(false);
  GC_set_markers_count((unsigned)min_size(hhrt.worker_count, hhrt.processors));
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_INIT();
  GC_register_displacement(sizeof(uint64_t)); /* an array's fields follow its length */
  GC_set_max_retries(1);                      /* at the heap limit, collect before failing */
  roots_install();
  collections_install();
  GC_allow_register_threads();
}

/* The collector cannot be restarted, so a later run keeps the first one's marker threads. */
hh_status manager_start(void) {
  if (!GC_is_init_called())
    start_collector();
  GC_set_max_heap_size(hhrt.options.max_heap_bytes);
  return HH_OK;
}

void manager_stop(void) {}
void manager_start_worker(struct worker *worker) {
  roots_add_worker(worker);
}
void manager_stop_worker(struct worker *worker) {
  roots_remove_worker(worker);
}
