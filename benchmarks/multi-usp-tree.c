// Runs 36 copies of usp-tree in parallel on one graph. Each allocates its own arrays, so their
// promotions go to different heaps.
//
// Work: 36 times that of usp-tree. Span: that of usp-tree.
#include "benchmark.h"
#include "graph/graph.h"
#include "lib/bfs_check.h"
#include "lib/paths.h"
#include "lib/tasks.h"

enum { COPIES = 36 };

static hh_ref search(size_t copy, void *trial) {
  (void)copy;
  return shortest_paths(trial);
}

static void run(struct trial *trial) {
  trial->output = tabulate_refs(COPIES, 1, search, trial);
}

static const char *check(struct trial *trial, const uint32_t *distances) {
  for (size_t copy = 0; copy < COPIES; copy++) {
    const char *problem = check_paths(trial->graph, hh_get_ref(trial->output, copy), distances);
    if (problem)
      return problem;
  }
  trial->checksum = COPIES * distance_checksum(trial->graph, distances);
  return NULL;
}

static const char *verify(struct trial *trial) {
  return verify_search(trial, check);
}

static void release_output(struct trial *trial) {
  for (size_t copy = 0; copy < COPIES; copy++)
    release_paths(hh_get_ref(trial->output, copy));
  hh_release_array(trial->output);
}

static double allocated_bytes(const struct trial *trial) {
  return COPIES * PATHS_BYTES_PER_VERTEX * bfs_vertex_count(trial);
}

// Only the copies under way have flags and frontiers.
static double live_bytes(const struct trial *trial) {
  double finished = trial->workers < COPIES ? COPIES - trial->workers : 0;
  return allocated_bytes(trial) - finished * BFS_BYTES_PER_VERTEX * bfs_vertex_count(trial);
}

BENCHMARK(.name = "multi-usp-tree", .summary = "36 usp-trees in parallel",
          .group = GROUP_IMPERATIVE, .order = 17, .size = GRAPH_ORKUT_VERTICES,
          .grain = BFS_DEFAULT_GRAIN, .uses_graph = true, .live_bytes = live_bytes,
          .allocated_bytes = allocated_bytes, .prepare = bfs_copy_graph, .run = run,
          .verify = verify, .release_output = release_output, .release_input = bfs_release_graph)
