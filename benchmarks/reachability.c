// Finds the vertices that the source reaches, by breadth-first search. The visited flags are read
// and written without compare-and-swap, so a vertex may be visited twice, which does not change the
// answer.
//
// Work: O(n + m) for n vertices and m edges, without such repeats. Span: O(log m + grain) a round.
#include "benchmark.h"
#include "graph/graph.h"
#include "lib/bfs.h"
#include "lib/bfs_check.h"

static void run(struct trial *trial) {
  trial->output = bfs(trial, BFS_RACY, NULL, NULL);
}

static const char *check(struct trial *trial, const uint32_t *distances) {
  const struct graph *graph = trial->graph;
  trial->checksum = 0;
  for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++)
    if (hh_read_u8(trial->output, vertex))
      trial->checksum += graph->ids[vertex] + 1;
  return check_flags(graph, trial->output, distances);
}

static const char *verify(struct trial *trial) {
  return verify_search(trial, check);
}

static void release_output(struct trial *trial) {
  hh_release_array(trial->output);
}

static double live_bytes(const struct trial *trial) {
  return BFS_BYTES_PER_VERTEX * bfs_vertex_count(trial);
}

BENCHMARK(.name = "reachability", .summary = "breadth-first search with racy visited flags",
          .group = GROUP_IMPERATIVE, .order = 14, .size = GRAPH_ORKUT_VERTICES,
          .grain = BFS_DEFAULT_GRAIN, .uses_graph = true, .live_bytes = live_bytes,
          .allocated_bytes = live_bytes, .prepare = bfs_copy_graph, .run = run, .verify = verify,
          .release_output = release_output, .release_input = bfs_release_graph)
