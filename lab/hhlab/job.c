#include "job.h"

#include "support/resources.h"

#include <stdlib.h>
#include <string.h>

enum { RECORD_FORMAT = 1, DEFAULT_SEED = 1, MOST_WARNINGS = 100 };

struct words job_arguments(const struct job *job) {
  struct words arguments = {0};
  lab_append(&arguments, job->benchmark->name);
  lab_append(&arguments, "--workers");
  lab_append(&arguments, lab_format("%u", job->workers));
  settings_append_flags(&job->settings, &arguments);
  if (job->span)
    lab_append(&arguments, "--span");
  return arguments;
}

struct child_result job_launch(const struct job *job, const char *mode) {
  struct words argv = {0};
  struct words arguments = job_arguments(job);
  lab_append(&argv, job->system->harness);
  for (size_t i = 0; i < arguments.count; i++)
    lab_append(&argv, arguments.items[i]);
  lab_append(&argv, mode);
  // The timeout is for measurements: reading a large graph once may take longer.
  return child_run(argv.items, mode ? 0 : job->timeout_seconds);
}

static json_t *setting_or(const struct job *job, enum setting setting, json_int_t fallback) {
  const char *decimal = job->settings.value[setting];
  if (!decimal)
    return json_integer(fallback);
  uint64_t value = strtoull(decimal, NULL, 10);
  return value > INT64_MAX ? json_string(decimal) : json_integer((json_int_t)value);
}

static json_t *unmeasured_record(const struct job *job, const char *status, const char *reason) {
  static const char *const measurements[] = {
      "checksum",    "time_s",       "gc_s",           "peak_heap_bytes", "max_rss_bytes",
      "collections", "promotions",   "promoted_bytes", "allocated_bytes", "steals",
      "pauses",      "heap_samples", "primed_bytes",   "preempted_s",     "first_rss_bytes"};
  const struct benchmark *benchmark = job->benchmark;
  const char *policies = job->settings.value[SETTING_POLICY];
  unsigned cores = resources_topology()->usable_cores;
  json_t *record =
      json_pack("{si ss ss sI ss si si sb so so so ss ss ss so s{} s{} s{}}", "format",
                RECORD_FORMAT, "benchmark", benchmark->name, "group", benchmark->group, "order",
                benchmark->order, "system", job->system->name, "workers", (int)job->workers,
                "cores", (int)cores, "oversubscribed", job->workers > cores, "size",
                job->settings.value[SETTING_GRAPH] ? json_null()
                                                   : setting_or(job, SETTING_SIZE, benchmark->size),
                "grain", setting_or(job, SETTING_GRAIN, benchmark->grain), "seed",
                setting_or(job, SETTING_SEED, DEFAULT_SEED), "policies", policies ? policies : "",
                "mode", job->span ? "span" : "time", "status", status, "reason",
                lab_json_text(reason), "counters", "counter_errors", "metrics");
  for (size_t i = 0; i < LAB_COUNT(measurements); i++)
    json_object_set_new(record, measurements[i], json_null());
  if (benchmark->reads_graph)
    json_object_set_new(record, "reached", json_null());
  return record;
}

// The record is the last line, so that a benchmark which prints does no harm.
static json_t *parse_record(const struct child_result *result) {
  const char *output = lab_trimmed(result->output);
  const char *last_break = strrchr(output, '\n');
  json_t *record = json_loads(last_break ? last_break : output, 0, NULL);
  const char *status = lab_get_text(record, "status");
  // A process that prints "ok" and then fails has crashed.
  bool consistent = lab_same(status, "ok") ? result->exit_status == 0
                                           : lab_same(status, "wrong") && !result->signal;
  if (consistent && lab_get_number(record, "format") == RECORD_FORMAT)
    return record;
  json_decref(record);
  return NULL;
}

static json_t *outcome(const struct job *job, const struct child_result *result) {
  if (result->timed_out)
    return unmeasured_record(job, "timeout",
                             lab_format("not finished after %g s", job->timeout_seconds));
  if (result->killed_for_memory || result->exit_status == HARNESS_OUT_OF_MEMORY)
    return unmeasured_record(job, "out-of-memory", child_failure(result));
  json_t *record = parse_record(result);
  if (record)
    return record;
  return unmeasured_record(job, "crashed",
                           result->exit_status == 0 ? "the harness printed no valid record"
                                                    : child_failure(result));
}

static json_t *labelled(const struct job *job, json_t *record, json_t *wall_seconds) {
  json_object_set_new(record, "case", lab_json_text(job->case_name));
  json_object_set_new(record, "variant", lab_json_text(job->variant));
  json_object_set_new(record, "repetition", json_integer(1));
  json_object_set_new(record, "plan_index", json_integer(0));
  json_object_set_new(record, "wall_s", wall_seconds);
  return record;
}

json_t *job_record(const struct job *job, const struct child_result *result) {
  return labelled(job, outcome(job, result), json_real(result->wall_seconds));
}

json_t *job_skipped_record(const struct job *job, const char *reason) {
  return labelled(job, unmeasured_record(job, "skipped", reason), json_null());
}

char *job_record_line(const json_t *record) {
  // Fifteen digits give back any shorter decimal as it was written.
  size_t flags = JSON_COMPACT | JSON_REAL_PRECISION(15);
  size_t length = json_dumpb(record, NULL, 0, flags);
  char *line = lab_allocate(length + 2);
  json_dumpb(record, line, length, flags);
  line[length] = '\n';
  return line;
}

const char *job_describe(const struct job *job) {
  return lab_format("%s on %s, %s", job->case_name, job->variant ? job->variant : job->system->name,
                    job->span ? "work and span" : lab_show_count(job->workers, "worker"));
}

void job_explain_events(const json_t *record) {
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

void job_relay_warnings(const struct child_result *result) {
  static struct words relayed;
  struct words lines = lab_split(result->exit_status == 0 ? result->errors : "", "\n");
  for (size_t i = 0; i < lines.count && relayed.count < MOST_WARNINGS; i++)
    if (!lab_contains(relayed, lines.items[i])) {
      lab_append(&relayed, lines.items[i]);
      lab_say("%s", lines.items[i]);
    }
}

bool job_raise_priming(struct job *job, const json_t *record) {
  static const double margin = 1.5;
  double primed = lab_get_number(record, "primed_bytes");
  double grown =
      lab_get_number(record, "max_rss_bytes") - lab_get_number(record, "first_rss_bytes");
  if (job->settings.value[SETTING_PRIME] || primed == 0 || grown <= primed)
    return false;
  job->settings.value[SETTING_PRIME] = lab_format("%.0f", margin * grown);
  lab_say("%s took %s, more than was primed; repeating it", job_describe(job),
          lab_show_bytes(grown));
  return true;
}
