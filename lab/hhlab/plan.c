#include "plan.h"

#include "paths.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { MOST_RUNS = 1000000 };

static void add_cell(struct plan *plan, const struct bench_case *origin,
                     const struct contender *contender, unsigned workers, bool span) {
  struct cell cell = {.origin = origin,
                      .job = {.benchmark = origin->benchmark,
                              .system = contender->system,
                              .case_name = origin->name,
                              .variant = contender->variant,
                              .workers = workers,
                              .span = span,
                              .settings = origin->settings,
                              .timeout_seconds = origin->timeout_seconds}};
  for (enum setting setting = 0; setting < SETTING_COUNT; setting++)
    if (contender->settings.value[setting])
      cell.job.settings.value[setting] = contender->settings.value[setting];
  if (!catalog_system_runs(contender->system, origin->benchmark))
    cell.unrunnable =
        lab_format("%s does not run %s", contender->system->name, origin->benchmark->name);
  plan->cells = lab_grow(plan->cells, plan->cell_count, sizeof cell);
  plan->cells[plan->cell_count++] = cell;
}

static void add_cells_of_case(struct plan *plan, const struct bench_case *origin) {
  for (size_t step = 0; step < origin->workers.length + origin->span; step++)
    for (size_t i = 0; i < origin->contenders.count; i++) {
      const struct contender *contender =
          config_contender(plan->experiment, origin->contenders.items[i]);
      const struct system *system = contender->system;
      bool span = step == origin->workers.length;
      if (system->missing || (span && !system->measures_span) || (system->sequential && step > 0))
        continue;
      unsigned workers = span || system->sequential ? 1 : origin->workers.counts[step];
      add_cell(plan, origin, contender, workers, span);
    }
}

// Benchmarks are dealt out whole, so that no ratio compares two nodes.
static void deal_to_shards(struct plan *plan) {
  size_t benchmarks = 0;
  for (size_t i = 0; i < plan->cell_count; i++) {
    benchmarks += i == 0 || plan->cells[i].job.benchmark != plan->cells[i - 1].job.benchmark;
    plan->cells[i].in_shard =
        !plan->shard.count || (benchmarks - 1) % plan->shard.count + 1 == plan->shard.index;
  }
  if (plan->shard.count > benchmarks)
    lab_refuse("--shard: %u shards are too many for %s: a benchmark is never split",
               plan->shard.count, lab_show_count(benchmarks, "benchmark"));
}

static unsigned repetitions_of(const struct plan *plan, const struct cell *cell) {
  return cell->job.span               ? 1
         : plan->repetitions_override ? plan->repetitions_override
                                      : cell->origin->repetitions;
}

// Every cell is run once before any is run again, and each pass starts a case with another of its
// cells, so that neither drift nor a place in the order favours one system.
static void order_runs(struct plan *plan) {
  size_t total = 0;
  for (size_t i = 0; i < plan->cell_count; i++)
    total += repetitions_of(plan, &plan->cells[i]);
  if (total > MOST_RUNS)
    lab_refuse("%s: %zu runs are more than the limit of %d", plan->experiment->file.path, total,
               MOST_RUNS);
  plan->runs = lab_allocate(total * sizeof *plan->runs);

  size_t index = 0;
  for (unsigned repetition = 1; index < total; repetition++)
    for (size_t first = 0, count = 0; first < plan->cell_count; first += count) {
      for (count = 1; first + count < plan->cell_count; count++)
        if (plan->cells[first + count].origin != plan->cells[first].origin)
          break;
      for (size_t i = 0; i < count; i++) {
        struct cell *cell = &plan->cells[first + (i + repetition - 1) % count];
        if (repetition > repetitions_of(plan, cell))
          continue;
        if (cell->in_shard)
          plan->runs[plan->run_count++] = (struct planned_run){cell, index, repetition, false};
        index++;
      }
    }
}

// A graph counts by its size and date, so that the folder it lies in may move.
static const char *graph_stamp(const char *path) {
  struct stat status = {0};
  stat(path, &status);
  return lab_format("%s %jd %jd", paths_stem(path), (intmax_t)status.st_size,
                    (intmax_t)status.st_mtime);
}

static const char *identify(const struct plan *plan) {
  uint64_t hash = LAB_HASH_START;
  for (size_t i = 0; i < plan->cell_count; i++) {
    struct job job = plan->cells[i].job;
    if (job.settings.value[SETTING_GRAPH])
      job.settings.value[SETTING_GRAPH] = graph_stamp(job.settings.value[SETTING_GRAPH]);
    const char *text =
        lab_format("%s|%s|%u\n", job_describe(&job), lab_join(job_arguments(&job), " "),
                   repetitions_of(plan, &plan->cells[i]));
    hash = lab_hash(hash, text, strlen(text));
  }
  return lab_format("%016" PRIx64, hash);
}

struct plan plan_make(const struct experiment *experiment, struct shard shard,
                      unsigned repetitions_override) {
  struct plan plan = {
      .experiment = experiment, .shard = shard, .repetitions_override = repetitions_override};
  for (size_t i = 0; i < experiment->case_count; i++)
    add_cells_of_case(&plan, &experiment->cases[i]);
  if (!plan.cell_count)
    lab_refuse("%s: every system that it names is missing; see 'hhlab doctor'",
               experiment->file.path);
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
