/* jemalloc as a baseline. Its options are in jemalloc-options.txt. Each worker has an arena of its
 * own, whose memory comes from the region of the worker's NUMA node: jemalloc's own mappings end
 * inside huge pages, and those ends would fault in 4 KiB at a time. */
#include "allocator.h"
#include "notes.h"
#include "region.h"

#include <errno.h>
#include <hiheap.h>
#include <jemalloc/jemalloc.h>
#include <library-features.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

enum { MOST_NUMA_NODES = 64 };

/* jemalloc reads this before main. */
HH_API const char *malloc_conf = JEMALLOC_OPTIONS;

/* jemalloc hands a hook the address of its table, which is thus that of the node. */
static struct node {
  extent_hooks_t hooks;
  struct region region;
} nodes[MOST_NUMA_NODES];

static atomic_bool arena_refused;

/* Some builds, such as conda-forge's, replace free but not this function, and so would be asked to
 * free the C library's memory. */
HH_API __attribute__((weak)) void *aligned_alloc(size_t alignment, size_t bytes) {
  void *start = NULL;
  int error = posix_memalign(&start, alignment < sizeof start ? sizeof start : alignment, bytes);
  if (error)
    errno = error;
  return start;
}

static void *allocate_extent(extent_hooks_t *hooks, void *address, size_t bytes, size_t alignment,
                             bool *zeroed, bool *committed, unsigned arena) {
  (void)arena;
  void *extent = address ? NULL : region_take(&((struct node *)hooks)->region, bytes, alignment);
  if (extent)
    *zeroed = *committed = true;
  return extent;
}

/* Extents are never unmapped, so there is nothing to do. False means success. */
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

void allocator_tune(void) {
  if (*JEMALLOC_REFUSED_OPTIONS)
    add_caveat("This build of %s lacks these of the options that tune it: %s.",
               hh_foreign_library(), JEMALLOC_REFUSED_OPTIONS);
  if (nodes[0].hooks.alloc) /* by an earlier run */
    return;
  regions_prepare();
  for (size_t i = 0; i < MOST_NUMA_NODES; i++)
    nodes[i] = (struct node){
        {.alloc = allocate_extent, .split = split_extent, .merge = merge_extents}, EMPTY_REGION};
}

void allocator_tune_worker(uint32_t worker, uint32_t numa_node) {
  static unsigned arenas[HH_MAX_WORKERS]; /* kept for later runs */
  extent_hooks_t *hooks = &nodes[numa_node % MOST_NUMA_NODES].hooks;
  unsigned *arena = &arenas[worker];
  size_t size = sizeof *arena;
  if ((!*arena && mallctl("arenas.create", arena, &size, (void *)&hooks, sizeof(void *)) != 0) ||
      mallctl("thread.arena", NULL, NULL, arena, sizeof *arena) != 0)
    atomic_store(&arena_refused, true);
}

void *allocator_zeroed(size_t bytes) {
  return calloc(1, bytes);
}

const char *hh_foreign_page_note(void) {
  return atomic_load(&arena_refused)
             ? "jemalloc refused a worker an arena of its own, so it mapped that worker's memory "
               "itself, partly in small pages."
             : NULL;
}

const char *hh_foreign_library(void) {
  static char name[64];
  const char *version = "unknown";
  size_t size = sizeof version;
  mallctl("version", (void *)&version, &size, NULL, 0);
  snprintf(name, sizeof name, "jemalloc %.*s", (int)strcspn(version, "-"), version);
  return name;
}
