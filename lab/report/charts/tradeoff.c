// Time and processor time against the heap limit.
#include "chart.h"

#include "../assets.h"
#include "../pool.h"
#include "../tables/tables.h"

#include <math.h>

// A limit under which any repetition failed is a gap.
static Point swept_point(const Case *c, const Series *series, const char *key) {
  const json_t *record = series_record(series);
  return plain_point(member_number(record, "max_heap_bytes") / 1e6,
                     series->failures.count ? NAN : series_median(c, series, NULL, key).value);
}

static void add_system(Chart *chart, const char *panel, const Case *c, const char *system,
                       int workers, const char *key) {
  Point *points = NULL;
  size_t count = 0, drawn = 0;
  for (size_t s = 0; s < c->series_count; s++) {
    const Series *series = c->series[s];
    if (!same_text(series->key.system, system) ||
        (series->key.workers != workers && !system_is_sequential(system)))
      continue;
    Point point = plain_point(NAN, NAN);
    if (series->key.kind == RUN_SWEEP)
      point = swept_point(c, series, key);
    else if (series->key.kind == RUN_TIMED && system_is_malloc(system))
      point = plain_point(series_median(c, series, NULL, "max_rss_bytes").value / 1e6,
                          series_median(c, series, NULL, key).value);
    if (!isfinite(point.x))
      continue;
    POOL_APPEND(points, count, point);
    drawn = isfinite(point.y) ? count : drawn;
  }
  for (size_t i = 0; i < drawn; i++)
    chart_add_point(chart, panel, system, points[i]);
}

// A case with only one limit makes no curve.
static bool has_curves(const Case *c) {
  double first_factor = 0;
  for (size_t s = 0; s < c->series_count; s++) {
    double factor = c->series[s]->key.heap_factor;
    if (factor && first_factor && factor != first_factor)
      return true;
    first_factor = first_factor ?: factor;
  }
  return false;
}

Chart tradeoff_chart(const Dataset *data) {
  static const struct {
    const char *key, *name;
  } costs[] = {{"time_s", "time"}, {"cpu_s", "processor time"}};
  Chart chart = {.caption = "Both scales are logarithmic. A curve begins where the system first "
                            "fits, and has a gap where it ran "
                            "out of memory. A malloc system is one point, at its peak RSS, which "
                            "unlike a limit also counts the code and the stacks. "
                            "Sequential systems have one worker.",
                 .script = asset_plot_tradeoff,
                 .y_label = "seconds",
                 .columns = PANELS_ACROSS,
                 .kind = RUN_SWEEP,
                 .cases = dataset_select(data, has_curves)};
  if (chart.cases.count == 0)
    chart.cases = dataset_select(data, case_was_swept);
  Words counts = {0};
  for (size_t i = 0; i < chart.cases.count; i++) {
    const Case *c = chart.cases.items[i];
    int workers = 1;
    for (size_t s = 0; s < c->series_count; s++)
      if (c->series[s]->key.kind == RUN_SWEEP && c->series[s]->key.workers > workers)
        workers = c->series[s]->key.workers;
    words_intern(&counts, workers_text(workers));
    for (size_t k = 0; k < LENGTH_OF(costs); k++)
      for (size_t s = 0; s < data->systems.count; s++)
        add_system(&chart, pool_format("%s, %s", c->name, costs[k].name), c, data->systems.items[s],
                   workers, costs[k].key);
  }
  chart.title = pool_format("Time against the heap limit, on %s", words_join(counts, " or "));
  return chart;
}
