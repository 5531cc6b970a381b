// What a graph's arrays live in: three blocks of its own, or a mapping of its cache file.
#ifndef GRAPH_STORAGE_H
#define GRAPH_STORAGE_H

#include "graph/block.h"
#include "graph/graph.h"

struct graph_storage {
  struct block offsets, targets, ids;
  void *mapping;
  size_t mapping_bytes;
};

// How much of a mapping is resident at a time while it is read through.
enum { GRAPH_STREAM_BYTES = 2 << 20 };

static inline uint64_t graph_array_bytes(uint64_t vertex_count, uint64_t target_count) {
  return (2 * vertex_count + 1) * sizeof(uint64_t) + target_count * sizeof(uint32_t);
}

#endif
