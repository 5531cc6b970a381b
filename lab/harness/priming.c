#include "priming.h"

#include "support/resources.h"

#include <hiheap.h>
#include <math.h>
#include <sys/mman.h>

enum { SMALLEST_PAGE_BYTES = 4096 };

/* Slack is for garbage and copies, and for what the host takes during a long run. */
static const double LIVE_FACTOR = 1.25, SLACK_FACTOR = 4;
static const double LEAST_SLACK_BYTES = 96 << 20, MOST_SLACK_BYTES = 1 << 30;
/* Each worker takes huge pages of its own, however little is live. */
static const double WORKER_BYTES = 8 << 20;

struct block {
  volatile char *start;
  uint64_t bytes;
};

uint64_t priming_bytes_for(double live_bytes) {
  if (!resources_host_takes_free_pages(""))
    return 0;
  double slack = fmin(LEAST_SLACK_BYTES + SLACK_FACTOR * live_bytes, MOST_SLACK_BYTES);
  slack += WORKER_BYTES * hh_worker_count();
  return (uint64_t)fmin(LIVE_FACTOR * live_bytes + slack, (double)INT64_MAX);
}

/* Each worker takes a share, so that each NUMA node gets its own. */
static void touch_share(uint32_t worker, void *env) {
  const struct block *block = env;
  uint64_t share = block->bytes / hh_worker_count();
  for (uint64_t at = 0; at < share; at += SMALLEST_PAGE_BYTES)
    block->start[worker * share + at] = 1;
}

uint64_t priming_touch_and_free(uint64_t bytes) {
  if (!bytes)
    return 0;
  /* Priming must never be what exhausts the memory. */
  uint64_t most = resources_memory_room("").bytes / 4 * 3;
  bytes = bytes < most ? bytes : most;
  void *start = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (start == MAP_FAILED)
    return 0;
  madvise(start, bytes, MADV_HUGEPAGE);
  hh_on_each_worker(touch_share, &(struct block){start, bytes});
  munmap(start, bytes);
  return bytes;
}
