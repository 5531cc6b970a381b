#include "usage.h"

#include "../base/headroom.h"
#include "../base/sizes.h"
#include "../scheduler/worker.h"
#include "space.h"

#include <stdlib.h>

struct tally {
  _Alignas(CACHE_LINE) _Atomic int64_t used;
  _Atomic int64_t movable;
};

static struct {
  struct tally reported;
  _Alignas(CACHE_LINE) _Atomic size_t peak;
  _Alignas(CACHE_LINE) struct tally *unreported; /* by worker */
  int64_t step;
  struct headroom limit;
} usage;

/* What the system grants must also hold the stacks, the program's own data, and the holes between
 * chunks. Holes that are released cost no memory, but they do cost addresses. */
static struct headroom least_limit(void) {
  struct headroom resident = resident_headroom();
  if (resident.bytes < machine_bytes())
    resident.bytes = excess(resident.bytes - resident.bytes / 8, hhrt.worker_count * SEGMENT_BYTES);
  struct headroom addresses =
      tighter(commit_headroom(),
              (struct headroom){with_side_tables(space.bytes), address_headroom().cause});
  addresses.bytes -= addresses.bytes / 8;
  struct headroom limit = tighter(resident, addresses);
  if (!hhrt.options.max_heap_bytes)
    return limit;
  return tighter((struct headroom){hhrt.options.max_heap_bytes, "raise HH_MAX_HEAP or --max-heap"},
                 limit);
}

bool start_usage(void) {
  size_t workers = hhrt.worker_count;
  usage.limit = least_limit();
  usage.limit.bytes = max_size(usage.limit.bytes, MIB);
  usage.step = (int64_t)min_size(128 * KIB * divide_up(workers, 8), heap_limit() / 64 / workers);
  usage.reported = (struct tally){0};
  store_relaxed(&usage.peak, 0);
  usage.unreported = aligned_alloc(CACHE_LINE, workers * sizeof(struct tally));
  for (size_t i = 0; usage.unreported && i < workers; i++)
    usage.unreported[i] = (struct tally){0};
  return usage.unreported;
}

void stop_usage(void) {
  free(usage.unreported);
  usage.unreported = NULL;
}

static size_t at_least_zero(int64_t bytes) {
  return bytes > 0 ? (size_t)bytes : 0;
}

size_t used_bytes(void) {
  return at_least_zero(load_relaxed(&usage.reported.used) +
                       load_relaxed(&usage.unreported[this_worker->index].used));
}

size_t movable_bytes(void) {
  return at_least_zero(load_relaxed(&usage.reported.movable) +
                       load_relaxed(&usage.unreported[this_worker->index].movable));
}

size_t committed_bytes(void) {
  return with_side_tables(used_bytes()) + with_side_tables(movable_bytes());
}

size_t exact_used_bytes(void) {
  int64_t bytes = load_relaxed(&usage.reported.used);
  for (uint32_t i = 0; i < hhrt.worker_count; i++)
    bytes += load_relaxed(&usage.unreported[i].used);
  return at_least_zero(bytes);
}

void note_peak(void) {
  size_t used = used_bytes();
  for (size_t peak = load_relaxed(&usage.peak);
       used > peak && !atomic_compare_exchange_weak(&usage.peak, &peak, used);)
    ;
  if (observing(HH_EVENT_HEAP_SIZE))
    emit_event(HH_EVENT_HEAP_SIZE, monotonic_ns(), used);
}

void add_usage(int64_t bytes, bool movable) {
  struct tally *own = &usage.unreported[this_worker->index];
  int64_t used = load_relaxed(&own->used) + bytes;
  int64_t to_copy = load_relaxed(&own->movable) + (movable ? bytes : 0);
  bool reporting = llabs(used) >= usage.step || llabs(to_copy) >= usage.step;
  store_relaxed(&own->used, reporting ? 0 : used);
  store_relaxed(&own->movable, reporting ? 0 : to_copy);
  if (reporting) {
    atomic_fetch_add_explicit(&usage.reported.used, used, memory_order_relaxed);
    atomic_fetch_add_explicit(&usage.reported.movable, to_copy, memory_order_relaxed);
    if (used > 0)
      note_peak();
  }
}

void reset_peak(void) {
  store_relaxed(&usage.peak, exact_used_bytes());
}

size_t peak_bytes(void) {
  return max_size(load_relaxed(&usage.peak), exact_used_bytes());
}

size_t heap_limit(void) {
  return usage.limit.bytes;
}

void fail_over_limit(size_t needed_bytes) {
  runtime_fail(HH_OUT_OF_MEMORY,
               "out of memory: the heap needs %.1f MiB, with room to collect it, and its limit is "
               "%.1f MiB (%s)",
               (double)needed_bytes / MIB, (double)heap_limit() / MIB, usage.limit.cause);
}
