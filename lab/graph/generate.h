// A connected, undirected power-law graph with com-orkut's mean degree.
#ifndef GRAPH_GENERATE_H
#define GRAPH_GENERATE_H

#include "graph/builder.h"

// Exact. Up to 77 vertices the graph is complete, as the mean degree is out of reach.
uint64_t generated_edge_count(uint64_t vertex_count);
bool generate_edges(struct builder *builder, uint64_t vertex_count, uint64_t seed);

#endif
