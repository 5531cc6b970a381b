// Runs in virtual time. No cell or mean here holds a measured figure, except the errors.
#include "tables.h"

#include "../pool.h"

#include <math.h>

bool case_was_simulated(const Case *c) {
  return case_has(c, RUN_SIMULATED);
}

static bool has_scaled_costs(const Case *c) {
  for (size_t s = 0; s < c->series_count; s++)
    if (c->series[s]->key.cost_scale)
      return true;
  return false;
}

static bool was_simulated_and_measured(const Case *c) {
  return case_was_simulated(c) && case_has(c, RUN_TIMED);
}

static bool is_other_case(const Case *c) {
  return !case_is_main(c) && !case_is_allocation(c);
}

static Grid simulated_grid(const Dataset *data, const char *title, bool (*wanted)(const Case *),
                           bool with_means) {
  Grid grid = grid_new(data, title, NULL);
  grid.table->kind = RUN_SIMULATED;
  Cases cases = dataset_select(data, wanted);
  grid_add_rows(&grid, cases_select(cases, case_is_main), with_means ? "mean" : NULL);
  grid_add_rows(&grid, cases_select(cases, case_is_allocation),
                with_means ? "allocation mean" : NULL);
  grid_add_rows(&grid, cases_select(cases, is_other_case), NULL);
  return grid;
}

static Query simulated(const char *system, int workers) {
  return (Query){.system = system, .workers = workers, .kind = RUN_SIMULATED};
}

// The costs that the simulations were given, before any scaling.
static void note_costs(Table *table, const Dataset *data) {
  for (size_t i = 0; i < data->case_count; i++)
    for (size_t s = 0; s < data->cases[i]->series_count; s++) {
      const Series *series = data->cases[i]->series[s];
      if (series->key.kind != RUN_SIMULATED || series->key.cost_scale || !series->runs.count)
        continue;
      const char *costs =
          member_text(json_object_get(series->runs.items[0], "simulation"), "costs");
      if (costs)
        table_note(table, pool_format("Costs in nanoseconds: %s.", costs));
    }
}

Table *simulated_table(const Dataset *data) {
  int most = most_simulated_workers(data);
  Grid grid =
      simulated_grid(data, "Simulated speedup, GC share and inflation", case_was_simulated, true);
  for (size_t i = 0; i < data->systems.count; i++) {
    const char *system = data->systems.items[i], *p = subscript_of(most);
    const char *group = pool_format("simulated %s", system);
    bool sequential = system_is_sequential(system);
    Query query = simulated(system, most);
    grid_add(&grid, (Heading){group, "T", sequential ? "s" : p, UNIT_SECONDS, 0}, measure_time,
             query, MEAN_NONE);
    if (sequential)
      continue;
    for (size_t w = 0; w < data->simulated.count; w++) {
      int workers = data->simulated.items[w];
      if (workers > 1 || most == 1)
        grid_add(&grid, (Heading){group, "S", subscript_of(workers), UNIT_RATIO, 0},
                 measure_speedup, simulated(system, workers), MEAN_GEOMETRIC);
    }
    if (most > 1 && data->simulated.items[0] == 1)
      grid_add(&grid, (Heading){group, pool_format("T1/T%d", most), NULL, UNIT_RATIO, 0},
               measure_self_speedup, query, MEAN_GEOMETRIC);
    grid_add(&grid, (Heading){group, "GC", p, UNIT_SHARE, 0}, measure_gc_share, query,
             MEAN_ARITHMETIC);
    grid.left_out = grid.sections[0].cases.count > 2 ? "fib" : NULL;
    grid_add(&grid, (Heading){group, "I", p, UNIT_RATIO, 0}, measure_inflation, query,
             MEAN_GEOMETRIC);
    grid.left_out = NULL;
  }
  note_costs(grid.table, data);
  return grid_finish(&grid,
                     "Every figure here is simulated. T is in virtual seconds. The speedup S "
                     "and the inflation I are over the simulated sequential system of the "
                     "same family. Means are geometric, those of GC arithmetic; those of "
                     "inflation are without fib.");
}

Words simulated_activities(void) {
  static const char *activities[] = {"working", "idle", "stealing", "collecting",
                                     "pause",   "lock", "line"};
  return (Words){activities, LENGTH_OF(activities)};
}

static Figure share_of_workers_time(const Case *c, Query query) {
  Figure seconds = measure_median(c, query);
  query.object = NULL;
  Figure share = figure_ratio(seconds, measure_time(c, query));
  share.value /= system_is_sequential(query.system) ? 1 : query.workers;
  return share;
}

Figure measure_activity_share(const Case *c, Query query) {
  query.object = "simulation.time_s";
  return share_of_workers_time(c, query);
}

static const char *longest_wait(const Series *series) {
  if (!series->runs.count)
    return NULL;
  const json_t *run = series->runs.items[0];
  const char *name, *longest = NULL;
  json_t *seconds;
  double most = 0;
  json_object_foreach(json_object_get(json_object_get(run, "simulation"), "waits"), name, seconds) {
    if (json_number_value(seconds) > most) {
      most = json_number_value(seconds);
      longest = name;
    }
  }
  double share = most / (series->key.workers * member_number(run, "time_s"));
  return longest ? pool_format("%s (%s)", printable(longest), format_number(share, UNIT_SHARE))
                 : NULL;
}

Table *simulated_time_table(const Dataset *data) {
  static const Heading keys[] = {{.name = "benchmark"}, {.name = "system"}};
  int most = most_simulated_workers(data);
  Table *table =
      table_new(pool_format("Where the time of %zu simulated workers went", (size_t)most), keys,
                LENGTH_OF(keys), LENGTH_OF(keys));
  table->kind = RUN_SIMULATED;
  Words activities = simulated_activities();
  for (size_t a = 0; a < activities.count; a++)
    table_add_column(table, (Heading){"simulated share", activities.items[a], NULL, UNIT_SHARE, 0});
  table_add_column(table, (Heading){.name = "longest wait", .wrap = 30});
  Cases cases = dataset_select(data, case_was_simulated);
  for (size_t i = 0; i < cases.count; i++)
    for (size_t s = 0; s < cases.items[i]->series_count; s++) {
      const Case *c = cases.items[i];
      SeriesKey key = c->series[s]->key;
      if (key.kind != RUN_SIMULATED || key.workers != most || key.cost_scale)
        continue;
      table_start_named_row(table, c->name);
      row_put_text(table, key.system, TONE_PLAIN);
      Query query = simulated(key.system, most);
      for (size_t a = 0; a < activities.count; a++) {
        query.key = activities.items[a];
        row_put_figure(table, measure_activity_share(c, query));
      }
      row_put_text(table, longest_wait(c->series[s]), TONE_PLAIN);
    }
  return finish_table(table, data, cases,
                      "Shares of all workers' virtual time. Idle: asleep for want of work. "
                      "Stealing: awake and looking for it. Pause: waiting for a collection. Lock "
                      "and line: waiting for a lock or a contended cache line; the last column "
                      "names the one that cost most.");
}

static Figure time_over_stated_costs(const Case *c, Query query) {
  Query stated = query;
  stated.cost_scale = 0;
  return figure_ratio(measure_time(c, query), measure_time(c, stated));
}

// In ascending order.
static Sample cost_scales(const Dataset *data) {
  Sample scales = {0};
  Words seen = {0};
  for (size_t i = 0; i < data->case_count; i++)
    for (size_t s = 0; s < data->cases[i]->series_count; s++) {
      double scale = data->cases[i]->series[s]->key.cost_scale;
      if (scale && words_intern(&seen, pool_format("%.17g", scale)) == scales.count)
        sample_add(&scales, scale);
    }
  sample_sort(scales);
  return scales;
}

Table *simulated_costs_table(const Dataset *data) {
  int most = most_simulated_workers(data);
  Grid grid = simulated_grid(
      data, pool_format("How simulated times on %s move with the costs", workers_text(most)),
      has_scaled_costs, true);
  Sample scales = cost_scales(data);
  for (size_t i = 0; i < data->systems.count; i++)
    for (size_t k = 0; k < scales.count && !system_is_sequential(data->systems.items[i]); k++) {
      Query query = simulated(data->systems.items[i], most);
      query.cost_scale = scales.values[k];
      grid_add(&grid,
               (Heading){pool_format("simulated %s", query.system),
                         pool_format("costs × %g", query.cost_scale), NULL, UNIT_RATIO, 0},
               time_over_stated_costs, query, MEAN_GEOMETRIC);
    }
  note_costs(grid.table, data);
  return grid_finish(&grid, "The simulated time with every cost scaled, over that with the costs "
                            "below. Near 1, the result does not depend on them. Means are "
                            "geometric.");
}

Figure measure_simulation_error(const Case *c, Query query) {
  Figure measured = measure_time(c, (Query){.system = query.system, .workers = query.workers});
  if (measured.marks & MARK_OVERSUBSCRIBED)
    return figure_missing("the measured run had more workers than cores");
  Figure error = figure_ratio(measure_time(c, simulated(query.system, query.workers)), measured);
  error.value -= 1;
  error.above = error.below = (Sample){0};
  return error;
}

// Adds the columns of one worker count, and sums them up in a note.
static void add_errors(Grid *grid, int workers) {
  const Dataset *data = grid->data;
  Sample sizes = {0};
  double worst = 0;
  const char *worst_run = NULL;
  for (size_t s = 0; s < data->systems.count; s++) {
    Query query = simulated(data->systems.items[s], workers);
    size_t before = sizes.count;
    for (size_t i = 0; i < data->case_count; i++) {
      Figure error = measure_simulation_error(data->cases[i], query);
      if (!figure_known(error) || (workers > 1 && system_is_sequential(query.system)))
        continue;
      sample_add(&sizes, fabs(error.value));
      if (!worst_run || fabs(error.value) > fabs(worst)) {
        worst = error.value;
        worst_run = pool_format("%s on %s", data->cases[i]->name, query.system);
      }
    }
    if (sizes.count > before)
      grid_add(grid,
               (Heading){pool_format("error on %s", workers_text(workers)), query.system, NULL,
                         UNIT_SHARE, 0},
               measure_simulation_error, query, MEAN_NONE);
  }
  if (worst_run)
    table_note(grid->table,
               pool_format("On %s, the median size of %s is %s, and the worst is %s (%s).",
                           workers_text(workers), counted(sizes.count, "error"),
                           format_number(estimate_median(sizes).value, UNIT_SHARE),
                           format_number(worst, UNIT_SHARE), worst_run));
}

Table *simulated_error_table(const Dataset *data) {
  Grid grid = simulated_grid(data, "Error of simulated times against measured ones",
                             was_simulated_and_measured, false);
  for (size_t w = 0; w < data->simulated.count; w++)
    add_errors(&grid, data->simulated.items[w]);
  return grid_finish(&grid, "The simulated time over the measured one, less 1. Below 0, the "
                            "simulator is too hopeful. An error on few workers says little about "
                            "that on many.");
}
