// The memory that holds a graph's arrays: three blocks of its own, or a mapping of its cache file.
#ifndef GRAPH_STORAGE_H
#define GRAPH_STORAGE_H

#include "graph/block.h"
#include "graph/graph.h"

struct graph_storage {
  struct block offsets, targets, ids;
  void *mapping;
  size_t mapping_bytes;
};

// The offsets, the ids and the targets as bytes, in the order in which a cache file holds them.
struct graph_arrays {
  struct {
    const char *data;
    size_t bytes;
  } array[3];
};

struct graph_arrays graph_arrays_of(const struct graph *graph);

static inline uint64_t graph_array_bytes(uint64_t vertex_count, uint64_t target_count) {
  return (2 * vertex_count + 1) * sizeof(uint64_t) + target_count * sizeof(uint32_t);
}

#endif
