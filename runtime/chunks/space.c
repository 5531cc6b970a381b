#include "space.h"

#include "../base/mapping.h"
#include "../base/sizes.h"
#include "../checking/checking.h"
#include "../scheduler/worker.h"

#include <sys/sysinfo.h>

/* Addresses are cheap, and the surplus makes room for fragmentation. */
#define SPACE_PER_MEMORY 4

struct space space;
_Alignas(CACHE_LINE) struct chunk **chunks_by_page;
uint8_t *marks_by_address;

static size_t page_count(void) {
  return space.bytes / PAGE_BYTES;
}

void unreserve_space(void) {
  unreserve_memory(space.start, space.bytes);
  unreserve_memory(space.chunks, page_count() * sizeof *space.chunks);
  unreserve_memory(space.page_chunks, page_count() * sizeof *space.page_chunks);
  unreserve_memory(space.marks, page_count() * MARK_BYTES_PER_PAGE);
  space = (struct space){.machine_bytes = space.machine_bytes};
}

static bool try_reserving(size_t bytes) {
  /* Checking builds run small programs, for which clearing huge pages is most of the cost. */
  bool huge = policy_on(HH_HUGE_PAGES) && !CHECKING;
  space.bytes = bytes;
  space.start = reserve_memory(bytes, huge);
  space.chunks = reserve_memory(page_count() * sizeof *space.chunks, huge);
  space.page_chunks = reserve_memory(page_count() * sizeof *space.page_chunks, huge);
  space.marks = reserve_memory(page_count() * MARK_BYTES_PER_PAGE, false);
  if (!space.start || !space.chunks || !space.page_chunks || !space.marks) {
    unreserve_space();
    return false;
  }
  uintptr_t bias = ((uintptr_t)space.start >> HH_PAGE_SHIFT) * sizeof *space.page_chunks;
  chunks_by_page = (struct chunk **)((uintptr_t)space.page_chunks - bias);
  marks_by_address = (uint8_t *)((uintptr_t)space.marks - (uintptr_t)space.start / 64);
  /* Otherwise all workers would stand at these two faults when they first allocate. */
  space.chunks[0].pages = 0;
  space.page_chunks[0] = NULL;
  return true;
}

hh_status reserve_space(void) {
  struct sysinfo machine;
  space.machine_bytes =
      sysinfo(&machine) == 0 ? (machine.totalram + machine.totalswap) * machine.mem_unit : GIB;
  /* Each worker carves segments of its own, and each NUMA node has an equal share. */
  size_t unit = hhrt.numa_nodes * HUGE_PAGE_BYTES;
  size_t least = round_up((hhrt.worker_count + 3) * HUGE_PAGE_BYTES, unit);
  size_t wanted = min_size(SPACE_PER_MEMORY * space.machine_bytes, address_space_limit() / 2);
  for (size_t bytes = max_size(wanted, least); bytes >= least; bytes /= 2)
    if (try_reserving(round_up(bytes, unit)))
      return HH_OK;
  return runtime_refuse(HH_OUT_OF_MEMORY,
                        "out of memory: no address space for a heap of %zu MiB; lower HH_WORKERS "
                        "or raise ulimit -v",
                        least / MIB);
}
