// Parallel breadth-first search by rounds, on a copy of the graph in the heap.
#ifndef LIB_BFS_H
#define LIB_BFS_H

#include "../benchmark.h"

enum { BFS_DEFAULT_GRAIN = 4096 };

// The `prepare` and `release_input` of every graph benchmark.
void bfs_copy_graph(struct trial *trial);
void bfs_release_graph(struct trial *trial);

// For `live_bytes`, which is also asked before the graph is loaded.
double bfs_vertex_count(const struct trial *trial);
// The flags and the frontiers, at most.
enum { BFS_BYTES_PER_VERTEX = 17 };

enum bfs_claim {
  BFS_RACY,  // read the flag, then write it: two tasks may both discover a vertex
  BFS_ATOMIC // compare-and-swap: exactly one does
};

struct discovery {
  uint32_t from, vertex;
};

// For step `i` of a loop over `count` discoveries that writes to an array by vertex: fetches the
// slots that it will soon need, which are most likely in another worker's cache. Where the loop
// `reads_origin`, that vertex's slot too.
HH_INLINE void bfs_prefetch_slots(hh_ref array, size_t slot_bytes, bool reads_origin,
                                  const struct discovery *found, size_t i, size_t count) {
  enum { AHEAD = 16 };
  const char *slots = hh_data(array);
  for (size_t next = i ? i + AHEAD : 0; next <= i + AHEAD && next < count; next++) {
    __builtin_prefetch(slots + found[next].vertex * slot_bytes, 1);
    if (reads_origin)
      __builtin_prefetch(slots + found[next].from * slot_bytes);
  }
}

// Called with vertices at distance `round`, in the task that claimed them, before the next round.
// The source is not reported. May collect.
typedef void bfs_visitor(const struct discovery *found, size_t count, uint32_t round, void *env);

// Searches from the graph's source, in tasks of at most `grain` edges. Returns the flags: a mutable
// array with a byte for each vertex, 1 if it was reached. `visit` may be NULL. May collect.
hh_ref bfs(const struct trial *trial, enum bfs_claim claim, bfs_visitor *visit, void *env);

#endif
