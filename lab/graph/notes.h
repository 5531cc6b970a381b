// What a reader found out about a file besides its edges: the format, the columns, where the
// direction came from, and any doubts. The cache stores this struct byte for byte, so it holds no
// pointers. It holds no path either, because one file can be reached by several.
#ifndef GRAPH_NOTES_H
#define GRAPH_NOTES_H

#include "graph/graph.h"

struct doubt {
  uint64_t line; // 0 if it concerns the whole file
  char cause[400];
};

struct notes {
  char format[24];
  uint64_t source_column, target_column; // counted from 1; 0 if the format has no columns
  char source_name[32], target_name[32]; // from the header; empty without one
  char remark[96];                       // such as "line 1 taken as a header"; may be empty
  char direction_reason[48];             // such as "the file does not say"
  uint64_t doubt_count;
  struct doubt doubts[GRAPH_MAX_WARNINGS - 1]; // the last warning is kept free for the cache
};

// Records a doubt, unless the list is full.
void notes_doubt(struct notes *notes, uint64_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

// Fills graph->reading. `label` names the graph in the description and the warnings.
void notes_explain(const struct notes *notes, const char *label, struct graph *graph);

#endif
