// hhlab exec and hhlab minheap: the two commands about a single job.
#include "commands.h"
#include "display.h"
#include "flags.h"
#include "minheap.h"
#include "names.h"
#include "paths.h"
#include "record.h"
#include "simulation/costs.h"
#include "support/resources.h"

#include <stdio.h>
#include <string.h>

static const struct flag flags[] = {
    {"system", "S", "the memory manager (default: hh)"},
    {"workers", "P", "worker threads (default: the cores that we may use)"},
    {"cpus", "LIST", "the processors to use, such as 0-17,36 (default: all that we may use)"},
    {"pin", "yes|no", "whether each worker stays on one processor (default: yes)"},
    {"size", "N", "problem size, such as 1e7 or 10M (default: the paper's)"},
    {"scale-work", "F", "choose the size that takes F times the work of --size"},
    {"grain", "G", "sequential threshold (default: the paper's)"},
    {"seed", "S", "seed of the input (default: 1)"},
    {"events", "E,...", "PAPI events to count"},
    {"graph", "FILE", "graph to read (default: generate one of --size vertices)"},
    {"graph-format", "F", "the file's format, if it is not recognised; see docs/graphs.md"},
    {"graph-columns", "A,B", "the columns of an edge's two ends, by name or by number from 1"},
    {"source", "ID", "the vertex to start from"},
    {"directed", NULL, "read the file's edges as directed"},
    {"undirected", NULL, "read the file's edges as undirected"},
    {"cache-dir", "DIR", "where graphs are cached"},
    {"policy", "NAME=on|off,...", "switch policies; 'hhlab list' shows them"},
    {"warmup", "N", "untimed runs first, in the same process"},
    {"iterations", "K", "run the benchmark K times within the timed region (default: 1)"},
    {"timeout", "TIME", "give up a run after this long, such as 90 or 10min (default: none)"},
    {"check", NULL, "use the checking build: slow; verifies the heap, or on jemalloc the releases"},
    {"json", NULL, "print the record as one line of JSON"},
    {"dry-run", NULL, "only validate, and estimate the memory needed"},
    {"prepare", NULL, "only bring the graph into the cache"},
    {"max-heap", "BYTES", "heap limit, such as 512M"},
    {"prime", "BYTES", "memory to touch and free first (default: only on a VM that needs it)"},
    {"trace", "FILE", "write a trace that Perfetto opens"},
    {"picture", "FILE", "write the raytracer's picture"},
    {"span", NULL, "measure work and span, on one worker"},
    {"live", NULL, "find the peak of the live data, and no time"},
    {"simulate", NULL, "run in virtual time, with any number of workers on any machine"},
    {"sim-costs", "NAME=NS,...", "the simulator's costs; 'hhlab calibrate' shows them"},
};
static const struct usage exec_usage = {
    "exec", "BENCH", "Makes one measurement, and checks its answer.", flags, LAB_COUNT(flags)};
static const struct usage minheap_usage = {
    "minheap", "BENCH",
    "Finds the smallest --max-heap under which a run completes, to within 2%.\n"
    "It takes exec's options, except --max-heap, --span, --live and --simulate.",
    flags, LAB_COUNT(flags)};

static void refuse_both(const struct arguments *arguments, const char *one, const char *other) {
  if (flags_get(arguments, one) && flags_get(arguments, other))
    lab_refuse("--%s and --%s exclude each other", one, other);
}

static enum mode choose_mode(const struct arguments *arguments) {
  refuse_both(arguments, "span", "live");
  refuse_both(arguments, "span", "simulate");
  refuse_both(arguments, "live", "simulate");
  refuse_both(arguments, "check", "simulate");
  if (flags_get(arguments, "sim-costs") && !flags_get(arguments, "simulate"))
    lab_refuse("--sim-costs are those of the simulator, and need --simulate");
  return flags_get(arguments, "span")       ? MODE_SPAN
         : flags_get(arguments, "live")     ? MODE_LIVE
         : flags_get(arguments, "simulate") ? MODE_SIMULATED
                                            : MODE_TIME;
}

static unsigned choose_workers(const struct job *job, const char *given) {
  unsigned cores = resources_cores_among(job->settings.value[SETTING_CPUS]);
  if (given && !names_equal(given, "auto") && !names_equal(given, "max"))
    return settings_parse_worker_count(given, cores, "--workers");
  return job->mode == MODE_SPAN || job->system->sequential ? 1 : cores;
}

static void read_settings(struct job *job, const struct arguments *arguments) {
  if (job->benchmark->reads_graph)
    job->settings.value[SETTING_CACHE_DIR] = paths_cache_folder();
  else if (flags_get(arguments, "cache-dir"))
    lab_warn("--cache-dir has no effect, as %s reads no graph", job->benchmark->name);
  for (size_t i = 0; i < LAB_COUNT(flags); i++) {
    enum setting setting = settings_find(flags[i].name);
    if (arguments->values[i] && flags[i].placeholder && setting != SETTING_COUNT)
      settings_parse(&job->settings, setting, arguments->values[i], job->system,
                     lab_format("--%s", flags[i].name));
  }
  if (flags_get(arguments, "directed") || flags_get(arguments, "undirected"))
    settings_parse(&job->settings, SETTING_DIRECTED,
                   flags_get(arguments, "directed") ? "yes" : "no", NULL, "--directed");
}

static struct job read_job(const struct arguments *arguments) {
  refuse_both(arguments, "directed", "undirected");
  refuse_both(arguments, "dry-run", "prepare");
  struct job job = {.mode = choose_mode(arguments)};
  const char *system = flags_get(arguments, "system");
  const struct catalog *catalog =
      catalog_load_one(system ? system : "hh", flags_get(arguments, "check"), &job.system);
  job.benchmark =
      &catalog->benchmarks[names_choose(catalog_benchmark_names(catalog), arguments->operand,
                                        "benchmark", arguments->usage->command)];
  job.case_name = job.benchmark->name;
  read_settings(&job, arguments);
  job.workers = choose_workers(&job, flags_get(arguments, "workers"));
  if (flags_get(arguments, "timeout"))
    job.timeout_seconds = settings_parse_timeout(flags_get(arguments, "timeout"), "--timeout");
  if (job.mode == MODE_SIMULATED && catalog_simulator_missing(job.system))
    lab_refuse("--simulate: %s", catalog_simulator_missing(job.system));
  if (job.mode == MODE_SIMULATED && job.workers > HH_MAX_SIMULATED_WORKERS)
    lab_refuse("--workers: the simulator has at most %d", HH_MAX_SIMULATED_WORKERS);
  return job;
}

static struct child_result launch_or_refuse(const struct job *job, const char *action) {
  struct child_result result = job_launch(job, action);
  if (result.exit_status == HARNESS_BAD_INPUT)
    lab_refuse("%s", lab_trimmed(result.errors));
  return result;
}

// For --dry-run and --prepare.
static int answer_without_measuring(const struct job *job, const struct arguments *arguments) {
  bool dry_run = flags_get(arguments, "dry-run");
  struct child_result result = launch_or_refuse(job, dry_run ? "--dry-run" : "--prepare");
  if (result.exit_status != 0)
    lab_exit(LAB_FAILED, "%s", child_failure(&result));
  job_relay_warnings(&result);
  json_t *estimate = job_answer(&result);
  if (flags_get(arguments, "json"))
    fputs(result.output, stdout);
  else if (dry_run)
    printf("%s: valid, and needs about %s of memory\n", job_describe(job),
           lab_show_bytes(lab_get_number(estimate, "memory_bytes")));
  else
    printf("%s: prepared\n", job->case_name);
  json_decref(estimate);
  return LAB_OK;
}

static void tell_caveats(const struct child_result *result, const json_t *record, bool as_json) {
  // The record's reason is one line. A failed check or a sanitizer may have had more to say.
  if (as_json || !lab_same(lab_get_text(record, "reason"), lab_trimmed(result->errors)))
    fputs(result->errors, stderr);
  const json_t *graph = json_object_get(record, "graph");
  const char *reading = lab_get_text(graph, "description");
  if (reading && !json_is_true(json_object_get(graph, "generated")) &&
      !strstr(result->errors, reading))
    fprintf(as_json ? stderr : stdout, "%s\n", reading);
}

int exec_command(int argc, char **argv) {
  struct arguments arguments = flags_parse(&exec_usage, argc, argv);
  struct job job = read_job(&arguments);
  if (flags_get(&arguments, "dry-run") || flags_get(&arguments, "prepare"))
    return answer_without_measuring(&job, &arguments);

  struct child_result result = launch_or_refuse(&job, NULL);
  json_t *record = record_of_run(&job, &result);
  bool as_json = flags_get(&arguments, "json");
  tell_caveats(&result, record, as_json);
  if (as_json)
    fputs(record_line(record), stdout);
  else
    display_record(&job, record);
  record_explain_events(record);
  bool ok = record_has_status(record, "ok");
  json_decref(record);
  return ok ? LAB_OK : LAB_FAILED;
}

static void show_minimum(const struct job *job, const json_t *record) {
  if (!record_has_status(record, "ok")) {
    printf("%s: %s: %s\n", job_describe(job), lab_get_text(record, "status"),
           lab_get_text(record, "reason"));
    return;
  }
  double bytes = lab_get_number(record, "min_heap_bytes");
  printf("%s: %s (--max-heap %.0f)\n", job_describe(job), lab_show_bytes(bytes), bytes);
  if (job->workers > 1)
    puts("On several workers the need varies with the schedule, so a run may still fail there.");
  else if (json_is_false(json_object_get(record, "confirmed")))
    puts("Runs 5% above and below did not bear this out; --json lists every limit that was tried.");
}

// Asks the harness beforehand, so that a bad option or graph is refused as in exec.
static json_t *learn_settings(const struct job *job) {
  struct child_result result = launch_or_refuse(job, "--dry-run");
  json_t *answer = job_answer(&result);
  const json_t *record = json_object_get(answer, "record");
  json_t *known = json_is_object(record) ? json_deep_copy(record) : json_object();
  json_decref(answer);
  if (job->benchmark->reads_graph) {
    result = launch_or_refuse(job, "--prepare");
    job_relay_warnings(&result);
    answer = job_answer(&result);
    json_object_set(known, "graph", json_object_get(answer, "graph"));
    json_decref(answer);
  }
  return known;
}

int minheap_command(int argc, char **argv) {
  struct arguments arguments = flags_parse(&minheap_usage, argc, argv);
  static const char *const unsuitable[] = {"max-heap", "span", "live", "simulate"};
  for (size_t i = 0; i < LAB_COUNT(unsuitable); i++)
    if (flags_get(&arguments, unsuitable[i]))
      lab_refuse("--%s does not apply to a search for the minimum heap", unsuitable[i]);
  struct job job = read_job(&arguments);
  job.mode = MODE_MINHEAP;
  if (!job.system->collects)
    lab_refuse("%s has no heap limit, and so no minimum heap; 'hhlab exec' gives its peak RSS",
               job.system->name);
  static const struct {
    const char *flag;
    enum setting setting;
  } unused[] = {{"prime", SETTING_PRIME}, {"trace", SETTING_TRACE}, {"picture", SETTING_PICTURE}};
  for (size_t i = 0; i < LAB_COUNT(unused); i++) {
    if (job.settings.value[unused[i].setting])
      lab_warn("--%s has no effect in a search for the minimum heap", unused[i].flag);
    job.settings.value[unused[i].setting] = NULL;
  }
  if (flags_get(&arguments, "dry-run") || flags_get(&arguments, "prepare"))
    return answer_without_measuring(&job, &arguments);

  job.known = learn_settings(&job);
  bool as_json = flags_get(&arguments, "json");
  json_t *record = minheap_find(&job, 0, !as_json);
  if (as_json)
    fputs(record_line(record), stdout);
  else
    show_minimum(&job, record);
  bool ok = record_has_status(record, "ok");
  json_decref(record);
  json_decref(job.known);
  return ok ? LAB_OK : LAB_FAILED;
}
