// Turns a stream of edges between ids into a graph.
//   1. Edges are collected as 64-bit keys in an edge_set, which sorts them and drops repeats. Ids
//      that do not fit in 32 bits are first replaced by their numbers in an id_table.
//   2. At the end each id is replaced by its rank among all ids, which is its vertex number.
//   3. adjacency.c rewrites the sorted keys in place as compressed sparse rows.
#ifndef GRAPH_BUILDER_H
#define GRAPH_BUILDER_H

#include "graph/edge_set.h"
#include "graph/graph.h"
#include "graph/id_table.h"

// Edges handled at a time. The fuzzer lowers it.
#ifndef GRAPH_BATCH
#define GRAPH_BATCH 1024
#endif

// Starts zeroed. Set edges.undirected before the first edge.
struct builder {
  // If given_vertices is not 0, the vertices are exactly that many ids from first_id on, with or
  // without edges. Otherwise they are the ids that occur in edges.
  uint64_t first_id, given_vertices;
  struct edge_set edges; // holds ids while `table` is empty, else their numbers in it
  struct id_table table;
  uint64_t largest_id;
  uint64_t added;
  double convert_s;
  size_t batched;
  uint64_t batch[2 * GRAPH_BATCH];
};

// The functions that return a bool fail only where the graph does not fit in memory.
bool builder_flush(struct builder *builder);
// For a reader that learns only after the last edge that the graph is undirected.
bool builder_make_undirected(struct builder *builder);
// Fills the arrays, the counts, `undirected` and `convert_s`. Needs at least one vertex.
bool builder_finish(struct builder *builder, struct graph *graph);

static inline bool builder_add(struct builder *builder, uint64_t source, uint64_t target) {
  builder->batch[2 * builder->batched] = source;
  builder->batch[2 * builder->batched + 1] = target;
  builder->added++;
  return ++builder->batched < GRAPH_BATCH || builder_flush(builder);
}

// Forgets the edges, and frees their memory.
void builder_clear(struct builder *builder);

// An upper bound on the memory needed to build a graph.
uint64_t builder_peak_bytes(uint64_t vertex_count, uint64_t target_count, bool undirected);

#endif
