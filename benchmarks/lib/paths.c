#include "paths.h"

#include "bfs_check.h"
#include "graph/graph.h"

enum { CELL_TAIL, CELL_VERTEX, CELL_FIELDS };

// A[v] := u :: A[u]. The cell is new and the array is an ancestor's, so this write promotes.
static void extend_paths(const struct discovery *found, size_t count, uint32_t round, void *env) {
  (void)round;
  const hh_ref *paths = env;
  for (size_t i = 0; i < count; i++) {
    bfs_prefetch_slots(*paths, sizeof(hh_ref), true, found, i, count);
    hh_ref tail = hh_read_ref(*paths, found[i].from);
    hh_ref cell = hh_new_record(HH_IMMUTABLE, 1, &tail, 1);
    ((uint64_t *)hh_data(cell))[CELL_VERTEX] = found[i].from;
    hh_write_ref(*paths, found[i].vertex, cell);
  }
}

hh_ref shortest_paths(const struct trial *trial) {
  hh_ref paths = hh_new_ref_array(HH_MUTABLE, trial->graph->vertex_count);
  HH_ROOTS(&paths);
  hh_release_array(bfs(trial, BFS_ATOMIC, extend_paths, &paths));
  return paths;
}

static bool has_edge(const struct graph *graph, uint32_t from, uint32_t to) {
  uint64_t low = graph->offsets[from], high = graph->offsets[from + 1];
  while (low < high) {
    uint64_t middle = low + (high - low) / 2;
    if (graph->targets[middle] == to)
      return true;
    if (graph->targets[middle] < to)
      low = middle + 1;
    else
      high = middle;
  }
  return false;
}

// By induction on the distance it is enough to check the first cell of each list.
const char *check_paths(const struct graph *graph, hh_ref paths, const uint32_t *distances) {
  for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
    hh_ref cell = hh_read_ref(paths, vertex);
    bool has_ancestors = distances[vertex] != UNREACHED && distances[vertex] > 0;
    if (has_ancestors != (cell != NULL))
      return "the vertices with a path are not the reachable ones";
    if (!cell)
      continue;
    uint64_t parent = hh_get_word(cell, CELL_VERTEX);
    if (parent >= graph->vertex_count || distances[parent] != distances[vertex] - 1)
      return "a path is not a shortest one";
    // Where either row will do, this vertex's is the one that is in the cache.
    if (!(graph->undirected ? has_edge(graph, vertex, (uint32_t)parent)
                            : has_edge(graph, (uint32_t)parent, vertex)))
      return "a path has a step that is not an edge";
    if (!hh_same(hh_get_ref(cell, CELL_TAIL), hh_read_ref(paths, parent)))
      return "a path does not continue with its parent's";
  }
  return NULL;
}

// Lists share their tails, but every cell is the first of exactly one.
void release_paths(hh_ref paths) {
  if (!HH_NEEDS_RELEASE)
    return;
  for (size_t vertex = 0; vertex < hh_length(paths); vertex++) {
    hh_ref cell = hh_read_ref(paths, vertex);
    if (cell)
      hh_release_record(cell, CELL_FIELDS);
  }
  hh_release_array(paths);
}
