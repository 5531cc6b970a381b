// Tables with a row for each case, built a column at a time.
#ifndef REPORT_GRID_H
#define REPORT_GRID_H

#include "notes.h"

typedef enum { MEAN_NONE, MEAN_GEOMETRIC, MEAN_ARITHMETIC } MeanKind;

// Neighbouring rows, perhaps with their mean below them.
typedef struct {
  Cases cases;
  bool has_mean;
} Section;

typedef struct {
  const Dataset *data;
  Table *table;
  Section *sections;
  size_t section_count;
  const char *left_out; // a case that stays out of the means
  Words subsets;
} Grid;

Grid grid_new(const Dataset *data, const char *title, const char *left_out);
// Rows come before columns. `mean` names the row of means, or is NULL for none.
void grid_add_rows(Grid *grid, Cases cases, const char *mean);
// The paper's benchmarks and their means, the allocation group and its means, then other programs.
Grid grid_of_programs(const Dataset *data, const char *title, const char *left_out);
// Leaves the column out if the system was not run on these cases, or has no such quantity.
void grid_add(Grid *grid, Heading heading, Measure *measure, Query query, MeanKind mean);
// Adds a ratio to the sequential system of the query's family. If the run lacks that system but has
// the other family's, a second column divides by that one, and its heading says so.
void grid_add_ratio_to_sequential(Grid *grid, Heading heading, Measure *measure, Query query);
// NULL if no column was added.
Table *grid_finish(Grid *grid, const char *explanation);

// 1 and the tables' P, or only 1.
size_t table_worker_counts(const Dataset *data, int counts[2]);
const char *subscript_of(int workers);

#endif
