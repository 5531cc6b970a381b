// Finds the unweighted shortest paths from the source, as lists of vertices. Every visit stores a
// fresh cons cell in an array at the root of the hierarchy, which is the worst case for promotion.
//
// Work: O(n + m) for n vertices and m edges. Span: O(log m + grain) a round, and clearing the
// array.
#include "benchmark.h"
#include "graph/graph.h"
#include "lib/bfs_check.h"
#include "lib/paths.h"

static void run(struct trial *trial) {
  trial->output = shortest_paths(trial);
}

static const char *check(struct trial *trial, const uint32_t *distances) {
  const char *problem = check_paths(trial->graph, trial->output, distances);
  trial->checksum = problem ? 0 : distance_checksum(trial->graph, distances);
  return problem;
}

static const char *verify(struct trial *trial) {
  return verify_search(trial, check);
}

static void release_output(struct trial *trial) {
  release_paths(trial->output);
}

static double live_bytes(const struct trial *trial) {
  return PATHS_BYTES_PER_VERTEX * bfs_vertex_count(trial);
}

BENCHMARK(.name = "usp-tree", .summary = "breadth-first search that records paths as lists",
          .group = GROUP_IMPERATIVE, .order = 16, .size = GRAPH_ORKUT_VERTICES,
          .grain = BFS_DEFAULT_GRAIN, .uses_graph = true, .live_bytes = live_bytes,
          .allocated_bytes = live_bytes, .prepare = bfs_copy_graph, .run = run, .verify = verify,
          .release_output = release_output, .release_input = bfs_release_graph)
