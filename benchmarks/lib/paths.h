// Shortest paths as lists of ancestors, for usp-tree and multi-usp-tree.
#ifndef LIB_PATHS_H
#define LIB_PATHS_H

#include "bfs.h"

// A cons cell with its header, a slot of the array, and what the search itself needs.
enum { PATHS_BYTES_PER_VERTEX = 24 + 8 + BFS_BYTES_PER_VERTEX };

// A mutable array with, for each vertex, the list of its ancestors back to the source: empty for
// the source itself and for a vertex out of reach. May collect.
hh_ref shortest_paths(const struct trial *trial);

// Checks that every list is a path of the graph, and as long as its vertex's true distance.
const char *check_paths(const struct graph *graph, hh_ref paths, const uint32_t *distances);

void release_paths(hh_ref paths);

#endif
