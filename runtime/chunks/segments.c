/* The pool keeps resident memory close to the most that the heaps have needed at once.
 *
 * Warm segments are taken before cold ones, even from another NUMA node. A large run may need cold
 * segments while warm ones lie elsewhere; then as many of those are released. So after every call,
 * either no segment is warm, or those that are held or warm number at most
 *   - the heap's limit and one for each worker, and
 *   - an eighth more than were ever held at once. The eighth saves releasing a segment and touching
 *     it again each time that a program changes from small objects to large ones.
 *
 * One lock guards the map. It is taken once for a segment, or for an object of over 512 KiB, and is
 * not held while segments are released. */
#include "segments.h"

#include "../base/headroom.h"
#include "../base/mapping.h"
#include "../base/sizes.h"
#include "../scheduler/placement.h"
#include "../scheduler/worker.h"
#include "poison.h"
#include "segment_map.h"
#include "usage.h"

#define EPOCH_PER_RESIDENT 4
#define AGEING_STEP_BYTES (16 * MIB)

static struct {
  _Alignas(CACHE_LINE) struct spinlock lock;
  struct segment_map map;
  size_t most_held;
  size_t releasing;               /* held segments that are on their way to the kernel */
  size_t freed_since_holes;       /* bytes, since release_pool_holes last did anything */
  size_t least_warm, epoch_bytes; /* in this epoch of age_segments */
  /* For readers without the lock, and so written only when they change. */
  _Alignas(CACHE_LINE) atomic_bool has_warm;
  atomic_bool over_budget;
} pool;

static __thread size_t unreported_bytes;

bool start_segments(void) {
  pool.most_held = pool.releasing = pool.freed_since_holes = 0;
  pool.least_warm = pool.epoch_bytes = 0;
  store_relaxed(&pool.has_warm, false);
  store_relaxed(&pool.over_budget, false);
  return create_segment_map(&pool.map, space.bytes / SEGMENT_BYTES, hhrt.numa_nodes);
}

void stop_segments(void) {
  unpoison(space.start, pool.map.frontier * SEGMENT_BYTES);
  destroy_segment_map(&pool.map);
}

static size_t limit_in_segments(void) {
  return divide_up(heap_limit(), with_side_tables(SEGMENT_BYTES));
}

/* How many segments may be held before their holes are released. Beyond the limit, a thirty-second
 * may be holes, and each worker may have a segment that it has only begun to use. */
static size_t budget(void) {
  return limit_in_segments() + limit_in_segments() / 32 + hhrt.worker_count;
}

static size_t held_segments(void) {
  return pool.map.held_count - pool.releasing;
}

static void publish(atomic_bool *flag, bool value) {
  if (load_relaxed(flag) != value)
    store_relaxed(flag, value);
}

static void unlock_pool(void) {
  pool.least_warm = min_size(pool.least_warm, pool.map.warm_count);
  publish(&pool.has_warm, pool.map.warm_count > 0);
  publish(&pool.over_budget, held_segments() > budget());
  spin_unlock(&pool.lock);
}

static bool is_warm(const struct segment *segment) {
  return segment->resident && !segment->taken_blocks;
}

/* Releases warm segments until at most `kept` are left. Drops the lock for each system call. */
static void keep_warm(size_t kept) {
  struct segment_map *map = &pool.map;
  for (size_t wanted = excess(map->warm_count, kept); wanted && map->warm_count > kept;) {
    size_t index = find_spare_segment(map) / SEGMENT_BLOCKS;
    size_t count = 1;
    for (; count < wanted && index > 0 && is_warm(&map->segments[index - 1]); count++)
      index--;
    mark_taken(map, index * SEGMENT_BLOCKS, count * SEGMENT_BLOCKS, 0);
    pool.releasing += count;
    unlock_pool();
    bool released = release_memory(space.start + index * SEGMENT_BYTES, count * SEGMENT_BYTES);
    spin_lock(&pool.lock);
    pool.releasing -= count;
    mark_free(map, index * SEGMENT_BLOCKS, count * SEGMENT_BLOCKS, released);
    wanted -= count;
  }
}

static void release_surplus(void) {
  pool.most_held = max_size(pool.most_held, held_segments());
  size_t allowed =
      min_size(pool.most_held + pool.most_held / 8, limit_in_segments() + hhrt.worker_count);
  keep_warm(policy_on(HH_WARM_CHUNKS) ? excess(allowed, held_segments()) : 0);
}

static _Noreturn void fail_to_grow(size_t bytes, bool has_addresses) {
  if (!has_addresses)
    runtime_fail(HH_OUT_OF_MEMORY,
                 "out of memory: no room for %.1f MiB more in the heap's %zu MiB of address "
                 "space; raise ulimit -v if it is set",
                 (double)bytes / MIB, space.bytes / MIB);
  struct headroom headroom = commit_headroom();
  runtime_fail(HH_OUT_OF_MEMORY, "out of memory: the system refused the heap %.1f MiB more (%s)",
               (double)bytes / MIB,
               headroom.bytes == SIZE_MAX ? "see vm.overcommit_memory" : headroom.cause);
}

/* Takes the blocks that a search has found, and unlocks the pool. */
static struct chunk *take_found(size_t first, size_t count, uint32_t node) {
  if (first == NO_INDEX || !commit_space(round_up((first + count) * BLOCK_BYTES, SEGMENT_BYTES))) {
    unlock_pool();
    fail_to_grow(count * BLOCK_BYTES, first != NO_INDEX);
  }
  mark_taken(&pool.map, first, count, node);
  release_surplus();
  unlock_pool();
  note_space_taken(first * BLOCK_BYTES, count * BLOCK_BYTES);
  return space.chunks + first * BLOCK_PAGES;
}

struct chunk *take_warm_segment(void) {
  if (!load_relaxed(&pool.has_warm))
    return NULL;
  uint32_t node = current_numa_node();
  spin_lock(&pool.lock);
  size_t first = find_warm_segment(&pool.map, node);
  if (first != NO_INDEX)
    return take_found(first, SEGMENT_BLOCKS, node);
  unlock_pool();
  return NULL;
}

struct chunk *take_segment(void) {
  uint32_t node = current_numa_node();
  spin_lock(&pool.lock);
  size_t first = find_warm_segment(&pool.map, node);
  return take_found(first != NO_INDEX ? first : find_cold_segment(&pool.map), SEGMENT_BLOCKS, node);
}

struct chunk *take_large_run(size_t pages) {
  uint32_t node = current_numa_node();
  size_t count = divide_up(pages, BLOCK_PAGES);
  spin_lock(&pool.lock);
  return take_found(find_blocks(&pool.map, count, node), count, node);
}

void return_to_pool(struct chunk *run, size_t pages) {
  size_t first = (size_t)(run - space.chunks) / BLOCK_PAGES;
  spin_lock(&pool.lock);
  mark_free(&pool.map, first, divide_up(pages, BLOCK_PAGES), false);
  pool.freed_since_holes += pages * PAGE_BYTES;
  release_surplus();
  unlock_pool();
}

/* While the caller has a block of a segment, its flag can only change to false. */
bool segment_came_zeroed(const struct chunk *page) {
  size_t offset = (size_t)(page - space.chunks);
  return load_relaxed(&pool.map.segments[offset / SEGMENT_PAGES].zeroed) &&
         load_relaxed(&pool.map.segments[divide_up(offset, SEGMENT_PAGES)].zeroed);
}

bool pool_is_over_budget(void) {
  return load_relaxed(&pool.over_budget);
}

static void release_holes_in(size_t index) {
  const struct segment *segment = &pool.map.segments[index];
  if (!segment->taken_blocks || load_relaxed(&segment->zeroed))
    return;
  for (size_t begin = 0, end = 0; begin < SEGMENT_BLOCKS; begin = end + 1) {
    for (end = begin; end < SEGMENT_BLOCKS && !(segment->taken_blocks >> end & 1);)
      end++;
    if (end > begin)
      release_memory(space.start + index * SEGMENT_BYTES + begin * BLOCK_BYTES,
                     (end - begin) * BLOCK_BYTES);
  }
}

/* Under the lock, or a hole might be taken and written before the kernel clears it. */
void release_pool_holes(void) {
  spin_lock(&pool.lock);
  if (pool.freed_since_holes >= heap_limit() / 32) {
    pool.freed_since_holes = 0;
    for (size_t index = lowest_index(&pool.map.with_room); index != NO_INDEX;
         index = next_index(&pool.map.with_room, index + 1))
      release_holes_in(index);
  }
  unlock_pool();
}

void age_segments(size_t freed_bytes) {
  unreported_bytes += freed_bytes;
  if (unreported_bytes < AGEING_STEP_BYTES)
    return;
  spin_lock(&pool.lock);
  pool.epoch_bytes += unreported_bytes;
  unreported_bytes = 0;
  size_t resident_bytes = (pool.map.held_count + pool.map.warm_count) * SEGMENT_BYTES;
  if (pool.epoch_bytes >= EPOCH_PER_RESIDENT * resident_bytes) {
    pool.epoch_bytes = 0;
    keep_warm(excess(pool.map.warm_count, pool.least_warm));
    pool.least_warm = pool.map.warm_count;
  }
  unlock_pool();
}

void release_free_segments(void) {
  spin_lock(&pool.lock);
  keep_warm(0);
  unlock_pool();
}
