/* How jemalloc is tuned; docs/systems.md gives the reasons. */
#include "allocator.h"
#include "region.h"

#include <hiheap.h>
#include <jemalloc/jemalloc.h>
#include <stdio.h>
#include <string.h>

#if JEMALLOC_VERSION_MAJOR * 100 + JEMALLOC_VERSION_MINOR >= 503
#define LARGE_THREAD_CACHES                                                                        \
  "tcache_max:1048576,tcache_nslots_small_max:8190,lg_tcache_nslots_mul:4,"                        \
  "tcache_gc_incr_bytes:4194304"
#else
#define LARGE_THREAD_CACHES "lg_tcache_max:20"
#endif

/* jemalloc reads this before main. */
HH_API const char *malloc_conf =
    "abort_conf:true,thp:always,metadata_thp:auto,dirty_decay_ms:-1,muzzy_decay_ms:-1,"
    "lg_extent_max_active_fit:63," LARGE_THREAD_CACHES;

static void *allocate_extent(extent_hooks_t *hooks, void *address, size_t bytes, size_t alignment,
                             bool *zeroed, bool *committed, unsigned arena) {
  (void)hooks;
  (void)arena;
  void *extent = address ? NULL : take_huge_pages(bytes, alignment);
  if (extent)
    *zeroed = *committed = true;
  return extent;
}

/* Extents are parts of one mapping, so there is nothing to do. False means success. */
static bool split_extent(extent_hooks_t *hooks, void *start, size_t bytes, size_t first_bytes,
                         size_t second_bytes, bool committed, unsigned arena) {
  (void)hooks, (void)start, (void)bytes, (void)first_bytes, (void)second_bytes;
  (void)committed, (void)arena;
  return false;
}

static bool merge_extents(extent_hooks_t *hooks, void *first, size_t first_bytes, void *second,
                          size_t second_bytes, bool committed, unsigned arena) {
  (void)hooks, (void)first, (void)first_bytes, (void)second, (void)second_bytes;
  (void)committed, (void)arena;
  return false;
}

void allocator_tune(void) {}

/* jemalloc's own mappings end inside huge pages, and those ends fault in 4 KiB at a time. */
void allocator_tune_worker(uint32_t worker) {
  static extent_hooks_t hooks = {
      .alloc = allocate_extent, .split = split_extent, .merge = merge_extents};
  static unsigned arenas[HH_MAX_WORKERS]; /* kept for later runs */
  extent_hooks_t *chosen = &hooks;
  unsigned *arena = &arenas[worker];
  size_t size = sizeof *arena;
  /* Without an arena of its own, the worker uses one of the automatic ones. */
  if (*arena || mallctl("arenas.create", arena, &size, (void *)&chosen, sizeof(void *)) == 0)
    mallctl("thread.arena", NULL, NULL, arena, sizeof *arena);
}

const char *hh_foreign_library(void) {
  static char name[64];
  const char *version = "unknown";
  size_t size = sizeof version;
  mallctl("version", (void *)&version, &size, NULL, 0);
  snprintf(name, sizeof name, "jemalloc %.*s", (int)strcspn(version, "-"), version);
  return name;
}
