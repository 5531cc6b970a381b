// Time against memory: the runs under heap limits, and each system's lower-bound overhead.
#include "tables.h"

#include "../pool.h"

#include <math.h>

typedef enum { COST_TIME, COST_PROCESSOR, COSTS } Cost;
static const char *const cost_keys[COSTS] = {"time_s", "cpu_s"};

bool case_was_swept(const Case *c) {
  return case_has(c, RUN_SWEEP);
}

// gc_s is summed over the workers, and includes their waits for a collection. A worker may sleep
// through a wait, so only an average worker's part is sure to have been processor time. Taking off
// too little keeps the overhead a lower bound.
static Figure cost_outside_collection(const Case *c, const Series *series, Cost cost) {
  Sample sample = {0};
  for (size_t i = 0; i < series->runs.count; i++) {
    const json_t *run = series->runs.items[i];
    double collecting = fmax(member_number(run, "gc_s"), 0) / series->key.workers;
    double outside = member_number(run, cost_keys[cost]) - collecting;
    if (outside > 0)
      sample_add(&sample, outside);
  }
  return series_median_of(c, series, sample, true);
}

// The method of Cai, Blackburn, Bond and Maas, "Distilling the Real Cost of Production Garbage
// Collectors": the least cost outside collection stands in for that of a perfect memory manager.
static Figure lower_bound_overhead(const Case *c, const Series *series, Cost cost) {
  Figure least = figure_missing("no run on as many workers is sound");
  for (size_t i = 0; i < c->series_count; i++) {
    SeriesKey key = c->series[i]->key;
    if (key.workers != series->key.workers || (key.kind != RUN_TIMED && key.kind != RUN_SWEEP))
      continue;
    Figure outside = cost_outside_collection(c, c->series[i], cost);
    if (figure_sound(outside) && !(outside.value >= least.value))
      least = outside;
  }
  return figure_ratio(series_median(c, series, NULL, cost_keys[cost]), least);
}

static Figure measure_lower_bound(const Case *c, Query query) {
  const Series *series = query_series(c, query);
  Cost cost = same_text(query.key, cost_keys[COST_TIME]) ? COST_TIME : COST_PROCESSOR;
  return series ? lower_bound_overhead(c, series, cost) : measure_median(c, query);
}

#define LOWER_BOUND_MEANING                                                                        \
  "A lower-bound overhead is a run's cost over the least cost outside collection that any "        \
  "system, of either family and under any limit, showed on as many workers. Barriers, allocation " \
  "and free count as outside collection, so the true overhead is at least this."

Table *lower_bound_table(const Dataset *data) {
  Grid grid = grid_of_programs(data, "Lower-bound overhead, over the best of all systems", NULL);
  for (Cost cost = 0; cost < COSTS; cost++) {
    const char *group = pool_format("%s on %s", cost == COST_TIME ? "time" : "processor time",
                                    workers_text(data->workers));
    for (size_t i = 0; i < data->systems.count; i++) {
      Query query = {
          .system = data->systems.items[i], .workers = data->workers, .key = cost_keys[cost]};
      if (data->workers == 1 || !system_is_sequential(query.system))
        grid_add(&grid, (Heading){group, query.system, NULL, UNIT_RATIO, 0}, measure_lower_bound,
                 query, MEAN_GEOMETRIC);
    }
  }
  return grid_finish(&grid, LOWER_BOUND_MEANING " Means are geometric.");
}

static void add_sweep_row(Table *table, const Case *c, const Series *series) {
  const json_t *record = series_record(series);
  bool limited = series->key.kind == RUN_SWEEP;
  table_start_named_row(table, c->name);
  row_put_text(table, series->key.system, TONE_PLAIN);
  row_put_figure(table, figure_of(series->key.workers));
  if (limited)
    row_put_figure(table, figure_of(series->key.heap_factor));
  else
    row_put_text(table, "none", TONE_PLAIN);
  bool by_live_data = same_text(member_text(record, "heap_base"), "live");
  row_put_text(table, !limited ? NULL : by_live_data ? "live data" : "minimum heap", TONE_PLAIN);
  if (member_text(record, "max_heap_bytes"))
    row_put_figure(table, figure_of(member_number(record, "max_heap_bytes")));
  else
    row_put_text(table, NULL, TONE_PLAIN);
  row_put_figure(table, series_median(c, series, NULL, "max_rss_bytes"));
  for (Cost cost = 0; cost < COSTS; cost++)
    row_put_figure(table, series_median(c, series, NULL, cost_keys[cost]));
  for (Cost cost = 0; cost < COSTS; cost++)
    row_put_figure(table, lower_bound_overhead(c, series, cost));
}

bool belongs_beside_sweep(const Case *c, const Series *series) {
  int most_workers = 0;
  for (size_t i = 0; series->key.kind == RUN_TIMED && i < c->series_count; i++) {
    SeriesKey key = c->series[i]->key;
    if (key.kind != RUN_SWEEP)
      continue;
    if (key.workers == series->key.workers && same_text(key.system, series->key.system))
      return true;
    most_workers = key.workers > most_workers ? key.workers : most_workers;
  }
  return system_is_malloc(series->key.system) && series->key.workers == most_workers;
}

Table *heap_sweep_table(const Dataset *data) {
  static const Heading headings[] = {{.name = "benchmark"},
                                     {.name = "system"},
                                     {.name = "workers", .unit = UNIT_INTEGER},
                                     {.name = "factor", .unit = UNIT_RATIO},
                                     {.name = "of"},
                                     {.name = "limit", .unit = UNIT_MEGABYTES},
                                     {.name = "peak RSS", .unit = UNIT_MEGABYTES},
                                     {.name = "time", .unit = UNIT_SECONDS},
                                     {.name = "processor time", .unit = UNIT_SECONDS},
                                     {"lower-bound overhead", "time", NULL, UNIT_RATIO, 0},
                                     {"lower-bound overhead", "processor", NULL, UNIT_RATIO, 0}};
  Table *table = table_new("Time against the heap limit", headings, LENGTH_OF(headings), 4);
  table->kind = RUN_SWEEP;
  Cases cases = dataset_select(data, case_was_swept);
  for (size_t i = 0; i < cases.count; i++)
    for (size_t s = 0; s < cases.items[i]->series_count; s++) {
      const Series *series = cases.items[i]->series[s];
      if (series->key.kind == RUN_SWEEP || belongs_beside_sweep(cases.items[i], series))
        add_sweep_row(table, cases.items[i], series);
    }
  return finish_table(table, data, cases,
                      "Times in seconds, sizes in MB. A limit is the factor times one base for all "
                      "systems: the smallest minimum heap among them, or the live data. The malloc "
                      "systems take no limit. " LOWER_BOUND_MEANING);
}
