#include "observer.h"

#include "simulation/simulation.h"
#include "support/support.h"
#include "trace.h"

struct log {
  struct pause_list pauses;
  struct timeline heap_sizes;
  char apart[128]; /* from the next worker's cache lines */
};

static struct log *logs;
static uint32_t log_count;
static bool traced;
static uint64_t opened_ns = UINT64_MAX, closed_ns = UINT64_MAX, steady_ns;

/* Not event->worker: Boehm's collecting thread also reports for the workers that it stopped. */
static __thread struct log *own_log;

/* A worker that helps a collection while it has no task is kept from nothing. */
static bool is_pause(const hh_event *event) {
  return event->kind == HH_EVENT_COLLECTION ||
         (event->kind == HH_EVENT_GC_ASSIST && event->amount == 0);
}

static void observe(const hh_event *event, void *context) {
  (void)context;
  uint64_t opened = __atomic_load_n(&opened_ns, __ATOMIC_RELAXED);
  /* Simulated workers all share one thread. */
  struct log *log = hh_is_simulated() ? &logs[event->worker] : own_log;
  if (!log || event->end_ns < opened ||
      event->start_ns > __atomic_load_n(&closed_ns, __ATOMIC_RELAXED))
    return;
  if (event->kind == HH_EVENT_HEAP_SIZE) {
    timeline_add(&log->heap_sizes, (struct sample){event->end_ns - opened, event->amount});
  } else if (is_pause(event)) {
    pause_list_add(&log->pauses, (struct interval){event->start_ns, event->end_ns});
  }
  if (traced)
    trace_add((uint32_t)(log - logs), event);
}

void observer_install(hh_options *options, bool tracing) {
  log_count = options->workers;
  logs = lab_allocate(log_count * sizeof *logs);
  traced = tracing;
  options->observer = observe;
  options->observed_events = HH_EVENT_COLLECTION | HH_EVENT_GC_ASSIST | HH_EVENT_HEAP_SIZE;
  if (tracing)
    options->observed_events |= HH_EVENT_TASK | HH_EVENT_STEAL | HH_EVENT_PROMOTION;
}

void observer_attach(uint32_t worker) {
  own_log = &logs[worker];
}

/* Relaxed is enough: another worker acts in the region only after a steal or a call for help. */
void observer_open(uint64_t start_ns) {
  __atomic_store_n(&opened_ns, start_ns, __ATOMIC_RELAXED);
}

void observer_close(uint64_t end_ns) {
  __atomic_store_n(&closed_ns, end_ns, __ATOMIC_RELAXED);
}

void observer_begin_steady_phase(void) {
  if (!steady_ns)
    steady_ns = clock_now_ns();
}

uint64_t observer_steady_ns(void) {
  return steady_ns;
}

struct pause_list *observer_pauses(void) {
  static struct pause_list all;
  all.count = 0;
  for (const struct log *log = logs; log < logs + log_count; log++)
    pause_list_add_all(&all, &log->pauses);
  return &all;
}

struct timeline observer_heap_sizes(void) {
  struct timeline all = {0};
  for (const struct log *log = logs; log < logs + log_count; log++) {
    struct sample samples[TIMELINE_MOST_SAMPLES];
    size_t count = timeline_samples(&log->heap_sizes, samples);
    for (size_t i = 0; i < count; i++)
      if (samples[i].ns <= closed_ns - opened_ns)
        timeline_add(&all, samples[i]);
  }
  return all;
}
