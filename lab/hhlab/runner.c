#include "runner.h"

#include "folder.h"
#include "minheap.h"
#include "preflight.h"
#include "record.h"
#include "support/identity.h"

#include <errno.h>
#include <string.h>

static struct heap_facts *heap_facts_of(const struct runner *runner, const struct cell *cell) {
  return &runner->heap_facts[cell->origin - runner->plan->experiment->cases];
}

static json_t *identity_of(const struct runner *runner, const struct cell *cell) {
  return runner->identities[cell - runner->plan->cells];
}

void runner_start(struct runner *runner) {
  const struct plan *plan = runner->plan;
  runner->progress = progress_start(plan);
  runner->heap_facts = lab_allocate(plan->experiment->case_count * sizeof *runner->heap_facts);
  runner->identities = lab_allocate(plan->cell_count * sizeof(json_t *));
  for (size_t i = 0; i < plan->cell_count; i++)
    runner->identities[i] = json_object();
}

static void count_record(struct runner *runner, struct planned_run *run, const json_t *record) {
  run->recorded = true;
  progress_count(&runner->progress, run, record);
  heap_sweep_learn(heap_facts_of(runner, run->cell), record);
  // A sweep's run that was skipped for want of a base has no limit, and says nothing of the others.
  if (!run->cell->job.heap_factor || lab_get_number(record, "heap_base_bytes"))
    identity_learn(identity_of(runner, run->cell), record, IDENTITY_RECORD);
}

// The whole run shares one environment and affinity, so cells that are complete are checked too.
static void require_same_process(const struct runner *runner) {
  const struct plan *plan = runner->plan;
  for (size_t i = 0; i < plan->cell_count; i++) {
    const struct cell *cell = &plan->cells[i];
    struct words differences =
        identity_differences(identity_of(runner, cell), cell->job.known, IDENTITY_PROCESS);
    if (differences.count)
      lab_refuse("cannot resume %s: the runs to come would be unlike the recorded ones, such as "
                 "%s, in: %s",
                 runner->folder, job_describe(&cell->job), lab_join(differences, ", "));
  }
}

void runner_recover(struct runner *runner) {
  runner->journal = folder_open_journal(runner->folder);
  json_t *records = journal_recover(&runner->journal);
  for (size_t i = 0; i < json_array_size(records); i++) {
    const json_t *record = json_array_get(records, i);
    const json_t *index = json_object_get(record, "plan_index");
    struct planned_run *run = plan_find_run(runner->plan, (size_t)json_integer_value(index));
    if (!json_is_integer(index) || !run || run->recorded ||
        !lab_same(lab_get_text(record, "case"), run->cell->job.case_name))
      lab_refuse("%s:%zu: this record is a repeat, or is not of this run; delete that line",
                 runner->journal.path, i + 1);
    count_record(runner, run, record);
  }
  json_decref(records);
  if (runner->progress.recorded < runner->plan->run_count)
    require_same_process(runner);
}

// `make` in another terminal must not mix two builds in one table.
static void require_same_build(const struct runner *runner) {
  if (!lab_same(catalog_build_id(runner->catalog), runner->build_id))
    lab_exit(LAB_FAILED,
             "stopping, as the build has changed during the run; with the first build restored, "
             "continue with\n  %s",
             runner->resume_command);
}

// A graph file can be replaced, or a cpuset narrowed, while a run goes on.
static void require_same_identity(const struct runner *runner, const struct cell *cell,
                                  const json_t *record) {
  struct words differences =
      identity_differences(identity_of(runner, cell), record, IDENTITY_RECORD);
  if (!differences.count)
    differences = identity_differences(cell->job.known, record, IDENTITY_INPUT);
  if (differences.count)
    lab_exit(LAB_FAILED,
             "stopping, as %s is no longer the measurement that it was: %s; with that restored, "
             "continue with\n  %s",
             job_describe(&cell->job), lab_join(differences, ", "), runner->resume_command);
}

static json_t *measure(const struct runner *runner, const struct planned_run *run) {
  struct cell *cell = run->cell;
  const struct heap_facts *facts = heap_facts_of(runner, cell);
  const char *obstacle = cell->job.heap_factor ? heap_sweep_set_limit(facts, cell) : NULL;
  if (!obstacle) {
    preflight_await_memory(cell);
    obstacle = preflight_obstacle(cell);
  }
  if (obstacle)
    return record_without_measurements(&cell->job, "skipped", obstacle);

  progress_show_running(&runner->progress, run);
  json_t *record;
  if (cell->job.mode == MODE_MINHEAP) {
    record = minheap_find(&cell->job, facts->live_bytes, false);
    progress_clear(&runner->progress);
  } else {
    struct child_result result = job_launch(&cell->job, NULL);
    progress_clear(&runner->progress);
    job_relay_warnings(&result);
    record = record_of_run(&cell->job, &result);
  }
  require_same_build(runner);
  return record;
}

static void make_run(struct runner *runner, struct planned_run *run) {
  json_t *record = measure(runner, run);
  if (job_raise_priming(&run->cell->job, record)) {
    json_decref(record);
    record = measure(runner, run);
  }
  json_object_set_new(record, "repetition", json_integer(run->repetition));
  json_object_set_new(record, "plan_index", json_integer((json_int_t)run->index));
  if (run->cell->job.heap_factor)
    heap_sweep_label(heap_facts_of(runner, run->cell), run->cell, record);
  require_same_identity(runner, run->cell, record);
  if (!journal_append(&runner->journal, record))
    lab_exit(LAB_FAILED, "cannot write %s: %s; the earlier records are safe; continue with\n  %s",
             runner->journal.path, strerror(errno), runner->resume_command);
  count_record(runner, run, record);
  progress_show_result(&runner->progress, run, record);
  record_explain_events(record);
  json_decref(record);
}

// Another process writes it, since this one would lose its lock by opening and closing the journal.
static void write_interim_report(const struct runner *runner, size_t stage) {
  const char *folder = *runner->folder == '-' ? lab_format("./%s", runner->folder) : runner->folder;
  struct child_result result =
      child_run((const char *[]){"/proc/self/exe", "report", folder, "--tables", "none", NULL}, 0);
  const char *part = config_part_names[runner->plan->experiment->order[stage]];
  if (result.exit_status == 0)
    lab_say("the part %s is complete; %s/report.html shows the results so far", part,
            runner->folder);
  else
    lab_say("the part %s is complete, but its report failed: %s", part, child_failure(&result));
}

void runner_finish_plan(struct runner *runner) {
  const struct plan *plan = runner->plan;
  for (size_t i = 0; i < plan->run_count; i++) {
    struct planned_run *run = &plan->runs[i];
    if (run->recorded)
      continue;
    make_run(runner, run);
    if (i + 1 < plan->run_count && run[1].cell->stage != run->cell->stage)
      write_interim_report(runner, run->cell->stage);
  }
}
