// Questions about a whole row of a table: its separator, its width, the cell in some column.
// Columns count from 0 here, and from 1 in everything that the user sees.
#ifndef GRAPH_FORMATS_CELLS_H
#define GRAPH_FORMATS_CELLS_H

#include "graph/row.h"

// The first tab or punctuation outside quotes. Names may contain blanks, so a blank is the
// separator only where there is no other.
char cells_separator(struct row row);

// In these, a separator of 0 stands for the first one that occurs in the row.

// Counts up to the last cell that is not empty.
size_t cells_count(struct row row, char separator);
// Empty if the row is too short.
struct span cells_at(struct row row, char separator, size_t column);
// Stores the row's first `most` cells, and returns its width. Returns 0 unless every cell is a
// whole number.
size_t cells_as_numbers(struct row row, uint64_t *numbers, size_t most);
// Whether the cells are `first`, `first` + 1 and so on, as in a header of column numbers.
bool cells_count_up_from(struct row row, uint64_t first);
bool cells_begin_with_quote(struct row row);

// The part of a comment behind its `#`, `%` or `//`.
struct row comment_body(struct row comment);

// As take_row, but passes over blank lines and comments.
bool take_data_row(struct span *lines, struct row *row);

#endif
