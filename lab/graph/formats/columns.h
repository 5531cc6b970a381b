// Finds an edge list's source and target columns from the names in its header row.
#ifndef GRAPH_FORMATS_COLUMNS_H
#define GRAPH_FORMATS_COLUMNS_H

#include "graph/row.h"

struct columns {
  size_t source, target;
  size_t count;
  char separator;
  bool numbered; // the header was ",0,1", which is one only if the rows below have an index
};

// False unless the row names both columns, or begins with a data frame's unnamed index.
bool columns_from_header(struct row row, struct columns *columns);
// The first tab or punctuation outside quotes, else a blank.
char columns_separator(struct row row);
// Counts up to the last cell that is not empty.
size_t columns_in(struct row row, char separator);

#endif
