/* The part of a record that identifies the measurement, which a failed run has too. */
#include "json_values.h"
#include "record.h"
#include "registry.h"
#include "system.h"

#include <inttypes.h>
#include <string.h>

enum { RECORD_FORMAT = 1 };

/* A number too large for Jansson's integers becomes a string, and keeps every digit. */
static json_t *identifier(uint64_t value) {
  return value > INT64_MAX ? json_string(lab_format("%" PRIu64, value))
                           : json_integer((json_int_t)value);
}

static const char *mode_of(const struct request *request) {
  return hh_is_simulated()               ? "simulated"
         : request->runtime.measure_live ? "live"
         : request->runtime.measure_span ? "span"
                                         : "time";
}

static void add_case(json_t *record, const struct request *request) {
  const struct benchmark *benchmark = request->benchmark;
  set(record, "benchmark", json_string(benchmark->name));
  set(record, "group", json_string(benchmark_group_name(benchmark)));
  set(record, "order", json_integer(benchmark_row(benchmark)));
  set(record, "system", json_string(this_system.name));
  set(record, "workers", count(request->runtime.workers));
  set(record, "cores", count(request->cores));
  set(record, "oversubscribed",
      json_boolean(request->runtime.workers > request->cores && !hh_is_simulated()));
  set(record, "size", request->graph.path ? json_null() : count(request->size));
  set(record, "grain", count(request->grain));
  set(record, "full_size",
      json_boolean(!request->graph.path && request->size == benchmark->size &&
                   request->grain == benchmark_grain(benchmark)));
  set(record, "seed", identifier(request->seed));
  set(record, "policies", lab_json_text(request->policies));
  set(record, "mode", json_string(mode_of(request)));
}

static json_t *variables_object(struct words entries) {
  json_t *object = json_object();
  for (size_t i = 0; i < entries.count; i++) {
    const char *entry = entries.items[i], *equals = strchr(entry, '=');
    set_named(object, lab_format("%.*s", (int)(equals - entry), entry), lab_json_text(equals + 1));
  }
  return object;
}

static void add_method(json_t *record, const struct request *request) {
  size_t limit = request->runtime.max_heap_bytes;
  set(record, "warmup", count(request->warmups));
  set(record, "iterations", count(request->iterations));
  set(record, "prime",
      request->prime_bytes == PRIME_AS_NEEDED ? json_null() : identifier(request->prime_bytes));
  set(record, "max_heap_bytes", limit ? identifier(limit) : json_null());
  set(record, "environment", variables_object(request->environment));
  set(record, "affinity", lab_json_text(hh_is_simulated() ? NULL : request->affinity));
  set(record, "pinning",
      hh_is_simulated() ? json_null() : json_boolean(request->runtime.pinning == HH_PIN_YES));
  if (!hh_is_simulated())
    return;
  json_t *costs = json_object();
  for (size_t i = 0; i < HH_COST_KINDS; i++)
    set(costs, hh_cost_table[i].name, count(request->costs.ns[i]));
  set(record, "simulation", json_pack("{so}", "costs", costs));
}

static void add_library(json_t *record) {
  json_t *caveats = json_array();
  const char *const *sentence = this_system.caveats ? this_system.caveats() : NULL;
  for (; sentence && *sentence; sentence++)
    json_array_append_new(caveats, lab_json_text(*sentence));
  set(record, "library", lab_json_text(this_system.library ? this_system.library() : NULL));
  set(record, "page_note", lab_json_text(this_system.page_note ? this_system.page_note() : NULL));
  set(record, "caveats", caveats);
}

static void add_missing_figures(json_t *record) {
  static const char *const figures[] = {"checksum",     "time_s",          "cpu_s",
                                        "gc_s",         "peak_heap_bytes", "max_rss_bytes",
                                        "live_bytes",   "collections",     "full_collections",
                                        "promotions",   "promoted_bytes",  "allocated_bytes",
                                        "steals",       "pauses",          "heap_samples",
                                        "primed_bytes", "preempted_s",     "first_rss_bytes",
                                        "page_faults",  "huge_page_bytes", "anonymous_bytes"};
  for (size_t i = 0; i < LAB_COUNT(figures); i++)
    set(record, figures[i], json_null());
  set(record, "counters", json_object());
  set(record, "counter_errors", json_object());
  set(record, "counter_substitutes", json_object());
  set(record, "metrics", json_object());
}

void record_add_graph(json_t *record, const struct graph *graph) {
  const struct graph_reading *reading = &graph->reading;
  json_t *object = json_object(), *warnings = json_array();
  for (size_t i = 0; i < reading->warning_count; i++)
    json_array_append_new(warnings, lab_json_text(reading->warnings[i].text));
  set(object, "name", lab_json_text(graph->name));
  set(object, "generated", json_boolean(graph->generated));
  set(object, "vertices", count(graph->vertex_count));
  set(object, "edges", count(graph->edge_count));
  set(object, "load_s", json_real(graph->load_s));
  set(object, "convert_s", json_real(graph->convert_s));
  set(object, "fingerprint", json_string(lab_format("%016" PRIx64, graph->fingerprint)));
  set(object, "format", lab_json_text(reading->format));
  set(object, "columns", lab_json_text(*reading->columns ? reading->columns : NULL));
  set(object, "directed", json_boolean(!graph->undirected));
  set(object, "description", lab_json_text(reading->description));
  set(object, "warnings", warnings);
  set(record, "source", identifier(graph->ids[graph->source]));
  set(record, "graph", object);
}

json_t *record_head(const struct measurement *measurement, const char *status, const char *reason) {
  json_t *record = json_object();
  set(record, "format", json_integer(RECORD_FORMAT));
  add_case(record, measurement->request);
  set(record, "status", lab_json_text(status));
  set(record, "reason", lab_json_text(reason));
  add_method(record, measurement->request);
  add_library(record);
  add_missing_figures(record);
  if (measurement->trial.graph) {
    set(record, "reached", json_null());
    record_add_graph(record, measurement->trial.graph);
  }
  return record;
}
