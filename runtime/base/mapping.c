#include "mapping.h"

#include "sizes.h"

#include <stdint.h>
#include <sys/mman.h>
#include <sys/resource.h>

void *reserve_memory(size_t bytes, bool huge_pages) {
  bytes = round_up(bytes, HUGE_PAGE_BYTES);
  char *mapped = mmap(NULL, bytes + HUGE_PAGE_BYTES, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (mapped == MAP_FAILED)
    return NULL;
  size_t lead = round_up((uintptr_t)mapped, HUGE_PAGE_BYTES) - (uintptr_t)mapped;
  if (lead)
    munmap(mapped, lead);
  munmap(mapped + lead + bytes, HUGE_PAGE_BYTES - lead);
  /* A kernel that refuses the advice gives small pages, which work as well. */
  madvise(mapped + lead, bytes, huge_pages ? MADV_HUGEPAGE : MADV_NOHUGEPAGE);
  return mapped + lead;
}

void unreserve_memory(void *start, size_t bytes) {
  if (start)
    munmap(start, round_up(bytes, HUGE_PAGE_BYTES));
}

size_t address_space_limit(void) {
  struct rlimit limit;
  bool limited = getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
  return limited ? limit.rlim_cur : SIZE_MAX;
}
