#include "region.h"

#include "../base/mapping.h"
#include "../base/sizes.h"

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
