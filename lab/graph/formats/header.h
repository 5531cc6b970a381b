// The names in an edge list's header, and what they say about the columns.
#ifndef GRAPH_FORMATS_HEADER_H
#define GRAPH_FORMATS_HEADER_H

#include "graph/row.h"

// The fuzzer lowers this, to reach the limit with small inputs.
#ifndef GRAPH_HEADER_NAMES
#define GRAPH_HEADER_NAMES 256
#endif

enum { HEADER_MOST_NAMES = GRAPH_HEADER_NAMES, HEADER_NAME_BYTES = 48 };

// A copy of the row, as the text's buffer may be refilled before the first edge is found.
struct header {
  uint64_t line; // 0 if there is no header
  size_t width;  // may be more than the names kept
  char separator;
  bool in_comment;
  bool quoted;
  char names[HEADER_MOST_NAMES][HEADER_NAME_BYTES];
};

// The columns, counted from 0, that hold the two ends of an edge.
struct ends {
  size_t source, target;
};

// `row` may be a comment. A label such as "Columns:" at its start is not a name.
void header_parse(struct header *header, struct row row, uint64_t line);
// Empty if the header has no such column.
const char *header_name(const struct header *header, size_t column);
// Ignores letter case.
bool header_find(const struct header *header, const char *name, size_t *column);

// Finds the names that leave no doubt: source and target, src and dst, from and to, and so on.
bool header_standard_ends(const struct header *header, struct ends *ends);
// Finds two other names that belong together, such as start_node and end_node, or user1 and user2.
bool header_paired_ends(const struct header *header, struct ends *ends);
// Whether every other column up to these two is named as something that cannot be a vertex.
bool header_rules_out_others(const struct header *header, struct ends ends);

// What a column's name suggests that it holds.
enum column_kind {
  COLUMN_UNKNOWN,
  COLUMN_ROW_INDEX, // a data frame's index, which has no name
  COLUMN_ID,        // "id" or "node": a vertex in some files, the row's own number in others
  COLUMN_ATTRIBUTE, // a time, a weight, an edge's id
  COLUMN_PERSON,    // this and the next are the two sides of many bipartite graphs
  COLUMN_ITEM,
};
enum column_kind header_column_kind(const struct header *header, size_t column);

#endif
