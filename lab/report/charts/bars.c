// Plots with a cluster of bars for each benchmark.
#include "chart.h"

#include "../assets.h"
#include "../pool.h"
#include "../tables/grid.h"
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
  for (size_t i = 0; i < cases.count; i++)
    words_intern(&chart->categories, cases.items[i]->name);
  for (size_t s = 0; s < data->systems.count; s++) {
    query.system = data->systems.items[s];
    if (measure == measure_inflation && same_text(query.system, "seq"))
      continue;
    for (size_t i = 0; i < cases.count; i++) {
      Figure figure = measure(cases.items[i], query);
      if (figure_known(figure))
        chart_add_point(chart, panel, query.system,
                        (Point){(double)i + 1, scale * figure.value, NAN, NAN, NAN});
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
  Chart chart = bar_chart("GC share", "% of processor time",
                          "Time blocked by a collection counts as GC; seq has one worker.");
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
  Chart chart = bar_chart("Memory inflation", "peak heap over seq's",
                          "The dashed line is seq. fib, with next to no heap, is left out.");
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
                          "The scale is logarithmic. A count of 0 has no bar, nor has one that a "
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
