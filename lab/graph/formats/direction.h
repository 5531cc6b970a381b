// What comments and cells say about direction, in formats that have no field for it.
#ifndef GRAPH_FORMATS_DIRECTION_H
#define GRAPH_FORMATS_DIRECTION_H

#include "graph/formats/reader.h"

// Starts zeroed.
struct direction_words {
  bool undirected, directed;
  uint64_t mention_line; // "undirected" occurs there, but within a sentence; 0 if nowhere
};

void direction_note_comment(struct direction_words *words, struct row comment, uint64_t line);
// Sets the reader's direction, and notes a doubt if there is only a mention.
void direction_apply(const struct direction_words *words, struct reader *reader);
// Does both for the comments at the start of the text, without consuming them.
void direction_from_leading_comments(struct reader *reader);

// For a column that gives each edge's direction: "Directed", "Undirected" or "Mutual".
enum file_direction direction_in_cell(struct span cell);

#endif
