/* The Boehm-Demers-Weiser collector as a memory manager: a conservative mark-sweep collector that
 * stops all workers and marks in parallel. docs/baselines.md gives the reasons for its tuning. */
#include "../../base/sizes.h"
#include "../../scheduler/clearing.h"
#include "../malloc/notes.h"
#include "boehm.h"

#include <stdio.h>
#include <stdlib.h>

_Static_assert(HH_BOEHM_UNSCANNED == GC_I_PTRFREE && HH_BOEHM_SCANNED == GC_I_NORMAL,
               "the kinds are the collector's");
_Static_assert(GC_GRANULE_BYTES == 16, "the sizes are the collector's");

enum { BLOCK_BYTES = 4096 }; /* about what one refill takes */
enum { MOST_RETRIES = 4 };

__thread struct hh_free_lists hh_free_lists;

/* Scanned, but not cleared by the collector, so that several workers can share that. If a
 * collection comes first, the old contents at worst keep some garbage alive. */
static int uncleared_kind;

const char *hh_foreign_library(void) {
  static char name[64];
  unsigned version = GC_get_version();
  snprintf(name, sizeof name, "bdwgc %u.%u.%u", version >> 16, version >> 8 & 255, version & 255);
  return name;
}

/* At its limit the collector does not always collect before it fails, and other workers may take
 * what a collection has freed. So an allocation fails only after several more collections. */
static bool collect_and_retry(uint32_t *failures) {
  if (++*failures > MOST_RETRIES)
    return false;
  collections_force();
  return true;
}

void *hh_boehm_refill(int kind, size_t granules) {
  roots_forget_joined_result();
  hh_serve_thieves();
  if (kind == HH_BOEHM_SCANNED)
    collections_note_scanned(BLOCK_BYTES);
  void **first = &hh_free_lists.first[kind][granules];
  uint32_t failures = 0;
  in_collector = true;
  do
    GC_generic_malloc_many(granules * GC_GRANULE_BYTES, kind, first);
  while (!*first && collect_and_retry(&failures));
  in_collector = false;
  return *first;
}

uint64_t *hh_boehm_allocate_large(int kind, size_t words) {
  roots_forget_joined_result();
  if (kind == HH_BOEHM_SCANNED)
    collections_note_scanned(words * 8);
  bool clear_here = kind == HH_BOEHM_SCANNED && words >= HH_SHARED_CLEARING_WORDS;
  uint64_t *object;
  uint32_t failures = 0;
  in_collector = true;
  do
    object =
        clear_here ? GC_generic_malloc(words * 8, uncleared_kind) : GC_malloc_kind(words * 8, kind);
  while (!object && collect_and_retry(&failures));
  in_collector = false;
  if (object && clear_here)
    clear_memory(object, words * 8);
  return object;
}

void manager_collect(struct task *task) {
  (void)task;
  roots_forget_joined_result();
  in_collector = true;
  collections_force();
  in_collector = false;
}

static uint32_t markers_wanted(void) {
  return (uint32_t)min_size(hhrt.worker_count, hhrt.processors);
}

/* Only the environment sets these in every version. The user's own values win, and ours are
 * taken out again, so that a record does not show them as the user's. */
static void initialise_with_settings(void) {
  char markers[16];
  snprintf(markers, sizeof markers, "%u", markers_wanted());
  struct {
    const char *name, *value;
    bool is_ours;
  } settings[] = {
    {"GC_MARKERS", markers, false},
#if GC_VERSION_MAJOR < 8
    /* Or it would not split a free block while it wants a collection that we veto. */
    {"GC_USE_ENTIRE_HEAP", "1", false},
#endif
    /* Returning free blocks to the kernel would split their huge pages. */
    {"GC_UNMAP_THRESHOLD", "0", false}
  };
  size_t count = sizeof settings / sizeof *settings;
  for (size_t i = 0; i < count; i++) {
    settings[i].is_ours = !getenv(settings[i].name);
    setenv(settings[i].name, settings[i].value, false);
  }
  GC_INIT();
  for (size_t i = 0; i < count; i++)
    if (settings[i].is_ours)
      unsetenv(settings[i].name);
}

static void start_collector(void) {
  /* Otherwise every object grows by a byte, and a pair from 16 bytes to 32. Pointers on a stack
   * may still point anywhere inside an object. */
  GC_set_all_interior_pointers(false);
  GC_set_warn_proc(GC_ignore_warn_proc);
  pages_prepare();
  in_collector = true;
  initialise_with_settings();
  GC_register_displacement(sizeof(uint64_t)); /* an array's fields follow its length */
  GC_set_max_retries(1);                      /* at the heap limit, collect before failing */
  uncleared_kind = (int)GC_new_kind(GC_new_free_list(), GC_DS_LENGTH, true, false);
  roots_install();
  collections_install();
  GC_allow_register_threads();
  GC_start_mark_threads();
  in_collector = false;
}

static void list_caveats(void) {
  forget_caveats();
  add_caveat("Boehm's GC time leaves out sweeping, which it does as it allocates. Without a heap "
             "limit, it is tuned for time rather than memory.");
  uint32_t markers = (uint32_t)GC_get_parallel() + 1;
  if (markers < markers_wanted())
    add_caveat("Boehm marks with at most %u thread%s, however many workers there are%s.", markers,
               markers == 1 ? "" : "s",
               getenv("GC_MARKERS") ? ", as GC_MARKERS says"
                                    : ": the limit is set when its library is compiled");
  if (GC_VERSION_MAJOR < 8)
    add_caveat("This old version of Boehm finishes its sweeping before each collection, which "
               "version 8 does not have to.");
  if (hhrt.numa_nodes > 1 && hhrt.worker_count > 1)
    add_caveat("Boehm has one pool of free blocks, so a worker may reuse memory of another NUMA "
               "node; the other systems keep each node's memory apart.");
}

static void *apply_limit(void *unused) {
  pages_apply_limit();
  return unused;
}

/* The collector cannot be restarted, so a later run keeps the first one's marker threads. */
hh_status manager_start(void) {
  if (!GC_is_init_called())
    start_collector();
  GC_call_with_alloc_lock(apply_limit, NULL);
  list_caveats();
  return HH_OK;
}

void manager_stop(void) {}

void manager_start_worker(struct worker *worker) {
  in_collector = true;
  roots_add_worker(worker);
  in_collector = false;
}

void manager_stop_worker(struct worker *worker) {
  roots_remove_worker(worker);
}
