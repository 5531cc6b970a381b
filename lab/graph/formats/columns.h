// Decides which columns of an edge list hold the ends, and checks that choice against the data.
#ifndef GRAPH_FORMATS_COLUMNS_H
#define GRAPH_FORMATS_COLUMNS_H

#include "graph/formats/preamble.h"
#include "graph/formats/survey.h"

struct columns {
  struct ends ends;
  char separator;
  bool named;         // the user or a header named the ends; otherwise their place is assumed
  bool has_row_names; // the first column has no name in the header, as in a file written by R
  const struct header *header; // the one that describes the rows, or NULL
  bool has_direction;          // some column says "Directed" or "Undirected" for each edge
  size_t direction;
  bool direction_is_boolean; // that column is named "directed", and says true or false
};

// `first` is the first edge, and `rest` the lines below it. Fills `survey` from those lines,
// beginning at the source column if the ends are not named.
bool columns_choose(struct reader *reader, const struct preamble *preamble, struct row first,
                    struct span rest, struct survey *survey, struct columns *columns);

// After the last edge: warns if the data suggest that other columns hold the ends.
void columns_check(struct reader *reader, const struct preamble *preamble,
                   const struct columns *columns, struct survey *survey,
                   const struct edge_totals *totals);

// Whether the first surveyed column numbers the rows instead of holding their sources.
bool columns_begin_with_row_number(const struct survey *survey);

#endif
