#include "region.h"

#include "../base/mapping.h"
#include "../base/sizes.h"

#include <pthread.h>
#include <stdint.h>
#include <unistd.h>

/* mimalloc finds an object's segment by masking its address. */
#define ALIGNMENT (64 * MIB)

struct region reserve_huge_region(void) {
  size_t memory = (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE);
  size_t most = min_size(2 * memory, address_space_limit() / 2);
  for (size_t units = most / ALIGNMENT; units > 1; units /= 2) {
    char *mapped = reserve_memory(units * ALIGNMENT, true);
    if (mapped)
      return (struct region){mapped + (-(uintptr_t)mapped & (ALIGNMENT - 1)),
                             (units - 1) * ALIGNMENT};
  }
  return (struct region){0};
}

void *take_huge_pages(size_t bytes, size_t alignment) {
  static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
  static struct region unused;
  pthread_mutex_lock(&lock);
  if (!unused.start)
    unused = reserve_huge_region();
  size_t gap = -(uintptr_t)unused.start & (alignment - 1);
  char *taken = NULL;
  if (unused.start && gap <= unused.bytes && bytes <= unused.bytes - gap) {
    taken = unused.start + gap;
    unused = (struct region){taken + bytes, unused.bytes - gap - bytes};
  }
  pthread_mutex_unlock(&lock);
  return taken;
}
