// Plots with a panel of curves for each benchmark.
#include "chart.h"

#include "../assets.h"
#include "../pool.h"
#include "../prediction.h"
#include "../tables/tables.h"

#include <math.h>

enum { HEAP_POINTS = 48 };

static void add_speedups(Chart *chart, const Case *c, const char *system, bool by_system) {
  for (size_t s = 0; s < c->series_count && !system_is_sequential(system); s++) {
    SeriesKey key = c->series[s]->key;
    if (key.kind != chart->kind || key.cost_scale || !same_text(key.system, system))
      continue;
    Figure speedup =
        measure_speedup(c, (Query){.system = system, .workers = key.workers, .kind = key.kind});
    if (!figure_known(speedup))
      continue;
    Estimate time = estimate_median(speedup.below);
    double sequential = speedup.value * time.value;
    Point point = {key.workers, speedup.value, sequential / time.high,
                   time.low > 0 ? sequential / time.low : NAN, NAN};
    chart_add_point(chart, by_system ? system : c->name, by_system ? c->name : system, point);
  }
}

static Chart with_speedups(const Dataset *data, Chart chart) {
  chart.script = asset_plot_speedup;
  chart.columns = PANELS_ACROSS;
  for (size_t i = 0; i < chart.cases.count; i++)
    for (size_t s = 0; s < data->systems.count; s++)
      add_speedups(&chart, chart.cases.items[i], data->systems.items[s], false);
  return chart;
}

static bool is_program_or_long(const Case *c) {
  return case_is_program(c) || same_text(c->label, "long");
}

Chart speedup_chart(const Dataset *data) {
  return with_speedups(
      data, (Chart){.title = "Speedup over the sequential system of the same family",
                    .caption = "Ts/TP. Bars show the confidence interval of TP; the dashed line is "
                               "linear speedup. Runs with more workers than cores are left out.",
                    .y_label = "speedup",
                    .cases = dataset_select(data, is_program_or_long)});
}

Chart simulated_speedup_chart(const Dataset *data) {
  return with_speedups(
      data, (Chart){.title = "Simulated speedup",
                    .caption = "Ts/TP in virtual time, over the simulated sequential system of the "
                               "same family. The dashed line is linear speedup.",
                    .y_label = "simulated speedup",
                    .kind = RUN_SIMULATED,
                    .cases = dataset_select(data, case_was_simulated)});
}

static Chart by_simulated_workers(const Dataset *data, Chart chart, Measure *measure,
                                  double scale) {
  chart.script = asset_plot_by_workers;
  chart.columns = PANELS_ACROSS;
  chart.kind = RUN_SIMULATED;
  chart.cases = dataset_select(data, case_was_simulated);
  for (size_t i = 0; i < chart.cases.count; i++)
    for (size_t s = 0; s < data->systems.count; s++)
      for (size_t w = 0; w < data->simulated.count; w++) {
        const Case *c = chart.cases.items[i];
        Query query = {.system = data->systems.items[s],
                       .workers = data->simulated.items[w],
                       .kind = RUN_SIMULATED};
        Figure figure = measure(c, query);
        if (figure_known(figure) && !system_is_sequential(query.system))
          chart_add_point(&chart, c->name, query.system,
                          plain_point(query.workers, scale * figure.value));
      }
  return chart;
}

Chart simulated_gc_share_chart(const Dataset *data) {
  Chart chart = {.title = "Simulated GC share",
                 .caption = "Time blocked by a collection counts as GC.",
                 .y_label = "simulated % in GC"};
  return by_simulated_workers(data, chart, measure_gc_share, 100);
}

Chart simulated_inflation_chart(const Dataset *data) {
  Chart chart = {.title = "Simulated memory inflation",
                 .caption = "Peak heap over that of the simulated sequential system of the same "
                            "family. Each panel has its own scale.",
                 .y_label = "simulated inflation"};
  return by_simulated_workers(data, chart, measure_inflation, 1);
}

Chart scaling_chart(const Dataset *data) {
  static const char *const systems[] = {"hh-paper", "hh"};
  Chart chart = {.title = "Speedups of hierarchical heaps",
                 .caption = "The paper's speedup figure: every benchmark on one pair of axes, over "
                            "the sequential system of the same family.",
                 .script = asset_plot_speedup,
                 .y_label = "speedup",
                 .columns = LENGTH_OF(systems)};
  Cases cases = chart.cases = dataset_select(data, case_is_main);
  for (size_t s = 0; s < LENGTH_OF(systems); s++)
    for (size_t i = 0; i < cases.count; i++)
      add_speedups(&chart, cases.items[i], systems[s], true);
  return chart;
}

static void add_predictions(Chart *chart, const Case *c, const char *system) {
  Profile profile = profile_of(c, system);
  Figure sequential =
      measure_time(c, (Query){.system = dataset_relative(c->data, system, "seq"), .workers = 1});
  for (int workers = 1; workers <= MOST_PREDICTED_WORKERS; workers++) {
    bool power_of_two = (workers & (workers - 1)) == 0;
    if (!power_of_two && !case_timed(c, system, workers))
      continue;
    TimeBounds bounds = predict_time(profile, workers);
    Figure high = figure_ratio(sequential, bounds.fastest);
    Figure measured = measure_speedup(c, (Query){.system = system, .workers = workers});
    if (figure_known(high))
      chart_add_point(chart, c->name, system,
                      (Point){workers, high.value, figure_ratio(sequential, bounds.slowest).value,
                              high.value, measured.value});
  }
}

Chart predictions_chart(const Dataset *data) {
  Chart chart = {.title = "Predicted speedup bounds (bands), and measured speedups (points)",
                 .caption = "The bands are predictions from work, span and exclusive time on one "
                            "worker. They ignore memory bandwidth and the cost of steals.",
                 .script = asset_plot_predictions,
                 .y_label = "predicted speedup",
                 .columns = PANELS_ACROSS};
  Cases cases = chart.cases = dataset_select(data, case_is_program);
  for (size_t i = 0; i < cases.count; i++)
    for (size_t s = 0; s < data->systems.count; s++)
      add_predictions(&chart, cases.items[i], data->systems.items[s]);
  return chart;
}

static const json_t *median_run(const Series *series) {
  Sample times = series_sample(series, NULL, "time_s");
  sample_sort(times);
  for (size_t i = 0; i < times.count; i++)
    if (member_number(series->runs.items[i], "time_s") == times.values[(times.count - 1) / 2])
      return series->runs.items[i];
  return NULL;
}

static Point heap_sample(const json_t *samples, size_t index) {
  const json_t *time = json_array_get(json_array_get(samples, index), 0);
  const json_t *bytes = json_array_get(json_array_get(samples, index), 1);
  return json_is_number(time) && json_is_number(bytes)
             ? plain_point(json_number_value(time), json_number_value(bytes) / 1e6)
             : plain_point(NAN, NAN);
}

// Thins the samples, keeping the lowest and the highest of each stretch.
static void add_heap(Chart *chart, const Case *c, const Series *series) {
  const json_t *run = median_run(series), *samples = json_object_get(run, "heap_samples");
  size_t count = json_array_size(samples);
  size_t stretch = count <= HEAP_POINTS ? 1 : 2 * count / HEAP_POINTS + 1;
  for (size_t first = 0; first < count; first += stretch) {
    size_t end = first + stretch < count ? first + stretch : count, lowest = first, highest = first;
    for (size_t i = first; i < end; i++) {
      lowest = heap_sample(samples, i).y < heap_sample(samples, lowest).y ? i : lowest;
      highest = heap_sample(samples, i).y > heap_sample(samples, highest).y ? i : highest;
    }
    for (size_t i = first; i < end; i++) {
      Point point = heap_sample(samples, i);
      // On an axis of seconds, seq would squeeze a run on 72 workers into a sliver.
      point.x *= 100 / member_number(run, "time_s");
      if ((i == lowest || i == highest || i + 1 == count) && isfinite(point.x))
        chart_add_point(chart, c->name, series->key.system, point);
    }
  }
}

static void add_pauses(Chart *chart, const Case *c, const Series *series) {
  enum { BUCKETS = 40 };
  double at_least[BUCKETS + 1] = {0};
  for (size_t bucket = BUCKETS; bucket-- > 0;) {
    at_least[bucket] = at_least[bucket + 1];
    for (size_t r = 0; r < series->runs.count; r++) {
      const json_t *pauses = json_object_get(series->runs.items[r], "pauses");
      at_least[bucket] +=
          json_number_value(json_array_get(json_object_get(pauses, "histogram"), bucket));
    }
  }
  // The curve ends on the first count of 0.
  for (size_t bucket = 0; bucket <= BUCKETS && at_least[bucket ? bucket - 1 : 0] > 0; bucket++)
    chart_add_point(
        chart, c->name, series->key.system,
        plain_point(ldexp(1e-6, (int)bucket), at_least[bucket] / (double)series->runs.count));
}

static Chart for_each_series(const Dataset *data, Chart chart,
                             void (*add)(Chart *, const Case *, const Series *)) {
  Cases cases = chart.cases = dataset_select(data, case_is_program);
  for (size_t i = 0; i < cases.count; i++)
    for (size_t s = 0; s < data->systems.count; s++) {
      const Series *series = case_timed(cases.items[i], data->systems.items[s], data->workers);
      if (series)
        add(&chart, cases.items[i], series);
    }
  chart.title = pool_format("%s, on %s", chart.title, workers_text(data->workers));
  chart.columns = PANELS_ACROSS;
  return chart;
}

Chart heap_chart(const Dataset *data) {
  Chart chart = {.title = "Heap size over time",
                 .caption = "The repetition with the median time, each system against its own "
                            "running time. Sequential systems have one worker.",
                 .script = asset_plot_heap,
                 .y_label = "heap (MB)"};
  return for_each_series(data, chart, add_heap);
}

Chart pauses_chart(const Dataset *data) {
  Chart chart = {.title = "Pause distribution",
                 .caption =
                     "The pauses of an average run in each power-of-two bucket or above; the first "
                     "step counts them all. A benchmark without a panel never paused.",
                 .script = asset_plot_pauses,
                 .y_label = "pauses this long or longer"};
  return for_each_series(data, chart, add_pauses);
}
