// Turns a sorted set of edges into adjacency form, in the memory that the edges occupy.
#ifndef GRAPH_ADJACENCY_H
#define GRAPH_ADJACENCY_H

#include "graph/edge_set.h"
#include "graph/storage.h"

// Fills storage->offsets and storage->targets, dropping loops. The set gives up its keys.
bool adjacency_from_edges(struct edge_set *edges, uint32_t vertex_count,
                          struct graph_storage *storage);

#endif
