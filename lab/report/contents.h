// What a report consists of, in the order of report.html.
#ifndef REPORT_CONTENTS_H
#define REPORT_CONTENTS_H

#include "charts/chart.h"
#include "table.h"

// A table or a plot.
typedef struct {
  const char *name;
  const char *chapter; // NULL for the overview, which stands before all chapters
  const char *guide;   // how to read it
  bool folded;         // on the page
  // A table's files keep every column that version 0.1.0 wrote, so they may have more than is
  // shown. `table` is NULL if only those have any figures.
  const Table *table, *table_in_files;
  const Chart *chart;
  // The chart as drawn for the page, or NULL for the reason in `no_plots`.
  const char *svg, *narrow_svg;
} Item;

typedef struct {
  const Dataset *data;
  Words findings, doubts;
  Item *items;
  size_t item_count;
  const char *no_plots;
} Contents;

Contents contents_build(const Dataset *data);
// The names of all tables, or of those that the terminal shows unasked.
Words table_names(bool printed_only);
Words chart_names(void);
// report.html.
void render_page(FILE *out, const Contents *contents);

#endif
