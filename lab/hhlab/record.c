#include "record.h"

#include "support/resources.h"

#include <stdlib.h>

enum { RECORD_FORMAT = 1, DEFAULT_SEED = 1 };

static void set(json_t *record, const char *key, json_t *value) {
  json_object_set_new(record, key, value);
}

// A number too large for Jansson's integers becomes a string, as in the harness's records.
static json_t *setting_or(const struct job *job, enum setting setting, json_t *fallback) {
  const char *decimal = job->settings.value[setting];
  if (!decimal)
    return fallback;
  json_decref(fallback);
  uint64_t value = strtoull(decimal, NULL, 10);
  return value > INT64_MAX ? json_string(decimal) : json_integer((json_int_t)value);
}

static json_t *factor_or_null(double factor) {
  return factor ? json_real(factor) : json_null();
}

// The fields that hhlab adds to every record, or knows better than the harness.
static json_t *completed(const struct job *job, json_t *record) {
  set(record, "mode", json_string(job_mode_name(job)));
  set(record, "warmup", setting_or(job, SETTING_WARMUP, json_integer(0)));
  set(record, "iterations", setting_or(job, SETTING_ITERATIONS, json_integer(1)));
  set(record, "prime",
      job->raised_priming ? json_null() : setting_or(job, SETTING_PRIME, json_null()));
  set(record, "max_heap_bytes", setting_or(job, SETTING_MAX_HEAP, json_null()));
  set(record, "case", lab_json_text(job->case_name));
  set(record, "variant", lab_json_text(job->variant));
  set(record, "repetition", json_integer(1));
  set(record, "plan_index", json_integer(0));
  set(record, "wall_s", json_null());
  set(record, "heap_factor", factor_or_null(job->heap_factor));
  set(record, "heap_base_bytes", json_null());
  if (job->mode == MODE_SIMULATED)
    set(record, "sim_cost_scale", factor_or_null(job->sim_cost_scale));
  return record;
}

json_t *record_without_measurements(const struct job *job, const char *status, const char *reason) {
  static const char *const measurements[] = {
      "checksum",    "time_s",       "gc_s",           "peak_heap_bytes", "max_rss_bytes",
      "collections", "promotions",   "promoted_bytes", "allocated_bytes", "steals",
      "pauses",      "heap_samples", "primed_bytes",   "preempted_s",     "first_rss_bytes",
      "cpu_s",       "page_faults"};
  const struct benchmark *benchmark = job->benchmark;
  const char *policies = job->settings.value[SETTING_POLICY];
  unsigned cores = resources_cores_among(job->settings.value[SETTING_CPUS]);
  json_t *record =
      json_pack("{si ss ss sI ss si si sb so so so ss so}", "format", RECORD_FORMAT, "benchmark",
                benchmark->name, "group", benchmark->group, "order", benchmark->order, "system",
                job->system->name, "workers", (int)job->workers, "cores", (int)cores,
                "oversubscribed", job->mode != MODE_SIMULATED && job->workers > cores, "size",
                job->settings.value[SETTING_GRAPH]
                    ? json_null()
                    : setting_or(job, SETTING_SIZE, json_integer(benchmark->size)),
                "grain", setting_or(job, SETTING_GRAIN, json_integer(benchmark->grain)), "seed",
                setting_or(job, SETTING_SEED, json_integer(DEFAULT_SEED)), "policies",
                policies ? policies : "", "library",
                lab_json_text(lab_get_text(job->system->listing, "library")));
  if (job->known)
    json_object_update(record, job->known);
  set(record, "status", json_string(status));
  set(record, "reason", lab_json_text(reason));
  for (size_t i = 0; i < LAB_COUNT(measurements); i++)
    set(record, measurements[i], json_null());
  set(record, "counters", json_object());
  set(record, "counter_errors", json_object());
  set(record, "metrics", json_object());
  if (benchmark->reads_graph)
    set(record, "reached", json_null());
  return completed(job, record);
}

bool record_has_status(const json_t *record, const char *status) {
  return lab_same(lab_get_text(record, "status"), status);
}

// A process that prints "ok" and then fails has crashed.
static bool is_credible(const json_t *record, const struct child_result *result) {
  if (lab_get_number(record, "format") != RECORD_FORMAT || result->signal || result->timed_out)
    return false;
  if (record_has_status(record, "out-of-memory"))
    return result->exit_status == HARNESS_OUT_OF_MEMORY;
  return record_has_status(record, "ok") ? result->exit_status == 0
                                         : record_has_status(record, "wrong");
}

static json_t *record_of_failure(const struct job *job, const struct child_result *result) {
  if (result->timed_out)
    return record_without_measurements(job, "timeout",
                                       lab_format("not finished after %g s", job->timeout_seconds));
  // A sweep's run was valid without a limit, so a refusal means that its limit is too small.
  bool limit_refused = job->heap_factor && result->exit_status == HARNESS_BAD_INPUT;
  if (result->killed_for_memory || result->exit_status == HARNESS_OUT_OF_MEMORY || limit_refused)
    return record_without_measurements(job, "out-of-memory", child_failure(result));
  return record_without_measurements(
      job, "crashed",
      result->exit_status == 0 ? "the harness printed no valid record" : child_failure(result));
}

json_t *record_of_run(const struct job *job, const struct child_result *result) {
  json_t *record = job_answer(result);
  if (is_credible(record, result)) {
    completed(job, record);
  } else {
    json_decref(record);
    record = record_of_failure(job, result);
  }
  set(record, "wall_s", json_real(result->wall_seconds));
  return record;
}

char *record_line(const json_t *record) {
  // Fifteen digits give back any shorter decimal as it was written.
  size_t flags = JSON_COMPACT | JSON_REAL_PRECISION(15);
  size_t length = json_dumpb(record, NULL, 0, flags);
  char *line = lab_allocate(length + 2);
  json_dumpb(record, line, length, flags);
  line[length] = '\n';
  return line;
}

void record_explain_events(const json_t *record) {
  static struct words explained;
  json_t *errors = json_object_get(record, "counter_errors");
  const char *first;
  json_t *reason;
  json_object_foreach(errors, first, reason) {
    struct words events = {0};
    const char *event;
    json_t *other_reason;
    json_object_foreach(errors, event, other_reason) {
      if (json_equal(reason, other_reason) && !lab_contains(explained, event)) {
        lab_append(&events, event);
        lab_append(&explained, lab_format("%s", event));
      }
    }
    if (events.count && json_is_string(reason))
      lab_say("not counting %s: %s", lab_join(events, ", "), json_string_value(reason));
  }
}
