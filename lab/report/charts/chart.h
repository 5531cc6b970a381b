// A plot's data, and the gnuplot script that draws it.
#ifndef REPORT_CHART_H
#define REPORT_CHART_H

#include "../figure.h"

#include <stdio.h>

// NaN where a point has no such value. A point without a y is a gap in its curve.
typedef struct {
  double x, y, low, high, measured;
} Point;

typedef struct {
  size_t panel, key;
  Point *points;
  size_t point_count;
} Curve;

typedef struct {
  const char *name, *title, *caption;
  const char *script; // from plots/
  const char *y_label;
  const char *footnote;    // where the figures come from
  size_t footnote_columns; // where it breaks; 0 for a plot of the full width
  RunKind kind;            // of the runs that it shows
  Cases cases;
  size_t columns;   // of panels
  double reference; // a level to draw a line at, or 0
  Words panels, keys;
  Words categories; // the x axis of a bar chart, from 1
  Words labels;     // one for each curve, where they stand in place of a key
  Curve *curves;    // those of one panel are neighbours
  size_t curve_count;
} Chart;

enum { PANELS_ACROSS = 4 };

Point plain_point(double x, double y);
// Points of one curve, and curves of one panel, must be added together.
void chart_add_point(Chart *chart, const char *panel, const char *key, Point point);
// A script that needs no other file. It draws SVG, or PDF if its variable `format` is 'pdf'.
void chart_write_script(FILE *out, const Chart *chart);

// A builder's chart has no curves when the run has nothing to show.
typedef Chart ChartBuilder(const Dataset *data);
ChartBuilder speedup_chart, scaling_chart, predictions_chart, heap_chart, pauses_chart;
ChartBuilder overview_chart, tradeoff_chart;
ChartBuilder simulated_speedup_chart, simulated_gc_share_chart, simulated_inflation_chart;
ChartBuilder simulated_time_chart;
ChartBuilder gc_share_chart, inflation_chart, counters_chart;

#endif
