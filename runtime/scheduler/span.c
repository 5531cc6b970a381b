#include "span.h"

#include "../base/sizes.h"

static struct {
  struct span span;
  uint64_t work_ns, exclusive_ns;
  uint64_t last_ns, last_gc_ns;
  bool collecting;
} path;

static struct {
  hh_strand *next;
  size_t left;
  bool diverged; /* from the run before, whose later strands are then not these */
} shared;

static uint64_t gc_so_far_ns(void) {
  return load_relaxed(&this_worker->counters[COUNT_GC_NS]);
}

void reset_span(void) {
  path.span = (struct span){0};
  path.work_ns = path.exclusive_ns = 0;
  path.last_ns = monotonic_ns();
  path.last_gc_ns = gc_so_far_ns();
  shared.left = 0;
}

void hh_share_strands(hh_strand *strands, size_t capacity) {
  require_no_forks("hh_share_strands");
  shared.next = strands;
  shared.left = capacity;
  shared.diverged = false;
}

/* One worker forks and allocates alike in every run. Never 0, which an unused strand has. */
static uint32_t current_place(void) {
  uint64_t depth = (uint64_t)(hh_local.forks - this_worker->forks);
  uint64_t allocated = load_relaxed(&this_worker->counters[COUNT_ALLOCATED_BYTES]);
  return (uint32_t)((allocated + depth) << 2) | (uint32_t)path.collecting << 1 | 1;
}

static uint64_t least_time(uint64_t elapsed_ns) {
  if (!shared.left)
    return elapsed_ns;
  shared.left--;
  hh_strand *strand = shared.next++;
  uint32_t place = current_place();
  shared.diverged |= strand->place != place;
  if (!shared.diverged && strand->ns < UINT32_MAX)
    elapsed_ns = min_size(elapsed_ns, strand->ns);
  *strand = (hh_strand){(uint32_t)min_size(elapsed_ns, UINT32_MAX), place};
  return elapsed_ns;
}

struct span read_span(void) {
  uint64_t elapsed_ns = monotonic_ns() - path.last_ns;
  uint64_t gc_ns = gc_so_far_ns() - path.last_gc_ns;
  path.last_ns += elapsed_ns;
  path.last_gc_ns += gc_ns;
  uint64_t strand_ns = least_time(elapsed_ns);
  path.work_ns += strand_ns;
  path.span.ns += strand_ns;
  if (!path.collecting)
    path.span.without_gc_ns += min_size(strand_ns, excess(elapsed_ns, gc_ns));
  return path.span;
}

void mark_collection(bool begins) {
  note_activity(begins ? ACTIVITY_COLLECTING : ACTIVITY_WORKING);
  if (!hhrt.options.measure_span)
    return;
  read_span();
  path.collecting = begins;
}

struct span rewind_span(struct span at_fork) {
  struct span left = read_span();
  path.span = at_fork;
  return left;
}

struct span later_span(struct span a, struct span b) {
  return (struct span){.ns = max_size(a.ns, b.ns),
                       .without_gc_ns = max_size(a.without_gc_ns, b.without_gc_ns)};
}

void join_span(struct span left) {
  path.span = later_span(left, read_span());
}

void add_exclusive_time(uint64_t ns) {
  if (hhrt.options.measure_span)
    path.exclusive_ns += ns;
}

void complete_span_stats(hh_stats *stats) {
  stats->work_ns = stats->span_ns = HH_NOT_MEASURED;
  stats->span_without_gc_ns = stats->exclusive_ns = HH_NOT_MEASURED;
  if (!hhrt.options.measure_span || !this_worker)
    return;
  struct span span = read_span();
  stats->work_ns = path.work_ns;
  stats->span_ns = span.ns;
  stats->span_without_gc_ns = span.without_gc_ns;
  stats->exclusive_ns = path.exclusive_ns;
}
