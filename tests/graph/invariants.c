#include "invariants.h"

#include <stdlib.h>

static int compare_vertices(const void *a, const void *b) {
  uint32_t x = *(const uint32_t *)a, y = *(const uint32_t *)b;
  return (x > y) - (x < y);
}

static bool has_edge(const struct graph *graph, uint32_t source, uint32_t target) {
  return bsearch(&target, graph->targets + graph->offsets[source],
                 graph->offsets[source + 1] - graph->offsets[source], sizeof target,
                 compare_vertices) != NULL;
}

const char *broken_invariant(const struct graph *graph) {
  if (graph->source >= graph->vertex_count)
    return "the source is not a vertex";
  if (graph->offsets[0] != 0 || graph->offsets[graph->vertex_count] != graph->target_count ||
      graph->edge_count * (graph->undirected ? 2 : 1) != graph->target_count)
    return "the counts disagree";
  for (uint32_t v = 0; v < graph->vertex_count; v++)
    if (graph->offsets[v] > graph->offsets[v + 1] || graph->ids[v] > GRAPH_MAX_ID ||
        (v > 0 && graph->ids[v - 1] >= graph->ids[v]))
      return "offsets or ids are out of order";
  for (uint32_t v = 0; v < graph->vertex_count; v++)
    for (uint64_t i = graph->offsets[v]; i < graph->offsets[v + 1]; i++) {
      uint32_t target = graph->targets[i];
      if (target >= graph->vertex_count || target == v)
        return "a target is a loop or not a vertex";
      if (i > graph->offsets[v] && graph->targets[i - 1] >= target)
        return "neighbours do not ascend strictly";
      if (graph->undirected && !has_edge(graph, target, v))
        return "an undirected edge lacks its reverse";
    }
  return NULL;
}
