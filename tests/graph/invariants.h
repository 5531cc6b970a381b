#ifndef TESTS_GRAPH_INVARIANTS_H
#define TESTS_GRAPH_INVARIANTS_H

#include "graph/graph.h"

// Which promise of graph.h the graph breaks, or NULL.
const char *broken_invariant(const struct graph *graph);

#endif
