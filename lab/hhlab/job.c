#include "job.h"

#include <string.h>

enum { MOST_WARNINGS = 100 };

const char *job_mode_name(const struct job *job) {
  static const char *const names[] = {[MODE_TIME] = "time",
                                      [MODE_SPAN] = "span",
                                      [MODE_SIMULATED] = "simulated",
                                      [MODE_LIVE] = "live",
                                      [MODE_MINHEAP] = "minheap"};
  return names[job->mode];
}

const char *job_contender_name(const struct job *job) {
  return job->variant ? job->variant : job->system->name;
}

static const char *describe_run(const struct job *job) {
  const char *workers = lab_show_count(job->workers, "worker");
  switch (job->mode) {
  case MODE_SPAN:
    return "work and span";
  case MODE_SIMULATED:
    return lab_format("%s, simulated%s", workers,
                      job->sim_cost_scale ? lab_format(", costs x %g", job->sim_cost_scale) : "");
  case MODE_LIVE:
    return lab_format("%s, live data", workers);
  case MODE_MINHEAP:
    return lab_format("%s, minimum heap", workers);
  default:
    return job->heap_factor ? lab_format("%s, heap x %g", workers, job->heap_factor) : workers;
  }
}

const char *job_describe(const struct job *job) {
  return lab_format("%s on %s, %s", job->case_name, job_contender_name(job), describe_run(job));
}

struct words job_arguments(const struct job *job) {
  struct words arguments = {0};
  lab_append(&arguments, job->benchmark->name);
  lab_append(&arguments, "--workers");
  lab_append(&arguments, lab_format("%u", job->workers));
  settings_append_flags(&job->settings, &arguments);
  if (job->mode == MODE_SPAN)
    lab_append(&arguments, "--span");
  if (job->mode == MODE_LIVE)
    lab_append(&arguments, "--live");
  return arguments;
}

struct child_result job_launch(const struct job *job, const char *action) {
  struct words argv = {0};
  struct words arguments = job_arguments(job);
  lab_append(&argv, job->mode == MODE_SIMULATED ? job->system->simulator : job->system->harness);
  for (size_t i = 0; i < arguments.count; i++)
    lab_append(&argv, arguments.items[i]);
  lab_append(&argv, action);
  // The timeout is for measurements: reading a large graph once may take longer.
  return child_run(argv.items, action ? 0 : job->timeout_seconds);
}

// Only the last line counts, so that a benchmark which prints does no harm.
json_t *job_answer(const struct child_result *result) {
  const char *output = lab_trimmed(result->output);
  const char *last_break = strrchr(output, '\n');
  const char *line = last_break ? last_break : output;
  json_t *answer = json_loads(line, 0, NULL);
  // The estimate for an absurd size may be more than a JSON integer holds.
  return answer ? answer : json_loads(line, JSON_DECODE_INT_AS_REAL, NULL);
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
  bool is_timed = job->mode != MODE_LIVE && job->mode != MODE_MINHEAP;
  if (!is_timed || job->settings.value[SETTING_PRIME] || primed == 0 || grown <= primed)
    return false;
  job->settings.value[SETTING_PRIME] = lab_format("%.0f", margin * grown);
  job->raised_priming = true;
  lab_say("%s took %s, more than was primed; repeating it", job_describe(job),
          lab_show_bytes(grown));
  return true;
}
