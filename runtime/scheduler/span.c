#include "span.h"

#include "../base/sizes.h"

static struct {
  struct span span;
  uint64_t work_ns, exclusive_ns;
  uint64_t last_ns, last_gc_ns;
} path;

static uint64_t gc_so_far_ns(void) {
  return load_relaxed(&this_worker->counters[COUNT_GC_NS]);
}

void reset_span(void) {
  path.span = (struct span){0};
  path.work_ns = path.exclusive_ns = 0;
  path.last_ns = monotonic_ns();
  path.last_gc_ns = gc_so_far_ns();
}

struct span read_span(void) {
  uint64_t elapsed_ns = monotonic_ns() - path.last_ns;
  uint64_t gc_ns = gc_so_far_ns() - path.last_gc_ns;
  path.last_ns += elapsed_ns;
  path.last_gc_ns += gc_ns;
  path.work_ns += elapsed_ns;
  path.span.ns += elapsed_ns;
  path.span.without_gc_ns += elapsed_ns - min_size(gc_ns, elapsed_ns);
  return path.span;
}

struct span rewind_span(struct span at_fork) {
  struct span left = read_span();
  path.span = at_fork;
  return left;
}

void join_span(struct span left) {
  struct span right = read_span();
  path.span.ns = max_size(left.ns, right.ns);
  path.span.without_gc_ns = max_size(left.without_gc_ns, right.without_gc_ns);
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
