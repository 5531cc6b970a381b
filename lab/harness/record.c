/* The figures of a run whose answer was right. */
#include "record.h"

#include "contention.h"
#include "exit.h"
#include "json_values.h"
#include "observer.h"
#include "system.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>

static json_t *summary_object(const struct pause_summary *summary) {
  return json_pack("{so so so so}", "count", count(summary->count), "median_s",
                   summary->count ? seconds(summary->median_ns) : json_null(), "p99_s",
                   summary->count ? seconds(summary->p99_ns) : json_null(), "max_s",
                   seconds(summary->longest_ns));
}

static json_t *histogram_array(const struct pause_summary *summary) {
  size_t used = PAUSE_BUCKETS;
  while (used && !summary->histogram[used - 1])
    used--;
  json_t *array = json_array();
  for (size_t i = 0; i < used; i++)
    json_array_append_new(array, count(summary->histogram[i]));
  return array;
}

static json_t *pauses_object(void) {
  struct pause_list *pauses = observer_pauses();
  if (pauses->incomplete) {
    warn_user("pause times are missing, as there was no memory to note them");
    return json_null();
  }
  struct pause_summary all = pause_summary(pauses, 0);
  json_t *object = summary_object(&all);
  set(object, "histogram", histogram_array(&all));
  if (observer_steady_ns()) {
    struct pause_summary steady = pause_summary(pauses, observer_steady_ns());
    set(object, "steady", summary_object(&steady));
  }
  return object;
}

static void append_sample(json_t *array, struct sample sample) {
  json_array_append_new(array, json_pack("[oo]", seconds(sample.ns), count(sample.bytes)));
}

static json_t *heap_samples(const struct measurement *measurement) {
  struct timeline timeline = observer_heap_sizes();
  struct sample samples[TIMELINE_MOST_SAMPLES];
  size_t length = timeline_samples(&timeline, samples);
  json_t *array = json_array();
  append_sample(array, (struct sample){0, measurement->first_heap_bytes});
  for (size_t i = 0; i < length; i++)
    append_sample(array, samples[i]);
  append_sample(array, (struct sample){measurement->region.end_ns - measurement->region.start_ns,
                                       measurement->stats.heap_bytes});
  return array;
}

static void add_statistics(json_t *record, const struct measurement *measurement) {
  const hh_stats *stats = &measurement->stats;
  set(record, "time_s", seconds(measurement->region.end_ns - measurement->region.start_ns));
  set(record, "gc_s", seconds(stats->gc_ns));
  set(record, "peak_heap_bytes", count(stats->peak_heap_bytes));
  set(record, "primed_bytes", count(measurement->primed_bytes));
  set(record, "collections", count(stats->collections));
  if (!this_system.library)
    set(record, "full_collections", count(stats->full_collections));
  set(record, "promotions", count(stats->promotions));
  set(record, "promoted_bytes", count(stats->promoted_bytes));
  set(record, "allocated_bytes", count(stats->allocated_bytes));
  set(record, "steals", count(stats->steals));
  if (stats->collections != HH_NOT_MEASURED)
    set(record, "pauses", pauses_object());
  if (stats->peak_heap_bytes != HH_NOT_MEASURED)
    set(record, "heap_samples", heap_samples(measurement));
  if (measurement->request->runtime.measure_span)
    set(record, "span",
        json_pack("{so so so so so}", "work_s", seconds(stats->work_ns), "span_s",
                  seconds(stats->span_ns), "span_without_gc_s", seconds(stats->span_without_gc_ns),
                  "exclusive_s", seconds(stats->exclusive_ns), "rehearsals",
                  count(measurement->rehearsals.count)));
}

static void add_process_usage(json_t *record, const struct measurement *measurement) {
  set(record, "cpu_s", seconds(measurement->usage.cpu_ns));
  set(record, "page_faults", count(measurement->usage.page_faults));
  set(record, "max_rss_bytes", count(measurement->max_rss_bytes));
  set(record, "first_rss_bytes", count(measurement->first_rss_bytes));
  set(record, "anonymous_bytes", count(measurement->pages.anonymous_bytes));
  set(record, "huge_page_bytes", count(measurement->pages.huge_page_bytes));
  if (!hh_is_simulated())
    set(record, "preempted_s", seconds(contention_ns()));
}

static void add_simulation(json_t *record, const struct hh_simulation_report *report) {
  json_t *times = json_object(), *waits = json_object();
  for (enum hh_time_use use = 0; use < HH_TIME_USES; use++)
    set(times, hh_time_use_name(use), seconds(report->time_ns[use]));
  for (size_t i = 0; i < report->wait_count; i++)
    set_named(waits, report->waits[i].name, seconds(report->waits[i].ns));
  set(json_object_get(record, "simulation"), "time_s", times);
  set(json_object_get(record, "simulation"), "waits", waits);
}

static void add_counters(json_t *record, struct counters counters) {
  for (const struct counter *c = counters.items; c < counters.items + counters.count; c++) {
    set_named(json_object_get(record, "counters"), c->name,
              c->error ? json_null() : count(c->total));
    if (c->counted_as && !c->error)
      set_named(json_object_get(record, "counter_substitutes"), c->name,
                lab_json_text(c->counted_as));
    if (c->error)
      set_named(json_object_get(record, "counter_errors"), c->name, lab_json_text(c->error));
  }
}

static void add_answer(json_t *record, const struct trial *trial) {
  if (trial->graph)
    set(record, "reached", count(trial->reached));
  for (size_t i = 0; i < trial->metric_count && i < MAX_METRICS; i++) {
    double value = trial->metrics[i].value;
    set_named(json_object_get(record, "metrics"), trial->metrics[i].name,
              isfinite(value) ? json_real(value) : json_null());
  }
}

json_t *record_of_measurement(const struct measurement *measurement) {
  json_t *record =
      record_head(measurement, measurement->fault ? "wrong" : "ok", measurement->fault);
  set(record, "checksum", json_string(lab_format("%016" PRIx64, measurement->trial.checksum)));
  if (measurement->fault)
    return record;
  if (measurement->request->runtime
          .measure_live) { /* its forced collections spoil every other figure */
    set(record, "live_bytes", count(measurement->stats.peak_live_bytes));
    return record;
  }
  add_statistics(record, measurement);
  add_process_usage(record, measurement);
  if (hh_is_simulated())
    add_simulation(record, &measurement->simulation);
  add_counters(record, measurement->counters);
  add_answer(record, &measurement->trial);
  return record;
}

void print_json(json_t *value) {
  bool written = json_dumpf(value, stdout, JSON_COMPACT | JSON_REAL_PRECISION(12)) == 0 &&
                 putchar('\n') != EOF && fflush(stdout) == 0;
  if (!written)
    exit_saying(EXIT_WRONG, "cannot write to stdout: %s", strerror(errno));
  json_decref(value);
}
