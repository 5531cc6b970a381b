#include "plan.h"

#include "cells.h"
#include "paths.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_RUNS = 1000000 };

// Benchmarks are dealt out whole, so that no ratio compares two nodes.
static void deal_to_shards(struct plan *plan) {
  size_t benchmarks = 0;
  for (size_t i = 0; i < plan->cell_count && plan->shard.count; i++) {
    benchmarks += i == 0 || plan->cells[i].job.benchmark != plan->cells[i - 1].job.benchmark;
    plan->cells[i].shard = (unsigned)((benchmarks - 1) % plan->shard.count + 1);
  }
  if (plan->shard.count > benchmarks)
    lab_refuse("--shard: %u shards are too many for %s: a benchmark is never split",
               plan->shard.count, lab_show_count(benchmarks, "benchmark"));
}

// Each pass starts a case with another of its cells, so that no system always has the same place.
// The first pass keeps the cells' order, in which a sweep's base is found before it is needed.
static void add_pass(struct plan *plan, struct cell **cells, size_t cell_count, unsigned repetition,
                     size_t *index) {
  for (size_t first = 0, count = 0; first < cell_count; first += count) {
    for (count = 1; first + count < cell_count; count++)
      if (cells[first + count]->origin != cells[first]->origin)
        break;
    for (size_t i = 0; i < count; i++) {
      struct cell *cell = cells[first + (i + repetition - 1) % count];
      if (repetition > cell->repetitions)
        continue;
      if (cell->shard == plan->shard.index)
        plan->runs[plan->run_count++] = (struct planned_run){cell, *index, repetition, false};
      ++*index;
    }
  }
}

// Within a stage, every cell is run once before any is run again, so that drift favours no system.
static void order_runs(struct plan *plan) {
  size_t total = 0;
  for (size_t i = 0; i < plan->cell_count; i++)
    total += plan->cells[i].repetitions;
  if (total > MOST_RUNS)
    lab_refuse("%s: %zu runs are more than the limit of %d", plan->experiment->file.path, total,
               MOST_RUNS);
  plan->runs = lab_allocate(total * sizeof *plan->runs);

  struct cell **cells = lab_allocate(plan->cell_count * sizeof(struct cell *));
  size_t index = 0;
  for (size_t stage = 0; stage <= plan->experiment->order_length; stage++) {
    size_t count = 0;
    size_t end = index;
    for (size_t i = 0; i < plan->cell_count; i++)
      if (plan->cells[i].stage == stage) {
        cells[count++] = &plan->cells[i];
        end += plan->cells[i].repetitions;
      }
    for (unsigned repetition = 1; index < end; repetition++)
      add_pass(plan, cells, count, repetition, &index);
  }
}

// A graph counts by its contents, so that its file may be moved or copied, and not replaced.
static const char *graph_stamp(const char *path) {
  static struct words paths, stamps;
  for (size_t i = 0; i < paths.count; i++)
    if (lab_same(paths.items[i], path))
      return stamps.items[i];
  lab_append(&paths, path);
  lab_append(&stamps, lab_format("%016" PRIx64, paths_hash_contents(LAB_HASH_START, path)));
  return stamps.items[stamps.count - 1];
}

static const char *identify(const struct plan *plan) {
  uint64_t hash = LAB_HASH_START;
  for (size_t i = 0; i < plan->cell_count; i++) {
    struct job job = plan->cells[i].job;
    if (job.settings.value[SETTING_GRAPH])
      job.settings.value[SETTING_GRAPH] = graph_stamp(job.settings.value[SETTING_GRAPH]);
    const char *text = lab_format("%s|%s|%u\n", job_describe(&job),
                                  lab_join(job_arguments(&job), " "), plan->cells[i].repetitions);
    hash = lab_hash(hash, text, strlen(text));
  }
  return lab_format("%016" PRIx64, hash);
}

static _Noreturn void refuse_empty(const struct experiment *experiment) {
  bool any_missing = false;
  for (size_t c = 0; c < experiment->case_count; c++)
    for (size_t i = 0; i < experiment->contenders.count; i++)
      any_missing |= experiment->contenders.items[i]->system->missing &&
                     config_case_uses(&experiment->cases[c], experiment->contenders.items[i]);
  lab_refuse("%s: %s", experiment->file.path,
             any_missing ? "every system that it names is missing; see 'hhlab doctor'"
                         : "it asks for no runs that its systems can make");
}

struct plan plan_make(const struct experiment *experiment, struct shard shard,
                      unsigned repetitions_override) {
  struct plan plan = {
      .experiment = experiment, .shard = shard, .repetitions_override = repetitions_override};
  for (size_t i = 0; i < experiment->case_count; i++)
    cells_add_case(&plan, &experiment->cases[i]);
  if (!plan.cell_count)
    refuse_empty(experiment);
  deal_to_shards(&plan);
  order_runs(&plan);
  plan.id = identify(&plan);
  return plan;
}

static int compare_index(const void *wanted, const void *run) {
  size_t a = *(const size_t *)wanted;
  size_t b = ((const struct planned_run *)run)->index;
  return (a > b) - (a < b);
}

struct planned_run *plan_find_run(const struct plan *plan, size_t index) {
  return bsearch(&index, plan->runs, plan->run_count, sizeof *plan->runs, compare_index);
}
