#include "bfs_check.h"

#include "graph/graph.h"
#include "trials.h"

#include <stdlib.h>
#include <string.h>

enum { PREFETCH_AHEAD = 8 };

// Returns the number of vertices reached. `seen` has a bit for each, which fits a cache where the
// distances do not.
static size_t search_with_queue(const struct graph *graph, uint32_t *distances, uint32_t *queue,
                                uint8_t *seen) {
  memset(distances, 0xff, graph->vertex_count * sizeof *distances);
  size_t queued = 0;
  distances[graph->source] = 0;
  seen[graph->source / 8] = (uint8_t)(1 << graph->source % 8);
  queue[queued++] = graph->source;
  for (size_t next = 0; next < queued && queued < graph->vertex_count; next++) {
    if (next + 2 * PREFETCH_AHEAD < queued) {
      __builtin_prefetch(&graph->offsets[queue[next + 2 * PREFETCH_AHEAD]]);
      __builtin_prefetch(&graph->targets[graph->offsets[queue[next + PREFETCH_AHEAD]]]);
    }
    uint32_t from = queue[next];
    for (uint64_t edge = graph->offsets[from], end = graph->offsets[from + 1]; edge < end; edge++) {
      uint32_t to = graph->targets[edge];
      if (!(seen[to / 8] >> to % 8 & 1)) {
        seen[to / 8] |= (uint8_t)(1 << to % 8);
        distances[to] = distances[from] + 1;
        queue[queued++] = to;
      }
    }
  }
  return queued;
}

const char *verify_search(struct trial *trial, distance_check *check) {
  const struct graph *graph = trial->graph;
  uint32_t *distances = malloc(graph->vertex_count * sizeof *distances);
  uint32_t *queue = malloc(graph->vertex_count * sizeof *queue);
  uint8_t *seen = calloc(graph->vertex_count / 8 + 1, 1);
  const char *problem = NO_MEMORY_TO_VERIFY;
  if (distances && queue && seen) {
    trial->reached = search_with_queue(graph, distances, queue, seen);
    problem = check(trial, distances);
  }
  free(distances);
  free(queue);
  free(seen);
  graph_evict(graph, graph->targets, graph->target_count * sizeof *graph->targets);
  return problem;
}

const char *check_flags(const struct graph *graph, hh_ref flags, const uint32_t *distances) {
  for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++)
    if (hh_read_u8(flags, vertex) != (distances[vertex] != UNREACHED))
      return "the visited vertices are not the reachable ones";
  return NULL;
}

uint64_t distance_checksum(const struct graph *graph, const uint32_t *distances) {
  uint64_t sum = 0;
  for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++)
    if (distances[vertex] != UNREACHED)
      sum += (graph->ids[vertex] + 1) * (distances[vertex] + UINT64_C(1));
  return sum;
}
