// Tables with a row for each case, built a column at a time.
#ifndef REPORT_GRID_H
#define REPORT_GRID_H

#include "../table.h"

typedef enum { MEAN_NONE, MEAN_GEOMETRIC, MEAN_ARITHMETIC } MeanKind;

typedef struct {
  const Dataset *data;
  Table *table;
  Cases averaged, others; // the rows above and below the row of means
  const char *left_out;   // a case above that row that stays out of the means
  Words subsets;
} Grid;

Grid grid_new(const Dataset *data, const char *title, Cases averaged, Cases others,
              const char *left_out);
// The main cases, their means, then the extra ones.
Grid grid_of_programs(const Dataset *data, const char *title, const char *left_out);
// Leaves the column out if the system was not run on these cases, or has no such quantity.
void grid_add(Grid *grid, Heading heading, Measure *measure, Query query, MeanKind mean);
// NULL if no column was added.
Table *grid_finish(Grid *grid, const char *explanation);

// Ends a table with its notes: the explanation, marks, missing figures, and where the figures of
// these cases come from. NULL if it has no rows.
Table *finish_table(Table *table, const Dataset *data, Cases cases, const char *explanation);
const char *provenance(const Dataset *data, Cases cases);
Cases all_cases(const Dataset *data);
// 1 and the tables' P, or only 1.
size_t table_worker_counts(const Dataset *data, int counts[2]);
const char *workers_text(int workers);
const char *subscript_of(int workers);

#endif
