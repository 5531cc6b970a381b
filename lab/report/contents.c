#include "contents.h"

#include "charts/gnuplot.h"
#include "pool.h"
#include "render/render.h"
#include "tables/grid.h"
#include "tables/tables.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static const struct {
  const char *name;
  TableBuilder *build;
  bool shown;
} table_kinds[] = {
    {"pure", pure_table, true},
    {"imperative", imperative_table, true},
    {"extra", extra_table, true},
    {"memory", memory_table, true},
    {"rss", rss_table, true},
    {"baselines", baselines_table, true},
    {"ablation", ablation_table, true},
    {"counters", counters_table, true},
    {"promotions", promotions_table, true},
    {"operations", operations_table, true},
    {"oversubscribed", oversubscribed_table, true},
    {"graphs", graphs_table, true},
    {"paper", published_table, false},
    {"claims", claims_table, true},
    {"targets", targets_table, true},
    {"problems", problems_table, true},
    {"parallelism", parallelism_table, false},
    {"times", times_table, false},
};

static const struct {
  const char *name;
  ChartBuilder *build;
} chart_kinds[] = {
    {"speedup", speedup_chart},   {"scaling", scaling_chart},
    {"gc-share", gc_share_chart}, {"inflation", inflation_chart},
    {"heap", heap_chart},         {"pauses", pauses_chart},
    {"counters", counters_chart}, {"predictions", predictions_chart},
};

static const struct {
  const char *extension;
  void (*render)(FILE *, const Table *);
} table_formats[] = {{"md", render_markdown}, {"csv", render_csv}, {"tex", render_latex}};

Words table_names(bool shown_only) {
  Words names = {0};
  for (size_t i = 0; i < LENGTH_OF(table_kinds); i++)
    if (table_kinds[i].shown || !shown_only)
      words_add(&names, table_kinds[i].name);
  return names;
}

// A plot travels without the tables' marks, so it repeats what they would say.
static const char *chart_footnote(const Dataset *data) {
  Cases cases = dataset_select(data, case_is_program);
  bool crowded = false;
  for (size_t i = 0; i < cases.count; i++)
    for (size_t s = 0; s < cases.items[i]->series_count; s++) {
      const Series *series = cases.items[i]->series[s];
      crowded |= series->oversubscribed && series->workers == data->workers;
    }
  return pool_format(
      "%s%s%s", provenance(data, cases),
      crowded ? pool_format(" %s are more than the cores.", workers_text(data->workers)) : "",
      data->warnings.count ? " The run has warnings: see report.html." : "");
}

Contents contents_build(const Dataset *data) {
  Contents contents = {.data = data};
  for (size_t i = 0; i < LENGTH_OF(table_kinds); i++) {
    Table *table = table_kinds[i].build(data);
    if (table) {
      table->name = table_kinds[i].name;
      POOL_APPEND(contents.tables, contents.table_count, table);
    }
  }
  for (size_t i = 0; i < LENGTH_OF(chart_kinds); i++) {
    Chart chart = chart_kinds[i].build(data);
    chart.name = chart_kinds[i].name;
    chart.footnote = chart_footnote(data);
    if (chart.curve_count)
      POOL_APPEND(contents.charts, contents.chart_count, chart);
  }
  return contents;
}

static const char *path_of(const char *folder, const char *name, const char *extension) {
  return pool_format("%s/%s.%s", folder, name, extension);
}

static FILE *begin_file(const char *path) {
  FILE *out = fopen(path, "w");
  if (!out)
    refuse("cannot write %s: %s; --out DIR writes elsewhere", path, strerror(errno));
  return out;
}

static bool end_file(FILE *out, const char *path) {
  bool failed = ferror(out);
  if (fclose(out) == 0 && !failed)
    return true;
  refuse("cannot write %s: %s", path, strerror(errno));
  unlink(path);
  return false;
}

// What an earlier report left must not pass for part of this one.
static void remove_old_files(const char *folder) {
  static const char *const chart_formats[] = {"gp", "svg", "pdf"};
  for (size_t i = 0; i < LENGTH_OF(table_kinds); i++)
    for (size_t f = 0; f < LENGTH_OF(table_formats); f++)
      unlink(path_of(folder, table_kinds[i].name, table_formats[f].extension));
  for (size_t i = 0; i < LENGTH_OF(chart_kinds); i++)
    for (size_t f = 0; f < LENGTH_OF(chart_formats); f++)
      unlink(path_of(folder, chart_kinds[i].name, chart_formats[f]));
}

static bool write_tables(const Contents *contents, const char *folder) {
  for (size_t i = 0; i < contents->table_count; i++)
    for (size_t f = 0; f < LENGTH_OF(table_formats); f++) {
      const char *path = path_of(folder, contents->tables[i]->name, table_formats[f].extension);
      FILE *out = begin_file(path);
      if (!out)
        return false;
      table_formats[f].render(out, contents->tables[i]);
      if (!end_file(out, path))
        return false;
    }
  const char *path = path_of(folder, "tables", "tex");
  FILE *out = begin_file(path);
  if (out)
    render_latex_document(out, contents->tables, contents->table_count);
  return out && end_file(out, path);
}

static bool write_script(const Chart *chart, const char *folder) {
  const char *path = path_of(folder, chart->name, "gp");
  FILE *out = begin_file(path);
  if (out)
    chart_write_script(out, chart);
  return out && end_file(out, path);
}

// Returns why plots are missing, or NULL.
static const char *draw_charts(const Contents *contents, const char *folder, const char **svgs) {
  static const char *const formats[] = {"svg", "pdf"};
  const char *trouble = NULL;
  for (size_t i = 0; i < contents->chart_count; i++) {
    const char *name = contents->charts[i].name, *message = NULL;
    for (size_t f = 0; f < LENGTH_OF(formats); f++) {
      GnuplotOutcome outcome = gnuplot_draw(folder, name, formats[f], &message);
      if (outcome == GNUPLOT_MISSING)
        return "gnuplot is not installed (Debian: gnuplot-nox), so there are no plots";
      if (outcome == GNUPLOT_FAILED) {
        unlink(path_of(folder, name, formats[f]));
        trouble = pool_format("gnuplot could not draw %s.%s: %s", name, formats[f], message);
      }
    }
    size_t length;
    const char *svg = pool_read_file(path_of(folder, name, "svg"), &length);
    svgs[i] = svg ? strstr(svg, "<svg") : NULL;
  }
  return trouble;
}

bool contents_write(const Contents *contents, const char *folder, bool plots) {
  remove_old_files(folder);
  if (!write_tables(contents, folder))
    return false;
  for (size_t i = 0; i < contents->chart_count; i++)
    if (!write_script(&contents->charts[i], folder))
      return false;
  const char **svgs = pool_alloc(contents->chart_count * sizeof *svgs);
  const char *no_plots = plots ? draw_charts(contents, folder, svgs) : "--no-plots was given";
  if (plots && no_plots)
    refuse("%s", no_plots);

  const char *path = path_of(folder, "report", "html");
  FILE *out = begin_file(path);
  if (out)
    render_page(out, contents, svgs, no_plots);
  return out && end_file(out, path);
}
