#include "affinity.h"

#include "exit.h"
#include "support/support.h"

#include <errno.h>
#include <hwloc.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_PROCESSORS = 1 << 16, MASK_BYTES = MOST_PROCESSORS / 8 };

static const char *list_of(const cpu_set_t *mask) {
  struct words ranges = {0};
  for (size_t first = 0; first < MOST_PROCESSORS; first++) {
    if (!CPU_ISSET_S(first, MASK_BYTES, mask))
      continue;
    size_t last = first;
    while (CPU_ISSET_S(last + 1, MASK_BYTES, mask))
      last++;
    lab_append(&ranges,
               last > first ? lab_format("%zu-%zu", first, last) : lab_format("%zu", last));
    first = last;
  }
  return lab_join(ranges, ",");
}

static void keep_only(cpu_set_t *mask, const char *cpus) {
  hwloc_bitmap_t wanted = hwloc_bitmap_alloc();
  if (!wanted || hwloc_bitmap_list_sscanf(wanted, lab_join(lab_split(cpus, " \t"), "")) != 0)
    refuse_usage("--cpus: '%s' is not a list of processors such as 0-17,36", cpus);
  for (unsigned cpu = 0; cpu < MOST_PROCESSORS; cpu++)
    if (!hwloc_bitmap_isset(wanted, cpu))
      CPU_CLR_S(cpu, MASK_BYTES, mask);
  hwloc_bitmap_free(wanted);
}

const char *affinity_confine(const char *cpus) {
  cpu_set_t *mask = lab_allocate(MASK_BYTES);
  if (sched_getaffinity(0, MASK_BYTES, mask) != 0)
    return NULL;
  /* Under a made-up topology, the list names processors that this machine does not have. */
  if (cpus && !getenv("HWLOC_SYNTHETIC") && !getenv("HWLOC_XMLFILE")) {
    keep_only(mask, cpus);
    if (sched_setaffinity(0, MASK_BYTES, mask) != 0)
      refuse_usage("--cpus: cannot run on %s: %s", cpus, strerror(errno));
  }
  return list_of(mask);
}
