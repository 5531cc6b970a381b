#include "display.h"

#include "simulation/costs.h"

#include <math.h>
#include <stdio.h>

enum unit { PLAIN, SECONDS, BYTES };

static const char *show_value(const json_t *value, enum unit unit) {
  if (json_is_string(value))
    return json_string_value(value);
  if (!json_is_number(value))
    return "\u2013";
  if (unit == BYTES)
    return lab_show_bytes(json_number_value(value));
  if (json_is_integer(value) && unit == PLAIN)
    return lab_format("%lld", json_integer_value(value));
  return lab_format(unit == SECONDS ? "%.6f s" : "%.4g", json_number_value(value));
}

static void show_row(const char *label, const char *text) {
  printf("  %-27s %s\n", label, text);
}

static void show_members(json_t *object) {
  const char *name;
  json_t *value;
  json_object_foreach(object, name, value) {
    show_row(name, show_value(value, PLAIN));
  }
}

static void show_measurements(const json_t *record, bool simulated) {
  static const struct {
    const char *label, *parent, *key;
    enum unit unit;
  } rows[] = {
      {"size", NULL, "size", PLAIN},
      {"grain", NULL, "grain", PLAIN},
      {"seed", NULL, "seed", PLAIN},
      {"iterations", NULL, "iterations", PLAIN},
      {"graph", "graph", "name", PLAIN},
      {"vertices", "graph", "vertices", PLAIN},
      {"edges", "graph", "edges", PLAIN},
      {"loading (not timed)", "graph", "load_s", SECONDS},
      {"conversion (not timed)", "graph", "convert_s", SECONDS},
      {"source", NULL, "source", PLAIN},
      {"reached", NULL, "reached", PLAIN},
      {"checksum", NULL, "checksum", PLAIN},
      {"time", NULL, "time_s", SECONDS},
      {"processor time", NULL, "cpu_s", SECONDS},
      {"preempted, all workers", NULL, "preempted_s", SECONDS},
      {"GC time, all workers", NULL, "gc_s", SECONDS},
      {"median pause", "pauses", "median_s", SECONDS},
      {"99th percentile of pauses", "pauses", "p99_s", SECONDS},
      {"longest pause", "pauses", "max_s", SECONDS},
      {"work", "span", "work_s", SECONDS},
      {"span", "span", "span_s", SECONDS},
      {"span without GC", "span", "span_without_gc_s", SECONDS},
      {"exclusive", "span", "exclusive_s", SECONDS},
      {"allocated", NULL, "allocated_bytes", BYTES},
      {"peak live data", NULL, "live_bytes", BYTES},
      {"heap limit", NULL, "max_heap_bytes", BYTES},
      {"peak heap", NULL, "peak_heap_bytes", BYTES},
      {"peak RSS", NULL, "max_rss_bytes", BYTES},
      {"page faults", NULL, "page_faults", PLAIN},
      {"collections", NULL, "collections", PLAIN},
      {"promotions", NULL, "promotions", PLAIN},
      {"promoted", NULL, "promoted_bytes", BYTES},
      {"steals", NULL, "steals", PLAIN},
  };
  for (size_t i = 0; i < LAB_COUNT(rows); i++) {
    const json_t *parent = rows[i].parent ? json_object_get(record, rows[i].parent) : record;
    const json_t *value = json_object_get(parent, rows[i].key);
    const char *key = rows[i].key;
    bool only_if_set = lab_same(key, "live_bytes") || lab_same(key, "max_heap_bytes");
    bool is_virtual = simulated && rows[i].unit == SECONDS && !lab_same(rows[i].parent, "graph");
    if (value && !(only_if_set && json_is_null(value)))
      show_row(rows[i].label,
               lab_format("%s%s", show_value(value, rows[i].unit),
                          is_virtual && json_is_number(value) ? " (simulated)" : ""));
  }
  show_members(json_object_get(record, "metrics"));
  show_members(json_object_get(record, "counters"));
}

static double sum_of_members(json_t *object) {
  double sum = 0;
  const char *name;
  json_t *value;
  json_object_foreach(object, name, value) {
    sum += json_number_value(value);
  }
  return sum;
}

static const char *meaning_of_use(const char *use) {
  static const char *const meanings[][2] = {{"idle", "idle, asleep"},
                                            {"pause", "waiting in a pause"},
                                            {"lock", "waiting for a lock"},
                                            {"line", "waiting for a cache line"}};
  for (size_t i = 0; i < LAB_COUNT(meanings); i++)
    if (lab_same(meanings[i][0], use))
      return meanings[i][1];
  return use;
}

static void show_simulation(const json_t *simulation) {
  json_t *uses = json_object_get(simulation, "time_s");
  double total = fmax(sum_of_members(uses), 1e-12);
  const char *name;
  json_t *value;
  puts("Where the workers' time went (simulated, summed over the workers):");
  json_object_foreach(uses, name, value) {
    show_row(meaning_of_use(name), lab_format("%s  %5.1f%%", show_value(value, SECONDS),
                                              100 * json_number_value(value) / total));
  }
  if (json_object_size(json_object_get(simulation, "waits")))
    puts("What they waited for (simulated):");
  json_object_foreach(json_object_get(simulation, "waits"), name, value) {
    printf("  %s  %5.1f%%  %s\n", show_value(value, SECONDS),
           100 * json_number_value(value) / total, name);
  }
  struct words costs = {0};
  json_object_foreach(json_object_get(simulation, "costs"), name, value) {
    lab_append(&costs, lab_format("%s=%s", name, show_value(value, PLAIN)));
  }
  printf("Costs in ns: %s\n%s\n", lab_join(costs, ","), HH_SIMULATION_CAVEAT);
}

static void show_caveats(const json_t *record) {
  const json_t *caveats = json_object_get(record, "caveats");
  for (size_t i = 0; i < json_array_size(caveats); i++)
    printf("Note: %s\n", show_value(json_array_get(caveats, i), PLAIN));
  if (lab_get_text(record, "page_note"))
    printf("Note: %s\n", lab_get_text(record, "page_note"));
}

void display_record(const struct job *job, const json_t *record) {
  const char *status = lab_get_text(record, "status");
  const char *reason = lab_get_text(record, "reason");
  bool oversubscribed = json_is_true(json_object_get(record, "oversubscribed"));
  printf("%s%s: %s%s%s\n", job_describe(job), oversubscribed ? " (more than the cores)" : "",
         status, reason ? ": " : "", reason ? reason : "");
  if (!lab_same(status, "ok")) {
    if (lab_get_text(record, "checksum"))
      show_row("checksum", lab_get_text(record, "checksum"));
    return;
  }
  show_measurements(record, job->mode == MODE_SIMULATED);
  if (job->mode == MODE_SIMULATED)
    show_simulation(json_object_get(record, "simulation"));
  show_caveats(record);
}
