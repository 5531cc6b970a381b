#include "cells.h"

#include "simulation/costs.h"

// The P of the tables: the most workers that have a core each, or else the fewest.
static unsigned table_workers(struct workers workers, unsigned cores) {
  size_t count = workers.length;
  while (count > 1 && workers.counts[count - 1] > cores)
    count--;
  return count ? workers.counts[count - 1] : 1;
}

static enum part part_of(const struct cell *cell) {
  const struct job *job = &cell->job;
  const struct bench_case *origin = cell->origin;
  if (job->mode == MODE_SPAN || job->mode == MODE_SIMULATED)
    return job->mode == MODE_SPAN ? PART_SPAN : PART_SIMULATED;
  if (job->mode != MODE_TIME || job->heap_factor)
    return PART_HEAP_SWEEP;
  if (origin->labelled)
    return origin->heap.factors.length ? PART_HEAP_SWEEP : PART_LABELLED;
  if (job->workers != 1 && job->workers != table_workers(origin->workers, origin->cores))
    return PART_SCALING;
  if (!lab_same(job->benchmark->group, "pure") && !lab_same(job->benchmark->group, "imperative"))
    return PART_OTHER_TABLES;
  return job->system->as_published ? PART_PAPER_TABLES : PART_TUNED_TABLES;
}

static size_t stage_of(const struct experiment *experiment, const struct cell *cell) {
  size_t stage = 0;
  while (stage < experiment->order_length && experiment->order[stage] != part_of(cell))
    stage++;
  return stage;
}

static unsigned repetitions_of(const struct plan *plan, const struct cell *cell,
                               const struct contender *contender) {
  const struct bench_case *origin = cell->origin;
  if (cell->job.mode != MODE_TIME)
    return cell->job.mode == MODE_SIMULATED ? origin->simulation.repetitions : 1;
  if (plan->repetitions_override)
    return plan->repetitions_override;
  if (cell->job.heap_factor && origin->heap.repetitions)
    return origin->heap.repetitions;
  for (size_t i = origin->rule_count; i--;) {
    const struct repetition_rule *rule = &origin->rules[i];
    if (contenders_contain(rule->contenders, contender) &&
        (!rule->workers || rule->workers == cell->job.workers))
      return rule->repetitions;
  }
  return origin->repetitions;
}

static struct settings settings_of(const struct bench_case *origin,
                                   const struct contender *contender, const struct job *job) {
  struct settings settings = origin->settings;
  const char **value = settings.value;
  for (enum setting setting = 0; setting < SETTING_COUNT; setting++)
    if (contender->settings.value[setting])
      value[setting] = contender->settings.value[setting];

  // Costs are applied from left to right, so a variant's refine the case's.
  struct words costs = {0};
  const char *layers[] = {
      origin->settings.value[SETTING_SIM_COSTS], contender->settings.value[SETTING_SIM_COSTS],
      job->sim_cost_scale ? lab_format("scale=%.6f", job->sim_cost_scale) : NULL};
  for (size_t i = 0; i < LAB_COUNT(layers) && job->mode == MODE_SIMULATED; i++)
    if (layers[i])
      lab_append(&costs, layers[i]);
  value[SETTING_SIM_COSTS] = costs.count ? lab_join(costs, ",") : NULL;

  if (job->mode == MODE_LIVE || job->mode == MODE_MINHEAP || job->heap_factor)
    value[SETTING_MAX_HEAP] = NULL;
  return settings;
}

static bool is_planned(const struct plan *plan, const struct cell *wanted) {
  for (size_t i = plan->cell_count; i-- && plan->cells[i].origin == wanted->origin;) {
    const struct job *a = &plan->cells[i].job, *b = &wanted->job;
    if (a->system == b->system && a->variant == b->variant && a->workers == b->workers &&
        a->mode == b->mode && a->heap_factor == b->heap_factor &&
        a->sim_cost_scale == b->sim_cost_scale)
      return true;
  }
  return false;
}

static bool can_make(const struct contender *contender, const struct job *job) {
  const struct system *system = contender->system;
  if (system->missing)
    return false;
  if (job->mode == MODE_SIMULATED)
    return system->is_ours && !(system->sequential && job->sim_cost_scale);
  if (contender->settings.value[SETTING_SIM_COSTS])
    return false; // measured, it would only repeat its base system
  if (job->mode == MODE_SPAN)
    return system->is_ours && !system->sequential;
  if (job->mode == MODE_MINHEAP || job->heap_factor)
    return system->collects && !contender->settings.value[SETTING_MAX_HEAP];
  return true;
}

// `job` has the mode, the workers and any factor. Adds nothing if the contender cannot make it.
static void add_cell(struct plan *plan, const struct bench_case *origin,
                     const struct contender *contender, struct job job) {
  if (!can_make(contender, &job))
    return;
  job.benchmark = origin->benchmark;
  job.system = contender->system;
  job.case_name = origin->name;
  job.variant = contender->variant;
  job.workers = job.system->sequential ? 1 : job.workers;
  job.settings = settings_of(origin, contender, &job);
  job.timeout_seconds = origin->timeout_seconds;
  struct cell cell = {.job = job, .origin = origin};
  cell.repetitions = repetitions_of(plan, &cell, contender);
  if (!cell.repetitions || is_planned(plan, &cell))
    return;
  cell.stage = stage_of(plan->experiment, &cell);
  if (!catalog_system_runs(job.system, job.benchmark))
    cell.unrunnable = lab_format("%s does not run %s", job.system->name, job.benchmark->name);
  else if (job.mode == MODE_SIMULATED)
    cell.unrunnable =
        job.workers > HH_MAX_SIMULATED_WORKERS
            ? lab_format("the simulator has at most %d workers", HH_MAX_SIMULATED_WORKERS)
            : catalog_simulator_missing(job.system);
  plan->cells = lab_grow(plan->cells, plan->cell_count, sizeof cell);
  plan->cells[plan->cell_count++] = cell;
}

static void add_grid(struct plan *plan, const struct bench_case *origin,
                     struct contenders contenders, struct workers workers, struct job job) {
  for (size_t step = 0; step < workers.length; step++)
    for (size_t i = 0; i < contenders.count; i++) {
      job.workers = workers.counts[step];
      add_cell(plan, origin, contenders.items[i], job);
    }
}

// Live data belongs to the program and not to a collector, so one system finds it for all.
static void add_live_cell(struct plan *plan, const struct bench_case *origin) {
  struct contenders all = plan->experiment->contenders;
  struct job job = {.mode = MODE_LIVE,
                    .workers = table_workers(origin->heap.workers, origin->cores)};
  for (size_t i = 0; i < all.count; i++)
    if (lab_same(all.items[i]->name, "hh"))
      add_cell(plan, origin, all.items[i], job);
}

static void add_heap_study(struct plan *plan, const struct bench_case *origin) {
  const struct heap_study *heap = &origin->heap;
  bool sweeps = heap->factors.length;
  // The run without a limit is what a curve is read against, and a malloc system's one point.
  if (sweeps)
    add_grid(plan, origin, heap->contenders, heap->workers, (struct job){.mode = MODE_TIME});
  if (heap->live || (sweeps && heap->base_is_live))
    add_live_cell(plan, origin);
  if (heap->minheap || (sweeps && !heap->base_is_live))
    add_grid(plan, origin, heap->contenders, heap->workers, (struct job){.mode = MODE_MINHEAP});
  for (size_t i = 0; i < heap->factors.length; i++)
    add_grid(plan, origin, heap->contenders, heap->workers,
             (struct job){.mode = MODE_TIME, .heap_factor = heap->factors.values[i]});
}

static void add_simulation(struct plan *plan, const struct bench_case *origin) {
  const struct simulation *simulation = &origin->simulation;
  // A microbenchmark times single operations, which are finer than the simulator's clock.
  if (!simulation->workers.length || lab_same(origin->benchmark->group, "micro"))
    return;
  struct job job = {.mode = MODE_SIMULATED};
  add_grid(plan, origin, simulation->contenders, simulation->workers, job);
  struct workers most = {&simulation->workers.counts[simulation->workers.length - 1], 1};
  for (size_t i = 0; i < simulation->cost_scales.length; i++) {
    job.sim_cost_scale = simulation->cost_scales.values[i];
    if (job.sim_cost_scale != 1)
      add_grid(plan, origin, simulation->contenders, most, job);
  }
}

void cells_add_case(struct plan *plan, const struct bench_case *origin) {
  add_grid(plan, origin, origin->contenders, origin->workers, (struct job){.mode = MODE_TIME});
  if (origin->span)
    add_grid(plan, origin, origin->contenders, (struct workers){&(unsigned){1}, 1},
             (struct job){.mode = MODE_SPAN});
  add_heap_study(plan, origin);
  add_simulation(plan, origin);
}
