#include "graph/block.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "graph/support.h"

enum {
  MAPPED_FROM = 128 << 10,
  HUGE_PAGE = 2 << 20,
  HUGE_FROM = 16 << 20, // below this, a half-used huge page would show in the peak
};

static size_t round_up(size_t bytes, size_t unit) {
  return (bytes + unit - 1) / unit * unit;
}
static size_t whole_pages(size_t bytes) {
  return round_up(bytes, (size_t)getpagesize());
}
static bool is_mapped(size_t bytes) {
  return bytes >= MAPPED_FROM;
}

static void prefer_huge_pages(const struct block *block) {
  if (block->bytes >= HUGE_FROM)
    (void)madvise(block->data, block->bytes, MADV_HUGEPAGE);
}

// Aligned to a huge page, so that mremap can move huge pages without splitting them.
static void *map_aligned(size_t bytes) {
  char *raw =
      mmap(NULL, bytes + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (raw == MAP_FAILED)
    return NULL;
  size_t lead = round_up((uintptr_t)raw, HUGE_PAGE) - (uintptr_t)raw;
  if (lead > 0)
    munmap(raw, lead);
  munmap(raw + lead + bytes, HUGE_PAGE - lead);
  return raw + lead;
}

bool block_allocate(struct block *block, size_t bytes) {
  block_free(block);
  if (is_mapped(bytes))
    bytes = whole_pages(bytes);
  block->data = is_mapped(bytes) ? map_aligned(bytes) : calloc(max_u64(bytes, 1), 1);
  if (!block->data)
    return false;
  block->bytes = bytes;
  prefer_huge_pages(block);
  return true;
}

bool block_reserve(struct block *block, size_t bytes) {
  if (block->data && bytes <= block->bytes)
    return true;
  struct block larger = {0};
  if (!block_allocate(&larger, max_u64(bytes, block->bytes + block->bytes / 2)))
    return false;
  if (!is_mapped(block->bytes)) {
    if (block->data)
      memcpy(larger.data, block->data, block->bytes);
    free(block->data);
  } else if (mremap(block->data, block->bytes, larger.bytes, MREMAP_MAYMOVE | MREMAP_FIXED,
                    larger.data) == MAP_FAILED) {
    block_free(&larger);
    return false;
  }
  *block = larger;
  prefer_huge_pages(block);
  return true;
}

void block_trim(struct block *block, size_t bytes) {
  bytes = whole_pages(max_u64(bytes, MAPPED_FROM));
  if (bytes < block->bytes && munmap((char *)block->data + bytes, block->bytes - bytes) == 0)
    block->bytes = bytes;
}

void block_free(struct block *block) {
  if (is_mapped(block->bytes))
    munmap(block->data, block->bytes);
  else
    free(block->data);
  *block = (struct block){0};
}

static uint64_t container_limit(void) {
  char line[32] = "";
  FILE *file = fopen("/sys/fs/cgroup/memory.max", "re");
  if (!file)
    return UINT64_MAX;
  uint64_t limit = fgets(line, sizeof line, file) ? strtoull(line, NULL, 10) : 0;
  fclose(file);
  return limit > 0 ? limit : UINT64_MAX; // the file says "max" where there is none
}

uint64_t usable_memory_bytes(void) {
  uint64_t bytes = (uint64_t)sysconf(_SC_PHYS_PAGES) * (uint64_t)getpagesize();
  struct rlimit address_space;
  if (getrlimit(RLIMIT_AS, &address_space) == 0)
    bytes = min_u64(bytes, address_space.rlim_cur);
  return min_u64(bytes, container_limit());
}
