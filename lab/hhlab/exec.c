// hhlab exec
#include "commands.h"
#include "flags.h"
#include "job.h"
#include "names.h"
#include "paths.h"
#include "support/resources.h"

#include <stdio.h>

static const struct flag flags[] = {
    {"system", "S", "the memory manager (default: hh)"},
    {"workers", "P", "worker threads (default: the cores that we may use)"},
    {"size", "N", "problem size, such as 1e7 or 10M (default: the paper's)"},
    {"grain", "G", "sequential threshold (default: the paper's)"},
    {"seed", "S", "seed of the input (default: 1)"},
    {"events", "E,...", "PAPI events to count"},
    {"graph", "FILE", "graph to read (default: generate one of --size vertices)"},
    {"graph-format", "F", "the file's format, if it is not recognised"},
    {"source", "ID", "the vertex to start from"},
    {"directed", NULL, "read the file's edges as directed"},
    {"undirected", NULL, "read the file's edges as undirected"},
    {"cache-dir", "DIR", "where graphs are cached"},
    {"max-heap", "BYTES", "heap limit, such as 512M"},
    {"policy", "NAME=on|off,...", "switch policies; 'hhlab list' shows them"},
    {"warmup", "N", "untimed runs first, in the same process"},
    {"prime", "BYTES", "memory to touch and free first (default: only on a VM that needs it)"},
    {"trace", "FILE", "write a trace that Perfetto opens"},
    {"picture", "FILE", "write the raytracer's picture"},
    {"span", NULL, "measure work and span, on one worker"},
    {"check", NULL, "use the checking build: slow; verifies the heap, or on jemalloc the releases"},
    {"timeout", "TIME", "give up after this long, such as 90 or 10min (default: none)"},
    {"dry-run", NULL, "only validate, and estimate the memory needed"},
    {"prepare", NULL, "only bring the graph into the cache"},
    {"json", NULL, "print the record as one line of JSON"},
};
static const struct usage usage = {"exec", "BENCH", "Makes one measurement, and checks its answer.",
                                   flags, LAB_COUNT(flags)};

static void refuse_both(const struct arguments *arguments, const char *one, const char *other) {
  if (flags_get(arguments, one) && flags_get(arguments, other))
    lab_refuse("--%s and --%s exclude each other", one, other);
}

static unsigned choose_workers(const struct job *job, const char *given) {
  if (given && !names_equal(given, "auto") && !names_equal(given, "max"))
    return (unsigned)settings_parse_count(given, 1, MOST_WORKERS, "--workers");
  return job->span || job->system->sequential ? 1 : resources_topology()->usable_cores;
}

static struct job read_job(const struct arguments *arguments) {
  refuse_both(arguments, "directed", "undirected");
  refuse_both(arguments, "dry-run", "prepare");
  struct job job = {.span = flags_get(arguments, "span")};
  const char *system = flags_get(arguments, "system");
  const struct catalog *catalog =
      catalog_load_one(system ? system : "hh", flags_get(arguments, "check"), &job.system);
  job.benchmark = &catalog->benchmarks[names_choose(catalog_benchmark_names(catalog),
                                                    arguments->operand, "benchmark", "exec")];
  job.case_name = job.benchmark->name;
  job.workers = choose_workers(&job, flags_get(arguments, "workers"));
  if (flags_get(arguments, "timeout"))
    job.timeout_seconds = settings_parse_timeout(flags_get(arguments, "timeout"), "--timeout");

  if (job.benchmark->reads_graph)
    job.settings.value[SETTING_CACHE_DIR] = paths_cache_folder();
  for (size_t i = 0; i < LAB_COUNT(flags); i++) {
    enum setting setting = settings_find(flags[i].name);
    if (arguments->values[i] && flags[i].placeholder && setting != SETTING_COUNT)
      settings_parse(&job.settings, setting, arguments->values[i], job.system,
                     lab_format("--%s", flags[i].name));
  }
  if (flags_get(arguments, "directed") || flags_get(arguments, "undirected"))
    settings_parse(&job.settings, SETTING_DIRECTED, flags_get(arguments, "directed") ? "yes" : "no",
                   NULL, "--directed");
  return job;
}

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

static void show_measurements(const json_t *record) {
  static const struct {
    const char *label, *parent, *key;
    enum unit unit;
  } rows[] = {
      {"size", NULL, "size", PLAIN},
      {"grain", NULL, "grain", PLAIN},
      {"seed", NULL, "seed", PLAIN},
      {"graph", "graph", "name", PLAIN},
      {"vertices", "graph", "vertices", PLAIN},
      {"edges", "graph", "edges", PLAIN},
      {"loading (not timed)", "graph", "load_s", SECONDS},
      {"conversion (not timed)", "graph", "convert_s", SECONDS},
      {"source", NULL, "source", PLAIN},
      {"reached", NULL, "reached", PLAIN},
      {"checksum", NULL, "checksum", PLAIN},
      {"time", NULL, "time_s", SECONDS},
      {"preempted, all workers", NULL, "preempted_s", SECONDS},
      {"GC time, all workers", NULL, "gc_s", SECONDS},
      {"longest pause", "pauses", "max_s", SECONDS},
      {"work", "span", "work_s", SECONDS},
      {"span", "span", "span_s", SECONDS},
      {"span without GC", "span", "span_without_gc_s", SECONDS},
      {"exclusive", "span", "exclusive_s", SECONDS},
      {"allocated", NULL, "allocated_bytes", BYTES},
      {"peak heap", NULL, "peak_heap_bytes", BYTES},
      {"peak RSS", NULL, "max_rss_bytes", BYTES},
      {"collections", NULL, "collections", PLAIN},
      {"promotions", NULL, "promotions", PLAIN},
      {"promoted", NULL, "promoted_bytes", BYTES},
      {"steals", NULL, "steals", PLAIN},
  };
  for (size_t i = 0; i < LAB_COUNT(rows); i++) {
    const json_t *parent = rows[i].parent ? json_object_get(record, rows[i].parent) : record;
    const json_t *value = json_object_get(parent, rows[i].key);
    if (value)
      show_row(rows[i].label, show_value(value, rows[i].unit));
  }
  show_members(json_object_get(record, "metrics"));
  show_members(json_object_get(record, "counters"));
}

static void show_record(const struct job *job, const json_t *record) {
  const char *status = lab_get_text(record, "status");
  const char *reason = lab_get_text(record, "reason");
  bool oversubscribed = json_is_true(json_object_get(record, "oversubscribed"));
  printf("%s%s: %s%s%s\n", job_describe(job), oversubscribed ? " (more than the cores)" : "",
         status, reason ? ": " : "", reason ? reason : "");
  if (lab_same(status, "ok"))
    show_measurements(record);
  else if (lab_get_text(record, "checksum"))
    show_row("checksum", lab_get_text(record, "checksum"));
}

static int show_unmeasured(const struct job *job, const struct child_result *result, bool dry_run,
                           bool as_json) {
  if (result->exit_status != 0)
    lab_exit(LAB_FAILED, "%s", child_failure(result));
  job_relay_warnings(result);
  json_t *estimate = json_loads(result->output, JSON_DECODE_INT_AS_REAL, NULL);
  if (as_json)
    fputs(result->output, stdout);
  else if (dry_run)
    printf("%s: valid, and needs about %s of memory\n", job_describe(job),
           show_value(json_object_get(estimate, "memory_bytes"), BYTES));
  else
    printf("%s: prepared\n", job->case_name);
  json_decref(estimate);
  return LAB_OK;
}

int exec_command(int argc, char **argv) {
  struct arguments arguments = flags_parse(&usage, argc, argv);
  struct job job = read_job(&arguments);
  bool as_json = flags_get(&arguments, "json");
  bool dry_run = flags_get(&arguments, "dry-run");
  const char *mode = dry_run ? "--dry-run" : flags_get(&arguments, "prepare") ? "--prepare" : NULL;

  struct child_result result = job_launch(&job, mode);
  if (result.exit_status == HARNESS_BAD_INPUT)
    lab_refuse("%s", lab_trimmed(result.errors));
  if (mode)
    return show_unmeasured(&job, &result, dry_run, as_json);

  json_t *record = job_record(&job, &result);
  // The record's reason is one line. A failed check or a sanitizer may have had more to say.
  if (as_json || !lab_same(lab_get_text(record, "reason"), lab_trimmed(result.errors)))
    fputs(result.errors, stderr);
  if (as_json)
    fputs(job_record_line(record), stdout);
  else
    show_record(&job, record);
  job_explain_events(record);
  bool ok = lab_same(lab_get_text(record, "status"), "ok");
  json_decref(record);
  return ok ? LAB_OK : LAB_FAILED;
}
