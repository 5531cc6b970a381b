#include "segments.h"

#include "../base/sizes.h"
#include "../scheduler/worker.h"
#include "poison.h"
#include "space.h"

#include <stdlib.h>
#include <sys/mman.h>

#define EPOCH_PER_RESIDENT 4
#define AGEING_STEP_BYTES (16 * MIB)

enum segment_state { FREE_ZEROED, FREE_WARM, TAKEN_ZEROED, TAKEN };

/* A node's share of the space. Its pages land on the node because its workers touch them first.
 * The lowest free segments are taken first, and the highest released. */
struct pool {
  _Alignas(CACHE_LINE) struct spinlock lock;
  size_t begin, end;
  size_t lowest_free; /* none below this is free */
  size_t untouched;   /* none from here on has been taken */
  size_t taken, warm;
  size_t least_warm, epoch_bytes; /* in this epoch */
};

static struct pool *pools;
static uint8_t *states;
static __thread size_t unreported_bytes;

static size_t index_of(const struct chunk *segment) {
  return (size_t)(segment - space.chunks) / SEGMENT_PAGES;
}

bool start_segments(void) {
  size_t share = space.bytes / HUGE_PAGE_BYTES / hhrt.numa_nodes;
  pools = aligned_alloc(CACHE_LINE, hhrt.numa_nodes * sizeof *pools);
  states = calloc(share, hhrt.numa_nodes);
  for (size_t node = 0; pools && node < hhrt.numa_nodes; node++) {
    size_t begin = node * share;
    pools[node] = (struct pool){
        .begin = begin, .end = begin + share, .lowest_free = begin, .untouched = begin};
  }
  return pools && states;
}

void stop_segments(void) {
  for (size_t node = 0; pools && node < hhrt.numa_nodes; node++)
    unpoison(space.start + pools[node].begin * HUGE_PAGE_BYTES,
             (pools[node].untouched - pools[node].begin) * HUGE_PAGE_BYTES);
  free(pools);
  free(states);
  pools = NULL;
  states = NULL;
}

static bool find_run(struct pool *pool, size_t count, size_t *first) {
  while (pool->lowest_free < pool->end && states[pool->lowest_free] >= TAKEN_ZEROED)
    pool->lowest_free++;
  *first = pool->lowest_free;
  for (size_t i = *first; i < pool->untouched && i - *first < count; i++)
    if (states[i] >= TAKEN_ZEROED)
      *first = i + 1;
  return count <= pool->end - *first;
}

static void mark_taken(struct pool *pool, size_t first, size_t count) {
  for (size_t i = first; i < first + count; i++) {
    pool->warm -= states[i] == FREE_WARM;
    states[i] = states[i] == FREE_WARM ? TAKEN : TAKEN_ZEROED;
  }
  pool->taken += count;
  pool->untouched = max_size(pool->untouched, first + count);
  pool->least_warm = min_size(pool->least_warm, pool->warm);
}

static void mark_free(struct pool *pool, size_t first, size_t count, enum segment_state state) {
  spin_lock(&pool->lock);
  for (size_t i = first; i < first + count; i++)
    states[i] = (uint8_t)state;
  pool->taken -= count;
  pool->warm += state == FREE_WARM ? count : 0;
  pool->lowest_free = min_size(pool->lowest_free, first);
  spin_unlock(&pool->lock);
}

struct chunk *take_segments(size_t count) {
  for (uint32_t i = 0; i < hhrt.numa_nodes; i++) {
    struct pool *pool = &pools[(this_worker->numa_node + i) % hhrt.numa_nodes];
    size_t first = 0;
    spin_lock(&pool->lock);
    bool found = find_run(pool, count, &first);
    if (found)
      mark_taken(pool, first, count);
    spin_unlock(&pool->lock);
    if (found)
      return space.chunks + first * SEGMENT_PAGES;
  }
  runtime_fail(HH_OUT_OF_MEMORY,
               "out of memory: no room for %zu MiB more in the heap's %zu MiB of address space; "
               "raise ulimit -v if it is set",
               count * HUGE_PAGE_BYTES / MIB, space.bytes / MIB);
}

bool segment_came_zeroed(const struct chunk *segment) {
  return states[index_of(segment)] == TAKEN_ZEROED;
}

/* The caller holds the segments, and not the lock, which the system call would keep too long. */
static void release(struct pool *pool, size_t first, size_t count) {
  bool zeroed =
      madvise(space.start + first * HUGE_PAGE_BYTES, count * HUGE_PAGE_BYTES, MADV_DONTNEED) == 0;
  mark_free(pool, first, count, zeroed ? FREE_ZEROED : FREE_WARM);
}

void return_segments(struct chunk *first, size_t count) {
  size_t index = index_of(first);
  struct pool *pool = &pools[index / (pools->end - pools->begin)];
  if (policy_on(HH_WARM_CHUNKS))
    mark_free(pool, index, count, FREE_WARM);
  else
    release(pool, index, count);
}

static void release_warm(struct pool *pool, size_t wanted) {
  for (size_t end = SIZE_MAX; wanted;) {
    spin_lock(&pool->lock);
    for (end = min_size(end, pool->untouched); end > pool->begin && states[end - 1] != FREE_WARM;)
      end--;
    size_t count = 0;
    while (count < wanted && end - count > pool->begin && states[end - count - 1] == FREE_WARM)
      count++;
    end -= count;
    mark_taken(pool, end, count);
    spin_unlock(&pool->lock);
    if (!count)
      return;
    release(pool, end, count);
    wanted -= count;
  }
}

void age_segments(size_t freed_bytes) {
  unreported_bytes += freed_bytes;
  if (unreported_bytes < AGEING_STEP_BYTES)
    return;
  for (struct pool *pool = pools; pool < pools + hhrt.numa_nodes; pool++) {
    size_t unneeded = 0;
    spin_lock(&pool->lock);
    pool->epoch_bytes += unreported_bytes / hhrt.numa_nodes;
    if (pool->epoch_bytes >= EPOCH_PER_RESIDENT * (pool->taken + pool->warm) * HUGE_PAGE_BYTES) {
      unneeded = pool->least_warm;
      pool->least_warm = pool->warm;
      pool->epoch_bytes = 0;
    }
    spin_unlock(&pool->lock);
    release_warm(pool, unneeded);
  }
  unreported_bytes = 0;
}

void release_free_segments(void) {
  for (struct pool *pool = pools; pool < pools + hhrt.numa_nodes; pool++)
    release_warm(pool, SIZE_MAX);
}
