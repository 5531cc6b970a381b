// hhlab run
#include "commands.h"
#include "estimate.h"
#include "flags.h"
#include "folder.h"
#include "machine.h"
#include "paths.h"
#include "preflight.h"
#include "processor.h"
#include "runner.h"
#include "scaling.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static const struct flag flags[] = {
    {"out", "DIR", "the run's folder (default: a new one under results/)"},
    {"resume", NULL, "continue the run in --out, or the latest run of this config"},
    {"shard", "I/N", "run part I of N, counted from 1"},
    {"repetitions", "N", "override the config's repetitions"},
    {"cache-dir", "DIR", "where graphs are cached"},
    {"input-dir", "DIR", "where the config's graphs are sought first (default: beside it)"},
    {"dry-run", NULL, "only validate the config, and list the runs"},
    {"estimate", NULL, "only validate, and print the config's path and the predicted seconds"},
};
static const struct usage usage = {
    "run", "CONFIG",
    "Runs an experiment and writes its report. CONFIG is a file, or the name of a shipped config.",
    flags, LAB_COUNT(flags)};

struct invocation {
  struct experiment experiment;
  struct plan plan;
  json_t *machine;
  json_t *earlier_machine; // of the run that is being resumed, or NULL
  struct runner runner;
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

static void choose_folder(struct invocation *invocation, const struct arguments *arguments,
                          struct shard shard) {
  bool resume = flags_get(arguments, "resume");
  const char *folder = flags_get(arguments, "out");
  if (!folder)
    folder = (resume ? folder_latest : folder_fresh_name)(invocation->experiment.name, shard);
  if (resume)
    invocation->earlier_machine = folder_read_machine(folder);
  if (!invocation->earlier_machine)
    folder_require_unused(folder, resume);
  if (resume && !invocation->earlier_machine)
    lab_say("%s holds no run yet, so this one starts from the beginning", folder);
  invocation->runner.folder = folder;
}

static const char *resume_command(const struct arguments *arguments, const char *folder) {
  const char *command =
      lab_format("%s run %s --out %s --resume", flags_quote(program_invocation_name),
                 flags_quote(arguments->operand), flags_quote(folder));
  static const char *const repeated[] = {"cache-dir", "input-dir"};
  for (size_t i = 0; i < LAB_COUNT(repeated); i++)
    if (flags_get(arguments, repeated[i]))
      command = lab_format("%s --%s %s", command, repeated[i],
                           flags_quote(flags_get(arguments, repeated[i])));
  return command;
}

// A resumed run keeps its shard and repetitions without being told them again.
static void make_plan(struct invocation *invocation, const struct arguments *arguments) {
  struct shard shard = parse_shard(flags_get(arguments, "shard"));
  const char *given = flags_get(arguments, "repetitions");
  unsigned repetitions =
      given ? (unsigned)settings_parse_count(given, 1, MOST_REPETITIONS, "--repetitions") : 0;
  const char *config_path = paths_find_config(arguments->operand);
  invocation->runner.catalog = catalog_require();
  invocation->experiment =
      config_read(config_path, flags_get(arguments, "input-dir"), invocation->runner.catalog);
  scaling_choose_sizes(&invocation->experiment);
  if (processor_caveat())
    lab_append(&invocation->experiment.notes, processor_caveat());
  choose_folder(invocation, arguments, shard);

  const json_t *earlier_shard = json_object_get(invocation->earlier_machine, "shard");
  if (!shard.count)
    shard = (struct shard){(unsigned)lab_get_number(earlier_shard, "index"),
                           (unsigned)lab_get_number(earlier_shard, "count")};
  if (!repetitions)
    repetitions = (unsigned)lab_get_number(invocation->earlier_machine, "repetitions_override");
  invocation->plan = plan_make(&invocation->experiment, shard, repetitions);
  invocation->runner.plan = &invocation->plan;
  invocation->runner.resume_command = resume_command(arguments, invocation->runner.folder);
}

static void tell_caveats(const struct invocation *invocation) {
  const char *system;
  json_t *reason;
  json_object_foreach(json_object_get(invocation->machine, "missing_systems"), system, reason) {
    lab_say("leaving out %s: %s", system, json_string_value(reason));
  }
  for (size_t i = 0; i < invocation->experiment.notes.count; i++)
    lab_say("%s", invocation->experiment.notes.items[i]);
}

static void tell_duration(const struct plan *plan) {
  const struct experiment *experiment = plan->experiment;
  double whole = estimate_plan_seconds(plan, plan->shard.index, SIZE_MAX);
  lab_say("this will take about %s (a rough prediction, from times on another machine)",
          lab_show_duration(ceil(whole)));
  double before = 0;
  for (size_t stage = 0; stage < experiment->order_length; stage++) {
    double until = estimate_plan_seconds(plan, plan->shard.index, stage);
    if (until > before && until < whole)
      lab_say("  after about %s, a report with the part %s", lab_show_duration(ceil(until)),
              config_part_names[experiment->order[stage]]);
    before = until;
  }
}

static const char *remark_on(const struct cell *cell) {
  const struct job *job = &cell->job;
  if (preflight_obstacle(cell))
    return lab_format("\twill be skipped: %s", preflight_obstacle(cell));
  if (job->heap_factor)
    return lab_format("\twith --max-heap at %g times the %s", job->heap_factor,
                      cell->origin->heap.base_is_live ? "live data" : "smallest minimum heap");
  return job->mode == MODE_MINHEAP     ? "\ta search for the minimum heap"
         : job->mode == MODE_SIMULATED ? "\tsimulated"
                                       : "";
}

static void list_runs(const struct plan *plan) {
  const char **remarks = lab_allocate(plan->cell_count * sizeof *remarks);
  for (size_t i = 0; i < plan->run_count; i++) {
    const struct planned_run *run = &plan->runs[i];
    const struct job *job = &run->cell->job;
    const char **remark = &remarks[run->cell - plan->cells];
    *remark = *remark ? *remark : remark_on(run->cell);
    printf("%zu\t%s\t%s\t%u\t%s%s\n", run->index, job->case_name, job_contender_name(job),
           run->repetition, lab_join(job_arguments(job), " "), *remark);
  }
  lab_say("the config is valid: %s", lab_show_count(plan->run_count, "run"));
  tell_duration(plan);
}

// For scripts that submit jobs: two lines of a name, a tab and a value.
static void show_estimate(const struct plan *plan) {
  double longest = 0;
  for (unsigned shard = 0; shard <= plan->shard.count; shard++)
    longest = fmax(longest, estimate_plan_seconds(plan, shard, SIZE_MAX));
  const char *path = plan->experiment->file.path;
  printf("config\t%s\nseconds\t%.0f\n", path, ceil(longest));
}

static void begin(struct invocation *invocation) {
  struct runner *runner = &invocation->runner;
  lab_say("%s: %s into %s", invocation->experiment.name,
          lab_show_count(invocation->plan.run_count, "run"), runner->folder);
  tell_duration(&invocation->plan);
  // Graphs come first, so that a bad file leaves no folder behind.
  preflight_prepare_graphs(&invocation->plan);
  runner->journal =
      folder_create(runner->folder, invocation->machine, &invocation->experiment.file);
}

static void resume(struct invocation *invocation, const char *command) {
  struct runner *runner = &invocation->runner;
  runner_recover(runner);
  size_t left = invocation->plan.run_count - runner->progress.recorded;
  lab_say("resuming %s: %zu of %zu runs are left, for about %s", runner->folder, left,
          invocation->plan.run_count,
          lab_show_duration(ceil(progress_seconds_left(&runner->progress))));
  if (!left)
    return;
  preflight_prepare_graphs(&invocation->plan);
  json_array_append_new(json_object_get(invocation->earlier_machine, "resumed"),
                        machine_describe_start(command));
  const char *problem = folder_write_machine(runner->folder, invocation->earlier_machine);
  if (problem)
    lab_warn("%s, so it will not say that the run was resumed", problem);
}

int run_command(int argc, char **argv) {
  static struct invocation invocation; // static, so that it stays reachable at every exit
  struct runner *runner = &invocation.runner;
  struct arguments arguments = flags_parse(&usage, argc, argv);
  const char *command = flags_show_command(argc, argv);
  make_plan(&invocation, &arguments);
  invocation.machine = machine_describe(runner->catalog, &invocation.plan, command);
  if (invocation.earlier_machine)
    folder_require_same(runner->folder, invocation.earlier_machine, invocation.machine,
                        &invocation.experiment.file);
  tell_caveats(&invocation);

  const char *cache_folder = flags_get(&arguments, "cache-dir");
  preflight_validate(&invocation.plan, cache_folder ? cache_folder : paths_cache_folder());
  if (flags_get(&arguments, "estimate") || flags_get(&arguments, "dry-run")) {
    (flags_get(&arguments, "estimate") ? show_estimate : list_runs)(&invocation.plan);
    return LAB_OK;
  }

  runner->build_id = lab_get_text(invocation.machine, "build_id");
  runner_start(runner);
  if (invocation.earlier_machine)
    resume(&invocation, command);
  else
    begin(&invocation);
  child_set_farewell(lab_format("interrupted; every finished run is saved; continue with\n  %s",
                                runner->resume_command));
  runner_finish_plan(runner);

  lab_say("%s; the results are in %s", progress_summary(&runner->progress), runner->folder);
  int report_status =
      report_command(2, (char *[]){"report", lab_format("%s", runner->folder), NULL});
  return runner->progress.failed || report_status != LAB_OK ? LAB_FAILED : LAB_OK;
}
