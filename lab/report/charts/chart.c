#include "chart.h"

#include "../assets.h"
#include "../pool.h"

#include <math.h>

enum { FOOTNOTE_COLUMNS = 170 };

Point plain_point(double x, double y) {
  return (Point){x, y, NAN, NAN, NAN};
}

void chart_add_point(Chart *chart, const char *panel, const char *key, Point point) {
  Curve fresh = {.panel = words_intern(&chart->panels, panel),
                 .key = words_intern(&chart->keys, key)};
  const Curve *last = chart->curve_count ? &chart->curves[chart->curve_count - 1] : NULL;
  if (!last || last->panel != fresh.panel || last->key != fresh.key)
    POOL_APPEND(chart->curves, chart->curve_count, fresh);
  Curve *curve = &chart->curves[chart->curve_count - 1];
  POOL_APPEND(curve->points, curve->point_count, point);
}

// Between single quotes gnuplot expands nothing; between double quotes it would run backquotes.
static void put_string(FILE *out, const char *text) {
  fputc('\'', out);
  for (; *text; text++) {
    if (*text == '\'')
      fputc('\'', out);
    fputc(*text, out);
  }
  fputs("'\n", out);
}

static void put_strings(FILE *out, const char *name, Words words) {
  if (words.count)
    fprintf(out, "array %s[%zu]\n", name, words.count);
  for (size_t i = 0; i < words.count; i++) {
    fprintf(out, "%s[%zu] = ", name, i + 1);
    put_string(out, words.items[i]);
  }
}

static void put_numbers(FILE *out, const char *name, Sample numbers) {
  fprintf(out, "array %s[%zu] = [", name, numbers.count);
  for (size_t i = 0; i < numbers.count; i++)
    fprintf(out, "%s%.6g", i ? ", " : "", numbers.values[i]);
  fputs("]\n", out);
}

// A system has the same colour in every plot, and keys follow the order of the tables.
static void put_keys(FILE *out, const Chart *chart) {
  Sample styles = {0}, places = {0};
  size_t next_style = KNOWN_SYSTEMS;
  for (size_t i = 0; i < chart->keys.count; i++) {
    size_t rank = system_rank(chart->keys.items[i]);
    sample_add(&styles, (double)(rank < KNOWN_SYSTEMS ? rank : next_style++) + 1);
  }
  for (size_t i = 0; i < styles.count; i++) {
    double place = 1;
    for (size_t k = 0; k < styles.count; k++)
      place += styles.values[k] < styles.values[i];
    sample_add(&places, place);
  }
  put_strings(out, "Key", chart->keys);
  put_numbers(out, "KeyStyle", styles);
  put_numbers(out, "KeyPlace", places);
}

static void put_panels(FILE *out, const Chart *chart) {
  Sample keys = {0}, first = {0}, last = {0}, x_min = {0}, x_max = {0}, y_min = {0}, y_max = {0};
  for (size_t i = 0; i < chart->curve_count; i++) {
    const Curve *curve = &chart->curves[i];
    if (curve->panel >= first.count) {
      sample_add(&first, (double)i + 1);
      sample_add(&last, 0);
      sample_add(&x_min, 1e30);
      sample_add(&x_max, 1e-6);
      sample_add(&y_min, 1e30);
      sample_add(&y_max, 1e-6);
    }
    sample_add(&keys, (double)curve->key + 1);
    size_t p = first.count - 1;
    last.values[p] = (double)i + 1;
    for (size_t k = 0; k < curve->point_count; k++) {
      Point point = curve->points[k];
      x_min.values[p] = point.x > 0 ? fmin(x_min.values[p], point.x) : x_min.values[p];
      y_min.values[p] = point.y > 0 ? fmin(y_min.values[p], point.y) : y_min.values[p];
      x_max.values[p] = fmax(x_max.values[p], point.x);
      y_max.values[p] = fmax(y_max.values[p], fmax(point.y, fmax(point.high, point.measured)));
    }
  }
  put_strings(out, "Panel", chart->panels);
  put_numbers(out, "FirstCurve", first);
  put_numbers(out, "LastCurve", last);
  put_numbers(out, "XMin", x_min);
  put_numbers(out, "XMax", x_max);
  put_numbers(out, "YMin", y_min);
  put_numbers(out, "YMax", y_max);
  put_numbers(out, "CurveKey", keys);
}

static void put_points(FILE *out, const Chart *chart) {
  fputs("# One block for each curve: x, y, low, high, measured.\n$Points << END\n", out);
  for (size_t i = 0; i < chart->curve_count; i++) {
    for (size_t k = 0; k < chart->curves[i].point_count; k++) {
      Point point = chart->curves[i].points[k];
      // One empty line breaks a curve, and two end it.
      if (isnan(point.y)) {
        bool between = k > 0 && k + 1 < chart->curves[i].point_count;
        fputs(between && !isnan(chart->curves[i].points[k - 1].y) ? "\n" : "", out);
        continue;
      }
      double values[] = {point.x, point.y, point.low, point.high, point.measured};
      for (size_t v = 0; v < LENGTH_OF(values); v++)
        fprintf(out, "%s%s", isfinite(values[v]) ? pool_format("%.4g", values[v]) : "NaN",
                v + 1 < LENGTH_OF(values) ? " " : "\n");
    }
    fputs("\n\n", out);
  }
  fputs("END\n", out);
}

void chart_write_script(FILE *out, const Chart *chart) {
  fputs("set encoding utf8\nname = ", out);
  put_string(out, chart->name);
  fputs("heading = ", out);
  put_string(out, chart->title);
  fputs("y_label = ", out);
  put_string(out, chart->y_label);
  fprintf(out, "most_columns = %zu\nreference = %g\n", chart->columns, chart->reference);
  put_strings(out, "Footnote",
              wrap_text(chart->footnote, chart->footnote_columns ?: FOOTNOTE_COLUMNS));
  put_strings(out, "Category", chart->categories);
  put_strings(out, "Label", chart->labels);
  put_keys(out, chart);
  put_panels(out, chart);
  put_points(out, chart);
  fprintf(out, "\n%s\n%s\n%s", asset_plot_style, chart->script, asset_plot_panels);
}
