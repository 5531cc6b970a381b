#include "record.h"

#include "contention.h"
#include "exit.h"
#include "observer.h"
#include "registry.h"
#include "support/support.h"
#include "system.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { RECORD_FORMAT = 1 };

static void set(json_t *object, const char *key, json_t *value) {
  json_object_set_new(object, key, value);
}

/* Names come from the command line and from benchmarks, and need not be UTF-8. */
static void set_named(json_t *object, const char *name, json_t *value) {
  json_t *key = lab_json_text(name);
  set(object, json_string_value(key), value);
  json_decref(key);
}

/* A number too large for Jansson's integers becomes a string, and keeps every digit. */
static json_t *identifier(uint64_t value) {
  return value > INT64_MAX ? json_string(lab_format("%" PRIu64, value))
                           : json_integer((json_int_t)value);
}

static json_t *count(uint64_t value) {
  return value == HH_NOT_MEASURED ? json_null() : json_integer((json_int_t)value);
}

static json_t *seconds(uint64_t ns) {
  return ns == HH_NOT_MEASURED ? json_null() : json_real(seconds_of(ns));
}

static json_t *begin_record(const struct measurement *measurement, const char *status,
                            const char *reason) {
  const struct request *request = measurement->request;
  json_t *record = json_object();
  set(record, "format", json_integer(RECORD_FORMAT));
  set(record, "benchmark", json_string(request->benchmark->name));
  set(record, "group", json_string(benchmark_group_name(request->benchmark)));
  set(record, "order", json_integer(benchmark_row(request->benchmark)));
  set(record, "system", json_string(this_system.name));
  set(record, "workers", count(request->runtime.workers));
  set(record, "cores", count(request->cores));
  set(record, "oversubscribed", json_boolean(request->runtime.workers > request->cores));
  set(record, "size", request->graph.path ? json_null() : count(request->size));
  set(record, "grain", count(request->grain));
  set(record, "seed", identifier(request->seed));
  set(record, "policies", lab_json_text(request->policies));
  set(record, "mode", json_string(request->runtime.measure_span ? "span" : "time"));
  set(record, "status", json_string(status));
  set(record, "reason", lab_json_text(reason));

  static const char *const figures[] = {
      "checksum",    "time_s",       "gc_s",           "peak_heap_bytes", "max_rss_bytes",
      "collections", "promotions",   "promoted_bytes", "allocated_bytes", "steals",
      "pauses",      "heap_samples", "primed_bytes",   "preempted_s",     "first_rss_bytes"};
  for (size_t i = 0; i < LAB_COUNT(figures); i++)
    set(record, figures[i], json_null());
  set(record, "counters", json_object());
  set(record, "counter_errors", json_object());
  set(record, "metrics", json_object());

  const struct graph *graph = measurement->trial.graph;
  if (graph) {
    set(record, "reached", json_null());
    set(record, "source", identifier(graph->ids[graph->source]));
    set(record, "graph",
        json_pack("{so sb so so sf sf}", "name", lab_json_text(graph->name), "generated",
                  graph->generated, "vertices", count(graph->vertex_count), "edges",
                  count(graph->edge_count), "load_s", graph->load_s, "convert_s",
                  graph->convert_s));
  }
  return record;
}

static json_t *pauses_object(void) {
  struct pauses pauses = observer_pauses();
  size_t used = PAUSE_BUCKETS;
  while (used && !pauses.histogram[used - 1])
    used--;
  json_t *histogram = json_array();
  for (size_t i = 0; i < used; i++)
    json_array_append_new(histogram, count(pauses.histogram[i]));
  return json_pack("{so so so}", "count", count(pauses.count), "max_s", seconds(pauses.longest_ns),
                   "histogram", histogram);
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
  set(record, "preempted_s", seconds(contention_ns()));
  set(record, "gc_s", seconds(stats->gc_ns));
  set(record, "peak_heap_bytes", count(stats->peak_heap_bytes));
  set(record, "max_rss_bytes", count(measurement->max_rss_bytes));
  set(record, "first_rss_bytes", count(measurement->first_rss_bytes));
  set(record, "primed_bytes", count(measurement->primed_bytes));
  set(record, "collections", count(stats->collections));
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

static void add_counters(json_t *record, struct counters counters) {
  for (const struct counter *c = counters.items; c < counters.items + counters.count; c++) {
    set_named(json_object_get(record, "counters"), c->name,
              c->error ? json_null() : count(c->total));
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
      begin_record(measurement, measurement->fault ? "wrong" : "ok", measurement->fault);
  set(record, "checksum", json_string(lab_format("%016" PRIx64, measurement->trial.checksum)));
  if (measurement->fault)
    return record;
  add_statistics(record, measurement);
  add_counters(record, measurement->counters);
  add_answer(record, &measurement->trial);
  return record;
}

json_t *record_of_failure(const struct measurement *measurement, const char *status,
                          const char *reason) {
  return begin_record(measurement, status, reason);
}

void print_json(json_t *value) {
  bool written = json_dumpf(value, stdout, JSON_COMPACT | JSON_REAL_PRECISION(12)) == 0 &&
                 putchar('\n') != EOF && fflush(stdout) == 0;
  if (!written)
    exit_saying(EXIT_WRONG, "cannot write to stdout: %s", strerror(errno));
  json_decref(value);
}
