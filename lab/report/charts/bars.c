// Plots with a cluster of bars for each benchmark.
#include "chart.h"

#include "../assets.h"
#include "../pool.h"
#include "../tables/tables.h"

#include <math.h>

static Chart bar_chart(const char *title, const char *y_label, const char *caption) {
  return (Chart){.title = title,
                 .caption = caption,
                 .script = asset_plot_bars,
                 .y_label = y_label,
                 .columns = 1};
}

static void add_panel(Chart *chart, const Dataset *data, Cases cases, const char *panel,
                      Measure *measure, Query query, double scale) {
  chart->cases = cases;
  for (size_t i = 0; i < cases.count; i++)
    words_intern(&chart->categories, cases.items[i]->name);
  for (size_t s = 0; s < data->systems.count; s++) {
    query.system = data->systems.items[s];
    if (measure == measure_inflation && system_is_sequential(query.system))
      continue;
    for (size_t i = 0; i < cases.count; i++) {
      Figure figure = measure(cases.items[i], query);
      if (figure_known(figure))
        chart_add_point(chart, panel, query.system,
                        plain_point((double)i + 1, scale * figure.value));
    }
  }
}

static void add_worker_panels(Chart *chart, const Dataset *data, Cases cases, Measure *measure,
                              double scale) {
  int counts[2];
  for (size_t w = 0, count = table_worker_counts(data, counts); w < count; w++)
    add_panel(chart, data, cases, workers_text(counts[w]), measure, (Query){.workers = counts[w]},
              scale);
}

Chart gc_share_chart(const Dataset *data) {
  Chart chart =
      bar_chart("GC share", "% of processor time",
                "Time blocked by a collection counts as GC; sequential systems have one worker.");
  add_worker_panels(&chart, data, dataset_select(data, case_is_program), measure_gc_share, 100);
  return chart;
}

static bool has_a_heap(const Case *c) {
  return case_is_program(c) && !same_text(c->name, "fib");
}

static bool is_main_with_a_heap(const Case *c) {
  return case_is_main(c) && has_a_heap(c);
}

Chart inflation_chart(const Dataset *data) {
  Chart chart = bar_chart("Memory inflation", "peak heap over sequential",
                          "The dashed line is the sequential system of the same family. fib, with "
                          "next to no heap, is left out.");
  chart.reference = 1;
  /* Extra benchmarks such as churn inflate by hundreds, which would flatten every other bar. */
  Cases cases = dataset_select(data, is_main_with_a_heap);
  add_worker_panels(&chart, data, cases.count ? cases : dataset_select(data, has_a_heap),
                    measure_inflation, 1);
  return chart;
}

Chart counters_chart(const Dataset *data) {
  static const char *const own[] = {"collections", "steals", "promotions"};
  Chart chart = bar_chart(pool_format("Counters on %s", workers_text(data->workers)), "count",
                          "The scale is logarithmic. PAPI's counts leave out the kernel. A count "
                          "of 0 has no bar, nor has one that a "
                          "system does not record.");
  chart.script = pool_format("logarithmic = 1\n%s", chart.script);
  Cases cases = dataset_select(data, case_is_program);
  Query query = {.workers = data->workers};
  for (size_t i = 0; i < LENGTH_OF(own); i++) {
    query.key = own[i];
    add_panel(&chart, data, cases, own[i], measure_median, query, 1);
  }
  Words events = counted_events(data);
  query.object = "counters";
  for (size_t i = 0; i < events.count; i++) {
    query.key = events.items[i];
    add_panel(&chart, data, cases, pool_format("event %s", printable(query.key)), measure_median,
              query, 1);
  }
  return chart;
}

static void add_activities(Chart *chart, Query query) {
  Words activities = simulated_activities();
  double *filled = pool_alloc(chart->cases.count * sizeof *filled);
  for (size_t a = 0; a < activities.count; a++)
    for (size_t i = 0; i < chart->cases.count; i++) {
      query.key = activities.items[a];
      double share = 100 * measure_activity_share(chart->cases.items[i], query).value;
      if (!isfinite(share))
        continue;
      chart_add_point(chart, query.system, query.key,
                      (Point){(double)i + 1, share, filled[i], filled[i] + share, NAN});
      filled[i] += share;
    }
}

Chart simulated_time_chart(const Dataset *data) {
  int most = most_simulated_workers(data);
  Chart chart = bar_chart(pool_format("Where the time of %d simulated workers went", most),
                          "% of simulated time",
                          "Idle workers sleep, and stealing ones look for work. Pause, lock and "
                          "line are waits for a collection, a lock and a contended cache line.");
  chart.script = asset_plot_stacks;
  chart.kind = RUN_SIMULATED;
  chart.cases = dataset_select(data, case_was_simulated);
  for (size_t i = 0; i < chart.cases.count; i++)
    words_add(&chart.categories, chart.cases.items[i]->name);
  for (size_t s = 0; s < data->systems.count; s++)
    if (!system_is_sequential(data->systems.items[s]))
      add_activities(
          &chart,
          (Query){.system = data->systems.items[s], .workers = most, .kind = RUN_SIMULATED});
  return chart;
}
