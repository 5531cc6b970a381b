#include "region.h"

#include "../../base/headroom.h"
#include "../../base/mapping.h"
#include "../../base/sizes.h"

#include <stdint.h>

/* Under `ulimit -v`, a region takes this fraction of the room at a time. There is a region for each
 * NUMA node, and their unused ends must not exhaust the limit. */
#define RESERVATIONS_PER_LIMIT 64

static size_t huge_page, usual_reservation;

void regions_prepare(void) {
  huge_page = huge_page_bytes();
  usual_reservation =
      min_size(2 * machine_bytes(), address_headroom().bytes / RESERVATIONS_PER_LIMIT);
}

static bool reserve_anew(struct region *region, size_t least_bytes) {
  if (region->reserved > region->committed)
    unreserve_memory(region->start + region->committed, region->reserved - region->committed);
  region->reserved = region->committed;

  size_t bytes = round_up(max_size(least_bytes, usual_reservation), huge_page);
  char *start = reserve_addresses(bytes, 0);
  if (!start)
    start = reserve_addresses(bytes = round_up(least_bytes, huge_page), 0);
  if (!start)
    return false;
  region->start = start;
  region->taken = region->committed = 0;
  region->reserved = bytes;
  return true;
}

static size_t next_offset(const struct region *region, size_t alignment) {
  return region->taken + (-((uintptr_t)region->start + region->taken) & (alignment - 1));
}

static void *take(struct region *region, size_t bytes, size_t alignment) {
  if (bytes > excess(region->reserved, next_offset(region, alignment)) &&
      !reserve_anew(region, bytes + excess(alignment, huge_page)))
    return NULL;
  size_t offset = next_offset(region, alignment);
  /* The kernel uses a huge page only where all of it may be written. */
  size_t end = round_up(offset + bytes, huge_page);
  if (end > region->committed && !commit_memory(region->start, region->committed, end))
    return NULL;
  region->committed = end;
  region->taken = offset + bytes;
  return region->start + offset;
}

void *region_take(struct region *region, size_t bytes, size_t alignment) {
  if (bytes > SIZE_MAX / 4 || alignment > SIZE_MAX / 4)
    return NULL;
  pthread_mutex_lock(&region->lock);
  void *taken = take(region, bytes, alignment);
  pthread_mutex_unlock(&region->lock);
  return taken;
}
