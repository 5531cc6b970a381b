// Finds the unweighted shortest paths from the source: the round of breadth-first search in which a
// vertex is claimed is its distance. Tasks write plain data into arrays in an ancestor's heap,
// which never promotes.
//
// Work: O(n + m) for n vertices and m edges. Span: O(log m + grain) a round.
#include "benchmark.h"
#include "graph/graph.h"
#include "lib/bfs.h"
#include "lib/bfs_check.h"

// A distance is defined only where the flag is set.
enum { OUTPUT_FLAGS, OUTPUT_DISTANCES, OUTPUT_FIELDS };

static void record_distances(const struct discovery *found, size_t count, uint32_t round,
                             void *env) {
  hh_view distances = hh_view_of(*(hh_ref *)env);
  for (size_t i = 0; i < count; i++) {
    bfs_prefetch_slots(distances.array, sizeof(uint32_t), false, found, i, count);
    hh_view_write_u32(distances, found[i].vertex, round);
  }
}

static void run(struct trial *trial) {
  hh_ref distances = hh_new_word_array(HH_MUTABLE, (trial->graph->vertex_count + (size_t)1) / 2);
  HH_ROOTS(&distances);
  hh_write_u32(distances, trial->graph->source, 0);
  hh_ref flags = bfs(trial, BFS_ATOMIC, record_distances, &distances);
  trial->output = hh_new_record(HH_IMMUTABLE, OUTPUT_FIELDS, (hh_ref[]){flags, distances}, 0);
}

static const char *check(struct trial *trial, const uint32_t *distances) {
  const struct graph *graph = trial->graph;
  hh_ref found = hh_get_ref(trial->output, OUTPUT_DISTANCES);
  const char *problem = check_flags(graph, hh_get_ref(trial->output, OUTPUT_FLAGS), distances);
  if (problem)
    return problem;
  for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++)
    if (distances[vertex] != UNREACHED && hh_read_u32(found, vertex) != distances[vertex])
      return "a vertex has the wrong distance";
  trial->checksum = distance_checksum(graph, distances);
  return NULL;
}

static const char *verify(struct trial *trial) {
  return verify_search(trial, check);
}

static void release_output(struct trial *trial) {
  hh_release_array(hh_get_ref(trial->output, OUTPUT_FLAGS));
  hh_release_array(hh_get_ref(trial->output, OUTPUT_DISTANCES));
  hh_release_record(trial->output, OUTPUT_FIELDS);
}

static double live_bytes(const struct trial *trial) {
  return (BFS_BYTES_PER_VERTEX + sizeof(uint32_t)) * bfs_vertex_count(trial);
}

BENCHMARK(.name = "usp", .summary = "breadth-first search that records distances",
          .group = GROUP_IMPERATIVE, .order = 15, .size = GRAPH_ORKUT_VERTICES,
          .grain = BFS_DEFAULT_GRAIN, .uses_graph = true, .live_bytes = live_bytes,
          .allocated_bytes = live_bytes, .prepare = bfs_copy_graph, .run = run, .verify = verify,
          .release_output = release_output, .release_input = bfs_release_graph)
