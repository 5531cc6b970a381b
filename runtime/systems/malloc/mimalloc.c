/* mimalloc as a baseline. Left alone, it asks for no huge pages, and unmaps a large object as soon
 * as it is freed. So it is given arenas of huge pages, for each NUMA node, and told to make none of
 * its own and to give nothing back. Its options change from version to version: library-features.h
 * says which this one has. */
#include "../../base/headroom.h"
#include "../../base/mapping.h"
#include "../../base/sizes.h"
#include "allocator.h"
#include "notes.h"

#include <hiheap.h>
#include <library-features.h>
#include <mimalloc.h>
#include <stdatomic.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

enum { ANY_NUMA_NODE = -1, MOST_ARENAS = 60 /* older versions have room for 64 */ };

/* mimalloc finds an object's segment by masking its address. */
#define ARENA_ALIGNMENT (64 * MIB)
/* That of version 3; earlier ones have no limit. */
#define LARGEST_ARENA (16 * GIB)

static struct arena {
  char *start;
  size_t bytes;
} arenas[MOST_ARENAS];
static size_t arena_count, arena_bytes;
static const char *limited_by; /* what kept the arenas small, or NULL */
static atomic_bool arenas_ignored;

struct version {
  int major, minor, patch;
};

/* 2.1.2 is 212, 3.2.8 is 3208, and 3.4.1 is 30401. */
static struct version library_version(void) {
  int number = mi_version();
  int patches = number < 1000 ? 10 : 100, minors = number < 10000 ? 10 : 100;
  return (struct version){number / patches / minors, number / patches % minors, number % patches};
}

/* These are defaults, so MIMALLOC_* in the environment still wins. */
static void set_options(void) {
  /* Giving pages back would split huge pages, and fault them in again. */
#ifdef HAS_MI_OPTION_PURGE_DELAY
  mi_option_set_default(mi_option_purge_delay, -1);
#endif
#ifdef HAS_MI_OPTION_ALLOW_DECOMMIT
  mi_option_set_default(mi_option_allow_decommit, 0);
#endif
#ifdef HAS_MI_OPTION_PAGE_RESET
  mi_option_set_default(mi_option_page_reset, 0);
#endif
#ifdef HAS_MI_OPTION_EAGER_COMMIT_DELAY
  mi_option_set_default(mi_option_eager_commit_delay, 0);
#endif
#ifdef HAS_MI_OPTION_ARENA_RESERVE
  mi_option_set_default(mi_option_arena_reserve, 0);
#endif
#ifdef HAS_MI_OPTION_ARENA_MAX_OBJECT_SIZE
  mi_option_set_default(mi_option_arena_max_object_size, (long)(LARGEST_ARENA / KIB));
#endif
}

/* Before any constructor. Where mimalloc replaces malloc, the first call would make it an arena of
 * small pages, which it would then prefer to ours. */
__attribute__((section(".preinit_array"), used)) static void (*at_start)(void) = set_options;

/* Counted as mimalloc counts them. */
static int numa_nodes(void) {
  int nodes = (int)mi_option_get(mi_option_use_numa_nodes);
  if (nodes > 0)
    return nodes;
  char path[64];
  do
    snprintf(path, sizeof path, "/sys/devices/system/node/node%d", ++nodes);
  while (access(path, F_OK) == 0);
  return nodes;
}

/* An arena begins with mimalloc's tables. Those of a spare arena get small pages, or each spare
 * arena would add a huge page to the resident set. */
static bool add_arena(size_t bytes, int numa_node, bool spare) {
  bytes -= bytes % ARENA_ALIGNMENT;
  if (!bytes || arena_count == MOST_ARENAS)
    return false;
  char *mapped = reserve_memory(bytes + ARENA_ALIGNMENT, !spare);
  if (!mapped)
    return false;
  char *start = mapped + (-(uintptr_t)mapped & (ARENA_ALIGNMENT - 1));
  bool committed = true, pinned = false, zeroed = true;
  if (!mi_manage_os_memory(start, bytes, committed, pinned, zeroed, numa_node)) {
    unreserve_memory(mapped, bytes + ARENA_ALIGNMENT);
    return false;
  }
  madvise(start, bytes, MADV_HUGEPAGE);
  arenas[arena_count++] = (struct arena){start, bytes};
  arena_bytes += bytes;
  return true;
}

/* Each node gets room for twice the machine's memory, or as much of that as there are arenas for.
 */
static void add_arenas(void) {
  int nodes = numa_nodes();
  size_t wanted = 2 * machine_bytes();
  /* Arenas are committed whole, so under a limit they are shared, and take only half of the room.
   */
  struct headroom room = tighter(address_headroom(), commit_headroom());
  if (room.bytes / 2 / (size_t)nodes < wanted) {
    wanted = min_size(wanted, room.bytes / 2);
    limited_by = room.cause;
  }
  if (limited_by || nodes > MOST_ARENAS)
    nodes = 1;
  size_t piece = library_version().major >= 3 ? LARGEST_ARENA : wanted;
  for (size_t given = 0; given < wanted; given += piece)
    for (int node = 0; node < nodes; node++)
      if (!add_arena(min_size(piece, wanted - given), nodes > 1 ? node : ANY_NUMA_NODE, given > 0))
        return;
}

void allocator_tune(void) {
  static bool tuned;
  if (!tuned)
    add_arenas();
  tuned = true;
  if (limited_by && numa_nodes() > 1)
    add_caveat("Under this limit on memory, mimalloc's arenas are not kept apart by NUMA node: %s.",
               limited_by);
}

static bool is_in_an_arena(const char *object) {
  for (const struct arena *arena = arenas; arena < arenas + arena_count; arena++)
    if ((uintptr_t)object - (uintptr_t)arena->start < arena->bytes)
      return true;
  return false;
}

/* A thread's heap is made at its first allocation, which would otherwise be timed. It also shows
 * whether this version really takes its memory from our arenas. */
void allocator_tune_worker(uint32_t worker, uint32_t numa_node) {
  (void)worker, (void)numa_node;
  mi_thread_init();
  char *object = mi_malloc_small(8);
  if (!is_in_an_arena(object))
    atomic_store(&arenas_ignored, true);
  mi_free(object);
}

void *allocator_zeroed(size_t bytes) {
  return mi_zalloc(bytes);
}

const char *hh_foreign_page_note(void) {
#ifndef HAS_MI_OPTION_ARENA_RESERVE
  if (library_version().major == 1)
    return "mimalloc before 1.8.2 keeps memory of its own, in small pages, besides the huge pages "
           "that it is given.";
#endif
  static char note[320];
  struct rusage usage = {0};
  getrusage(RUSAGE_SELF, &usage);
  if (!atomic_load(&arenas_ignored) && (size_t)usage.ru_maxrss * KIB <= arena_bytes)
    return NULL;
  snprintf(note, sizeof note,
           "mimalloc took memory outside the %zu MiB of huge pages that it was given%s%s.",
           arena_bytes / MIB, limited_by ? ": " : "", limited_by ? limited_by : "");
  return note;
}

const char *hh_foreign_library(void) {
  static char name[64];
  struct version version = library_version();
  snprintf(name, sizeof name, "mimalloc %d.%d.%d", version.major, version.minor, version.patch);
  return name;
}
