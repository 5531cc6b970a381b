// The one picture of a run: each system's mean time against its mean memory.
//
// Both are absolute, so the two families share the axes without a ratio between them. A point's
// low and high are where its label starts, and `measured` is 1 or -1 for a label that runs to the
// right or to the left from there.
#include "chart.h"

#include "../assets.h"
#include "../paper.h"
#include "../pool.h"

#include <math.h>

// In pixels: the axes of a panel in the narrow layout, where labels are the most crowded.
enum { AXES_WIDTH = 344, AXES_HEIGHT = 263, LABEL_HEIGHT = 15, LETTER_WIDTH = 7, POINT_RADIUS = 6 };
enum { LABEL_STEPS = 15, FOOTNOTE_COLUMNS_A_PANEL = 85 };

typedef struct {
  double left, bottom, right, top;
} Box;

// A logarithmic axis.
typedef struct {
  double low, high, pixels;
} Axis;

typedef struct {
  const char *system, *label;
  double megabytes, seconds;
} Mean;

typedef struct {
  Words axes;     // gnuplot's ranges, one a panel
  Words left_out; // systems that finished too few benchmarks
} Layout;

static Figure quantity(const Case *c, const char *system, const char *key) {
  return measure_median(c, (Query){.system = system, .workers = c->data->workers, .key = key});
}

static bool finished(const Case *c, const char *system) {
  return quantity(c, system, "time_s").value > 0 && quantity(c, system, "max_rss_bytes").value > 0;
}

// Every point is a mean over the same benchmarks. A system that lacks over a quarter of them is
// left out, since it would take them from all the others.
static Cases common_cases(const Dataset *data, Cases cases, Words *systems, Words *left_out) {
  for (size_t s = 0; s < data->systems.count; s++) {
    size_t count = 0;
    for (size_t i = 0; i < cases.count; i++)
      count += finished(cases.items[i], data->systems.items[s]);
    if (count)
      words_intern(4 * count >= 3 * cases.count ? systems : left_out, data->systems.items[s]);
  }
  Cases common = {0};
  for (size_t i = 0; i < cases.count && systems->count; i++) {
    size_t count = 0;
    for (size_t s = 0; s < systems->count; s++)
      count += finished(cases.items[i], systems->items[s]);
    if (count == systems->count)
      POOL_APPEND(common.items, common.count, cases.items[i]);
  }
  return common;
}

static Mean mean_of(Cases cases, const char *system) {
  Sample times = {0}, sizes = {0};
  unsigned marks = 0;
  for (size_t i = 0; i < cases.count; i++) {
    Figure time = quantity(cases.items[i], system, "time_s");
    marks |= time.marks;
    sample_add(&times, time.value);
    sample_add(&sizes, quantity(cases.items[i], system, "max_rss_bytes").value / 1e6);
  }
  bool alone = system_is_sequential(system) && cases.items[0]->data->workers > 1;
  const char *label = pool_format("%s%s%s", system, alone ? " (1 worker)" : "",
                                  marks & MARK_OTHER_PAGES ? " #" : "");
  return (Mean){system, label, geometric_mean(sizes), geometric_mean(times)};
}

// Leaves a margin for labels, and spans at least a factor of two so as not to magnify noise.
static Axis axis_around(double least, double most, double pixels, double margin) {
  double half = fmax(log(most / least) * (0.5 + margin), log(2) / 2), middle = sqrt(least * most);
  return (Axis){middle / exp(half), middle * exp(half), pixels};
}

static double to_pixels(Axis axis, double value) {
  return axis.pixels * log(value / axis.low) / log(axis.high / axis.low);
}

static double from_pixels(Axis axis, double pixels) {
  return axis.low * pow(axis.high / axis.low, pixels / axis.pixels);
}

static bool is_free(Box box, const Box *taken, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (box.left < taken[i].right && taken[i].left < box.right && box.bottom < taken[i].top &&
        taken[i].bottom < box.top)
      return false;
  return box.left >= 0 && box.bottom >= 0 && box.right <= AXES_WIDTH && box.top <= AXES_HEIGHT;
}

// Takes the nearest free place: beside the point, then further and further above or below it.
static Point place_label(Mean mean, Axis x, Axis y, Box *taken, size_t *count) {
  double at_x = to_pixels(x, mean.megabytes), at_y = to_pixels(y, mean.seconds);
  double width = LETTER_WIDTH * (double)columns_of(mean.label);
  for (int attempt = 0; attempt < 4 * LABEL_STEPS; attempt++) {
    int steps = attempt / 4, side = attempt & 1 ? -1 : 1;
    double start = at_x + side * (POINT_RADIUS + 2 + 3 * steps);
    double level = at_y + (attempt & 2 ? -8 : 8) * steps, end = start + side * width;
    Box box = {fmin(start, end), level - LABEL_HEIGHT / 2.0, fmax(start, end),
               level + LABEL_HEIGHT / 2.0};
    if (is_free(box, taken, *count)) {
      taken[(*count)++] = box;
      return (Point){mean.megabytes, mean.seconds, from_pixels(x, start), from_pixels(y, level),
                     side};
    }
  }
  return (Point){mean.megabytes, mean.seconds, mean.megabytes, mean.seconds, 1};
}

static void add_panel(Chart *chart, Layout *layout, const Dataset *data,
                      bool (*wanted)(const Case *)) {
  Words systems = {0};
  Cases all = dataset_select(data, wanted);
  Cases cases = common_cases(data, all, &systems, &layout->left_out);
  if (cases.count == 0)
    return;
  Mean *means = pool_alloc(systems.count * sizeof *means);
  Box range = {INFINITY, INFINITY, 0, 0};
  for (size_t s = 0; s < systems.count; s++) {
    Mean mean = means[s] = mean_of(cases, systems.items[s]);
    range = (Box){fmin(range.left, mean.megabytes), fmin(range.bottom, mean.seconds),
                  fmax(range.right, mean.megabytes), fmax(range.top, mean.seconds)};
  }
  Axis x = axis_around(range.left, range.right, AXES_WIDTH, 0.35);
  Axis y = axis_around(range.bottom, range.top, AXES_HEIGHT, 0.18);
  words_add(&layout->axes, pool_format("%.4g %.4g %.4g %.4g", x.low, x.high, y.low, y.high));

  Box *taken = pool_alloc(2 * systems.count * sizeof *taken);
  size_t count = 0;
  for (; count < systems.count; count++) {
    double at_x = to_pixels(x, means[count].megabytes), at_y = to_pixels(y, means[count].seconds);
    taken[count] =
        (Box){at_x - POINT_RADIUS, at_y - POINT_RADIUS, at_x + POINT_RADIUS, at_y + POINT_RADIUS};
  }
  const char *title = pool_format("%s%s", benchmarks_text(cases),
                                  cases.count < all.count ? " that all systems finished" : "");
  for (size_t s = 0; s < systems.count; s++) {
    chart_add_point(chart, title, means[s].system, place_label(means[s], x, y, taken, &count));
    words_add(&chart->labels, means[s].label);
  }
  for (size_t i = 0; i < cases.count; i++)
    POOL_APPEND(chart->cases.items, chart->cases.count, cases.items[i]);
}

static bool is_any_case(const Case *c) {
  return c->group != GROUP_MICRO;
}

Chart overview_chart(const Dataset *data) {
  Chart chart = {.title = pool_format("Time against memory, on %s", workers_text(data->workers)),
                 .y_label = "time (s), geometric mean",
                 .columns = 2};
  Layout layout = {0};
  add_panel(&chart, &layout, data, case_is_allocation);
  add_panel(&chart, &layout, data, case_is_main);
  if (chart.curve_count == 0)
    add_panel(&chart, &layout, data, is_any_case);
  chart.caption = pool_format(
      "Lower is faster, and further left is smaller; both scales are logarithmic. Hollow points "
      "are the paper's designs as published.%s",
      layout.left_out.count ? pool_format(" Left out, for finishing too few benchmarks: %s.",
                                          words_list(layout.left_out))
                            : "");
  chart.footnote_columns = FOOTNOTE_COLUMNS_A_PANEL * chart.panels.count;
  chart.script = pool_format("Axes = '%s'\n%s", words_join(layout.axes, " "), asset_plot_overview);
  return chart;
}
