/* How mimalloc is tuned; docs/systems.md gives the reasons. */
#include "allocator.h"
#include "region.h"

#include <hiheap.h>
#include <mimalloc.h>
#include <stdio.h>

enum { ANY_NUMA_NODE = -1 };

void allocator_tune(void) {
  static bool tuned;
  if (tuned)
    return;
  tuned = true;
  /* Giving pages back would split huge pages, and fault them in again. */
#if MI_MALLOC_VERSION < 210
  mi_option_set(mi_option_allow_decommit, 0);
#else
  mi_option_set(mi_option_purge_delay, -1);
#endif
  mi_option_set(mi_option_eager_commit_delay, 0);
  /* An arena of ours gives it huge pages for objects of every size. */
  struct region region = reserve_huge_region();
  bool committed = true, pinned = false, zeroed = true;
  if (!region.start ||
      !mi_manage_os_memory(region.start, region.bytes, committed, pinned, zeroed, ANY_NUMA_NODE))
    fputs("mimalloc runs without huge pages, for want of address space\n", stderr);
}

/* A thread's heap is made at its first allocation, which would otherwise be timed. */
void allocator_tune_worker(uint32_t worker) {
  (void)worker;
  mi_thread_init();
}

const char *hh_foreign_library(void) {
  static char name[64];
  int version = mi_version();
  snprintf(name, sizeof name, "mimalloc %d.%d.%d", version / 100, version / 10 % 10, version % 10);
  return name;
}
