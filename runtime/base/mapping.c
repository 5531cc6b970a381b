#include "mapping.h"

#include "kernel_files.h"
#include "sizes.h"

#include <stdint.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

static size_t system_page_bytes(void) {
  return (size_t)sysconf(_SC_PAGESIZE);
}

size_t huge_page_bytes(void) {
  uint64_t bytes = 0;
  if (read_kernel_number("/sys/kernel/mm/transparent_hugepage", "hpage_pmd_size", "", &bytes) &&
      bytes >= system_page_bytes())
    return bytes;
  /* What one page of a page table maps. */
  return system_page_bytes() / sizeof(void *) * system_page_bytes();
}

void *reserve_addresses(size_t bytes, size_t huge_from) {
  bytes = round_up(bytes, system_page_bytes());
  size_t alignment = huge_from < bytes ? huge_page_bytes() : system_page_bytes();
  char *mapped =
      mmap(NULL, bytes + alignment, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (mapped == MAP_FAILED)
    return NULL;
  uintptr_t to_align = (uintptr_t)mapped + (huge_from < bytes ? huge_from : 0);
  size_t lead = round_up(to_align, alignment) - to_align;
  char *start = mapped + lead;
  if (lead)
    munmap(mapped, lead);
  munmap(start + bytes, alignment - lead);
  /* A kernel that refuses the advice gives small pages, which work as well. */
  if (huge_from > 0)
    madvise(start, min_size(huge_from, bytes), MADV_NOHUGEPAGE);
  if (huge_from < bytes)
    madvise(start + huge_from, bytes - huge_from, MADV_HUGEPAGE);
  return start;
}

bool commit_memory(void *start, size_t from, size_t to) {
  from -= from % system_page_bytes();
  return mprotect((char *)start + from, to - from, PROT_READ | PROT_WRITE) == 0;
}

void *reserve_memory(size_t bytes, bool huge_pages) {
  void *start = reserve_addresses(bytes, huge_pages ? 0 : SIZE_MAX);
  if (start && !commit_memory(start, 0, bytes)) {
    unreserve_memory(start, bytes);
    return NULL;
  }
  return start;
}

void unreserve_memory(void *start, size_t bytes) {
  if (start)
    munmap(start, bytes);
}

bool release_memory(void *start, size_t bytes) {
  size_t page = system_page_bytes();
  size_t lead = round_up((uintptr_t)start, page) - (uintptr_t)start;
  size_t whole = excess(bytes, lead) / page * page;
  return !whole || madvise((char *)start + lead, whole, MADV_DONTNEED) == 0;
}

size_t address_space_limit(void) {
  struct rlimit limit;
  bool limited = getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
  return limited ? limit.rlim_cur : SIZE_MAX;
}
