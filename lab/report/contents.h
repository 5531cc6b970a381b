// What a report consists of, and its files.
#ifndef REPORT_CONTENTS_H
#define REPORT_CONTENTS_H

#include "charts/chart.h"
#include "table.h"

typedef struct {
  const Dataset *data;
  Table **tables;
  size_t table_count;
  Chart *charts;
  size_t chart_count;
} Contents;

Contents contents_build(const Dataset *data);
// The names of all tables, or of those that the terminal shows unasked.
Words table_names(bool shown_only);
// Writes every file into the folder, and removes those of tables and plots that are gone. Without
// gnuplot it says so and carries on. On failure says why.
bool contents_write(const Contents *contents, const char *folder, bool plots);
// report.html. svgs[i] is the drawing of chart i, or NULL for the reason in `no_plots`.
void render_page(FILE *out, const Contents *contents, const char *const *svgs,
                 const char *no_plots);

#endif
