// The numbers in the first rows of an edge list, as evidence for or against a way of reading it.
#ifndef GRAPH_FORMATS_SURVEY_H
#define GRAPH_FORMATS_SURVEY_H

#include "graph/row.h"
#include "graph/support.h"

// The fuzzer lowers this, to reach the limit with small inputs.
#ifndef GRAPH_SURVEY_ROWS
#define GRAPH_SURVEY_ROWS 4096
#endif

enum { SURVEY_ROWS = GRAPH_SURVEY_ROWS, SURVEY_COLUMNS = 4 };

struct range {
  uint64_t least, most;
};

#define EMPTY_RANGE ((struct range){UINT64_MAX, 0})

static inline void range_include(struct range *range, uint64_t value) {
  range->least = min_u64(range->least, value);
  range->most = max_u64(range->most, value);
}

struct surveyed_column {
  bool whole;      // every row has a whole number here; the other fields mean nothing otherwise
  bool sorted;     // no value is less than the one above it
  bool increasing; // each value is more than the one above it
  struct range range;
  uint64_t values[SURVEY_ROWS];
};

struct survey {
  size_t rows;
  size_t narrowest, widest;
  size_t quoted_rows;       // rows whose first cell is quoted
  size_t half_quoted_rows;  // those of them whose second cell is not
  size_t numbered_comments; // such as "# 7"
  struct surveyed_column columns[SURVEY_COLUMNS];
};

// Surveys the columns from `first_column` on. The widths are those of whole rows.
void survey_take(struct survey *survey, struct span lines, char separator, size_t first_column);

// Whether two columns could hold the same kind of number: most values of each lie in or near the
// range of the other.
bool survey_columns_are_alike(const struct survey *survey, size_t a, size_t b);
// The number of rows in which the two columns are equal.
size_t survey_count_equal(const struct survey *survey, size_t a, size_t b);

// The totals over all the edges of the file but the first, which may be a header or counts.
struct edge_totals {
  uint64_t rows;
  struct range sources, targets;
};

#endif
