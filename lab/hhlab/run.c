// hhlab run
#include "commands.h"
#include "flags.h"
#include "folder.h"
#include "machine.h"
#include "paths.h"
#include "preflight.h"
#include "progress.h"
#include "support/resources.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

static const struct flag flags[] = {
    {"out", "DIR", "the run's folder (default: a new one under results/)"},
    {"resume", NULL, "continue the run in --out, or the latest run of this config"},
    {"shard", "I/N", "run part I of N, counted from 1"},
    {"repetitions", "N", "override the config's repetitions"},
    {"cache-dir", "DIR", "where graphs are cached"},
    {"dry-run", NULL, "only validate the config, and list the runs"},
};
static const struct usage usage = {
    "run", "CONFIG",
    "Runs an experiment and writes its report. CONFIG is a file, or the name of a shipped config.",
    flags, LAB_COUNT(flags)};

struct sweep {
  const struct catalog *catalog;
  struct experiment experiment;
  struct plan plan;
  const char *folder;
  json_t *machine;
  json_t *earlier_machine; // of the run that is being resumed, or NULL
  struct journal journal;
  struct progress progress;
  const char *resume_command;
};

static struct shard parse_shard(const char *text) {
  if (!text)
    return (struct shard){0};
  char *count_text = lab_format("%s", text);
  const char *index_text = strsep(&count_text, "/");
  if (!count_text)
    lab_refuse("--shard: '%s' is not I/N, such as 2/8", text);
  const char *where = lab_format("--shard %s", text);
  uint64_t count = settings_parse_count(count_text, 1, INT_MAX, where);
  return (struct shard){(unsigned)settings_parse_count(index_text, 1, count, where),
                        (unsigned)count};
}

// A resumed run keeps its shard and repetitions without being told them again.
static void plan_sweep(struct sweep *sweep, const struct arguments *arguments) {
  struct shard shard = parse_shard(flags_get(arguments, "shard"));
  const char *given = flags_get(arguments, "repetitions");
  unsigned repetitions =
      given ? (unsigned)settings_parse_count(given, 1, MOST_REPETITIONS, "--repetitions") : 0;
  const char *config_path = paths_find_config(arguments->operand);
  sweep->catalog = catalog_require();
  sweep->experiment = config_read(config_path, sweep->catalog, resources_topology()->usable_cores);

  bool resume = flags_get(arguments, "resume");
  sweep->folder = flags_get(arguments, "out");
  if (!sweep->folder)
    sweep->folder = (resume ? folder_latest : folder_fresh_name)(sweep->experiment.name, shard);
  if (resume)
    sweep->earlier_machine = folder_read_machine(sweep->folder);
  if (!sweep->earlier_machine)
    folder_require_unused(sweep->folder, resume);
  if (resume && !sweep->earlier_machine)
    lab_say("%s holds no run yet, so this one starts from the beginning", sweep->folder);

  const json_t *earlier_shard = json_object_get(sweep->earlier_machine, "shard");
  if (!shard.count)
    shard = (struct shard){(unsigned)lab_get_number(earlier_shard, "index"),
                           (unsigned)lab_get_number(earlier_shard, "count")};
  if (!repetitions)
    repetitions = (unsigned)lab_get_number(sweep->earlier_machine, "repetitions_override");
  sweep->plan = plan_make(&sweep->experiment, shard, repetitions);
  sweep->resume_command =
      lab_format("%s run %s --out %s --resume", flags_quote(program_invocation_name),
                 flags_quote(arguments->operand), flags_quote(sweep->folder));
}

static void tell_caveats(const struct sweep *sweep) {
  const char *system;
  json_t *reason;
  json_object_foreach(json_object_get(sweep->machine, "missing_systems"), system, reason) {
    lab_say("leaving out %s: %s", system, json_string_value(reason));
  }
  for (size_t i = 0; i < sweep->experiment.notes.count; i++)
    lab_say("%s", sweep->experiment.notes.items[i]);
}

static void list_runs(const struct plan *plan) {
  for (size_t i = 0; i < plan->run_count; i++) {
    const struct planned_run *run = &plan->runs[i];
    const struct job *job = &run->cell->job;
    const char *obstacle = preflight_obstacle(run->cell);
    printf("%zu\t%s\t%s\t%u\t%s%s\n", run->index, job->case_name,
           job->variant ? job->variant : job->system->name, run->repetition,
           lab_join(job_arguments(job), " "),
           obstacle ? lab_format("\twill be skipped: %s", obstacle) : "");
  }
  lab_say("the config is valid: %s", lab_show_count(plan->run_count, "run"));
}

static void recover_records(struct sweep *sweep) {
  sweep->journal = folder_open_journal(sweep->folder);
  json_t *records = journal_recover(&sweep->journal);
  for (size_t i = 0; i < json_array_size(records); i++) {
    const json_t *record = json_array_get(records, i);
    const json_t *index = json_object_get(record, "plan_index");
    struct planned_run *run = plan_find_run(&sweep->plan, (size_t)json_integer_value(index));
    if (!json_is_integer(index) || !run || run->recorded ||
        !lab_same(lab_get_text(record, "case"), run->cell->job.case_name))
      lab_refuse("%s:%zu: this record is a repeat, or is not of this run; delete that line",
                 sweep->journal.path, i + 1);
    run->recorded = true;
    progress_count(&sweep->progress, run, record);
  }
  json_decref(records);
}

static void open_folder(struct sweep *sweep, const char *command) {
  const struct plan *plan = &sweep->plan;
  sweep->progress = progress_start(plan);
  if (sweep->earlier_machine)
    recover_records(sweep);
  // Graphs come first, so that a bad file leaves no folder behind.
  preflight_prepare_graphs(&sweep->plan);
  size_t left = plan->run_count - sweep->progress.recorded;
  if (!sweep->earlier_machine) {
    sweep->journal = folder_create(sweep->folder, sweep->machine, &sweep->experiment.file);
    lab_say("%s: %s into %s", sweep->experiment.name, lab_show_count(left, "run"), sweep->folder);
    return;
  }
  lab_say("resuming %s: %zu of %zu runs are left", sweep->folder, left, plan->run_count);
  if (left) {
    json_array_append_new(json_object_get(sweep->earlier_machine, "resumed"),
                          machine_describe_start(command));
    folder_write_machine(sweep->folder, sweep->earlier_machine);
  }
}

// `make` in another terminal must not mix two builds in one table.
static void require_same_build(const struct sweep *sweep) {
  if (!lab_same(catalog_build_id(sweep->catalog), lab_get_text(sweep->machine, "build_id")))
    lab_exit(LAB_FAILED,
             "stopping, as the build has changed during the run; with the first build restored, "
             "continue with\n  %s",
             sweep->resume_command);
}

static json_t *measure(const struct sweep *sweep, const struct planned_run *run) {
  const struct job *job = &run->cell->job;
  preflight_await_memory(run->cell);
  const char *obstacle = preflight_obstacle(run->cell);
  if (obstacle)
    return job_skipped_record(job, obstacle);
  progress_show_running(&sweep->progress, run);
  struct child_result result = job_launch(job, NULL);
  progress_clear(&sweep->progress);
  job_relay_warnings(&result);
  require_same_build(sweep);
  return job_record(job, &result);
}

static void make_run(struct sweep *sweep, struct planned_run *run) {
  json_t *record = measure(sweep, run);
  if (job_raise_priming(&run->cell->job, record)) {
    json_decref(record);
    record = measure(sweep, run);
  }
  json_object_set_new(record, "repetition", json_integer(run->repetition));
  json_object_set_new(record, "plan_index", json_integer((json_int_t)run->index));
  if (!journal_append(&sweep->journal, record))
    lab_exit(LAB_FAILED, "cannot write %s: %s; the earlier records are safe; continue with\n  %s",
             sweep->journal.path, strerror(errno), sweep->resume_command);
  run->recorded = true;
  progress_count(&sweep->progress, run, record);
  progress_show_result(&sweep->progress, run, record);
  job_explain_events(record);
  json_decref(record);
}

static int finish(const struct sweep *sweep) {
  const struct progress *progress = &sweep->progress;
  int report_status =
      report_command(2, (char *[]){"report", lab_format("%s", sweep->folder), NULL});
  lab_say("%zu ok, %zu failed, %zu skipped; the results are in %s",
          progress->recorded - progress->failed - progress->skipped, progress->failed,
          progress->skipped, sweep->folder);
  return progress->failed || report_status != LAB_OK ? LAB_FAILED : LAB_OK;
}

int run_command(int argc, char **argv) {
  static struct sweep sweep; // static, so that it stays reachable at every exit
  struct arguments arguments = flags_parse(&usage, argc, argv);
  const char *command = flags_show_command(argc, argv);
  plan_sweep(&sweep, &arguments);
  sweep.machine = machine_describe(sweep.catalog, &sweep.plan, command);
  if (sweep.earlier_machine)
    folder_require_same(sweep.folder, sweep.earlier_machine, sweep.machine, &sweep.experiment.file);
  tell_caveats(&sweep);

  const char *cache_folder = flags_get(&arguments, "cache-dir");
  preflight_validate(&sweep.plan, cache_folder ? cache_folder : paths_cache_folder());
  if (flags_get(&arguments, "dry-run")) {
    list_runs(&sweep.plan);
    return LAB_OK;
  }
  open_folder(&sweep, command);
  child_set_farewell(lab_format("interrupted; every finished run is saved; continue with\n  %s",
                                sweep.resume_command));
  for (size_t i = 0; i < sweep.plan.run_count; i++)
    if (!sweep.plan.runs[i].recorded)
      make_run(&sweep, &sweep.plan.runs[i]);
  return finish(&sweep);
}
