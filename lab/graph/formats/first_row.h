// The first row of numbers in an edge list need not be an edge. It can be a header of column
// numbers ("0,1", as pandas writes), or the counts of the vertices and edges.
#ifndef GRAPH_FORMATS_FIRST_ROW_H
#define GRAPH_FORMATS_FIRST_ROW_H

#include "graph/formats/columns.h"

struct first_row {
  uint64_t line;
  size_t width;
  uint64_t numbers[3]; // all 0 unless every cell is a whole number
  char separator;
  bool is_header; // beyond doubt
  bool may_be_header;
  bool ends_are_first; // otherwise the row cannot be counts
  bool may_be_counts;  // only the end of the file can tell whether it is
};

// `survey` describes the rows below, from their first column on.
void first_row_examine(struct first_row *first, struct row row, uint64_t line,
                       const struct columns *columns, const struct survey *survey);
// After the last edge: whether the row is an edge. Notes a doubt where that is not certain.
bool first_row_is_edge(struct notes *notes, const struct first_row *first,
                       const struct survey *survey, const struct edge_totals *totals);

// After the last edge: checks that rows with a single number above the edges were counts.
bool check_lone_counts(struct reader *reader, const struct preamble *preamble, uint64_t edges,
                       uint64_t largest_id);

#endif
