// What stands above the first edge of an edge list: comments, titles, a header, counts.
#ifndef GRAPH_FORMATS_PREAMBLE_H
#define GRAPH_FORMATS_PREAMBLE_H

#include "graph/formats/direction.h"
#include "graph/formats/header.h"
#include "graph/formats/reader.h"

struct preamble {
  // Set by the caller.
  bool refuse_bipartite;
  bool skip_first_row; // it is a header, whatever it holds

  // From the comments. A line is 0 if there was no such comment.
  bool konect, matrix_market;
  struct direction_words direction;
  uint64_t bipartite_mention_line;
  uint64_t numbered_comment_line; // such as "# 7"
  struct header comment_header;   // the last comment that names the two ends

  // From the other rows.
  struct header header; // the last row of text; it may turn out to be a mere title
  bool header_is_firm;  // its names show that it is a header
  bool skipped_numbers; // skip_first_row has passed over a row of numbers
  uint64_t lone_numbers[2], lone_number_line;
  size_t lone_number_count; // rows with a single number, which may be counts

  unsigned title_rows;
  // What to report if a row that was passed over as a title turns out to be a broken edge.
  struct graph_error suspect_error;
  size_t suspect_cells; // 0 if no row was half numbers
};

// Reads up to the first edge, and leaves it in `row`.
bool preamble_read(struct reader *reader, struct preamble *preamble, struct row *row);

// The separator to read `row`, the first edge, and all later ones with; 0 for each row's first.
char preamble_separator(const struct preamble *preamble, struct row row);

// "% sym unweighted"
bool is_konect_line(struct row row);
// "# Nodes: 7115 Edges: 103689"
bool is_snap_line(struct row row);

#endif
