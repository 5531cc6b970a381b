// Tables that list runs one series to a row: all times, oversubscribed runs, graphs.
#include "tables.h"

#include "../pool.h"

#include <math.h>

#define SERIES_HEADINGS                                                                            \
  {.name = "benchmark"}, {.name = "system"}, {                                                     \
    .name = "workers", .unit = UNIT_INTEGER                                                        \
  }
enum { SERIES_KEYS = 3 };

static void add_series_row(Table *table, const Case *c, const Series *series) {
  table_start_named_row(table, c->name);
  row_put_text(table, series->key.system, TONE_PLAIN);
  row_put_figure(table, figure_of(series->key.workers));
}

Table *times_table(const Dataset *data) {
  static const Heading headings[] = {SERIES_HEADINGS,
                                     {.name = "size", .unit = UNIT_INTEGER},
                                     {.name = "runs", .unit = UNIT_INTEGER},
                                     {.name = "median", .unit = UNIT_SECONDS},
                                     {"interval", "low", NULL, UNIT_SECONDS, 0},
                                     {"interval", "high", NULL, UNIT_SECONDS, 0},
                                     {"interval", "confidence", NULL, UNIT_SHARE, 0},
                                     {"peak MB", "heap", NULL, UNIT_MEGABYTES, 0},
                                     {"peak MB", "RSS", NULL, UNIT_MEGABYTES, 0}};
  Table *table = table_new("Every median time, with its confidence interval", headings,
                           LENGTH_OF(headings), SERIES_KEYS);
  for (size_t i = 0; i < data->case_count; i++)
    for (size_t s = 0; s < data->cases[i]->series_count; s++) {
      const Case *c = data->cases[i];
      const Series *series = c->series[s];
      if (series->key.kind != RUN_TIMED)
        continue;
      Estimate time = estimate_median(series_sample(series, NULL, "time_s"));
      add_series_row(table, c, series);
      row_put_figure(table, figure_of(member_number(c->example, "size")));
      row_put_figure(table, figure_of((double)series->runs.count));
      row_put_figure(table, series_median(c, series, NULL, "time_s"));
      double interval[] = {time.low, time.high, time.confidence};
      for (size_t k = 0; k < LENGTH_OF(interval); k++)
        row_put_figure(table, figure_of(series->runs.count > 1 ? interval[k] : NAN));
      row_put_figure(table, series_median(c, series, NULL, "peak_heap_bytes"));
      row_put_figure(table, series_median(c, series, NULL, "max_rss_bytes"));
    }
  return finish_table(table, data, dataset_cases(data),
                      "Times in seconds. An interval lies between two of the runs and assumes no "
                      "distribution. It takes 6 runs to reach 95%, and one run gives none. Not "
                      "every system records a peak heap.");
}

// The same system's series with the most workers that had a core each.
static const Series *within_cores(const Case *c, const char *system) {
  const Series *found = NULL;
  for (size_t s = 0; s < c->series_count; s++) {
    const Series *series = c->series[s];
    if (series->key.kind == RUN_TIMED && !series->oversubscribed &&
        same_text(series->key.system, system))
      found = series;
  }
  return found;
}

Table *oversubscribed_table(const Dataset *data) {
  static const Heading headings[] = {SERIES_HEADINGS,
                                     {.name = "time", .unit = UNIT_SECONDS},
                                     {"within the cores", "workers", NULL, UNIT_INTEGER, 0},
                                     {"within the cores", "time", NULL, UNIT_SECONDS, 0},
                                     {.name = "slowdown", .unit = UNIT_RATIO}};
  Table *table = table_new("More workers than cores", headings, LENGTH_OF(headings), SERIES_KEYS);
  Cases cases = {0};
  for (size_t i = 0; i < data->case_count; i++)
    for (size_t s = 0; s < data->cases[i]->series_count; s++) {
      const Case *c = data->cases[i];
      const Series *series = c->series[s], *base = within_cores(c, series->key.system);
      if (!series->oversubscribed || series->key.kind != RUN_TIMED)
        continue;
      Figure time = series_median(c, series, NULL, "time_s");
      Figure none = figure_missing("no run with a core for each worker");
      Figure base_time = base ? series_median(c, base, NULL, "time_s") : none;
      POOL_APPEND(cases.items, cases.count, c);
      add_series_row(table, c, series);
      row_put_figure(table, time);
      row_put_figure(table, base ? figure_of(base->key.workers) : none);
      row_put_figure(table, base_time);
      row_put_figure(table, figure_ratio(time, base_time));
    }
  return finish_table(table, data, cases, "Times in seconds. These runs give no speedup figure.");
}

static Figure graph_median(const Case *c, const char *key) {
  Sample sample = {0};
  for (size_t s = 0; s < c->series_count; s++) {
    Sample part = series_sample(c->series[s], "graph", key);
    for (size_t i = 0; i < part.count; i++)
      sample_add(&sample, part.values[i]);
  }
  return sample.count ? figure_of(estimate_median(sample).value) : figure_missing("not recorded");
}

static bool has_graph(const Case *c) {
  return json_is_object(json_object_get(c->example, "graph"));
}

static const char *reading_note(const json_t *graph) {
  Words parts = {0};
  if (member_text(graph, "format"))
    words_add(&parts, member_text(graph, "format"));
  if (member_text(graph, "columns"))
    words_add(&parts, pool_format("columns %s", member_text(graph, "columns")));
  if (json_is_boolean(json_object_get(graph, "directed")))
    words_add(&parts, json_is_true(json_object_get(graph, "directed")) ? "directed" : "undirected");
  if (parts.count == 0 || json_is_true(json_object_get(graph, "generated")))
    return NULL;
  return pool_format("%s was read as: %s.", value_text(json_object_get(graph, "name")),
                     words_join(parts, ", "));
}

Table *graphs_table(const Dataset *data) {
  static const Heading headings[] = {{.name = "benchmark"},
                                     {.name = "graph", .wrap = 28},
                                     {.name = "origin"},
                                     {.name = "vertices", .unit = UNIT_INTEGER},
                                     {.name = "edges", .unit = UNIT_INTEGER},
                                     {.name = "reached", .unit = UNIT_INTEGER},
                                     {.name = "load", .unit = UNIT_SECONDS},
                                     {.name = "convert", .unit = UNIT_SECONDS}};
  Table *table = table_new("Graphs", headings, LENGTH_OF(headings), 1);
  Cases cases = dataset_select(data, has_graph);
  for (size_t i = 0; i < cases.count; i++) {
    const Case *c = cases.items[i];
    const json_t *graph = json_object_get(c->example, "graph");
    table_add_row(table, (Row){0});
    row_put_text(table, c->name, TONE_PLAIN);
    row_put_text(table, member_text(graph, "name"), TONE_PLAIN);
    row_put_text(table, json_is_true(json_object_get(graph, "generated")) ? "generated" : "file",
                 TONE_PLAIN);
    row_put_figure(table, figure_of(member_number(graph, "vertices")));
    row_put_figure(table, figure_of(member_number(graph, "edges")));
    row_put_figure(table, figure_of(member_number(c->example, "reached")));
    row_put_figure(table, graph_median(c, "load_s"));
    row_put_figure(table, graph_median(c, "convert_s"));
    table_note(table, reading_note(graph));
  }
  return finish_table(
      table, data, cases,
      "Seconds to load the graph, as a rule from the cache, and to convert it to adjacency form, "
      "as measured when the cache was made. Neither is part of a benchmark's time.");
}
