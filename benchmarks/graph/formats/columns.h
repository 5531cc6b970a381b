// Finds an edge list's source and target columns from the names in its header row.
#ifndef GRAPH_FORMATS_COLUMNS_H
#define GRAPH_FORMATS_COLUMNS_H

#include "graph/row.h"

struct columns {
  size_t source, target;
  size_t count;
  char separator;
};

// False unless the row names both columns, or begins with a data frame's unnamed index.
bool columns_from_header(struct row row, struct columns *columns);
// Counts up to the last cell that is not empty.
size_t columns_in(struct row row, char separator);
// The separator of a row that may have blanks within its cells.
char columns_separator(struct row row);

#endif
