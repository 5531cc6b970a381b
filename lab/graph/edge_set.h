// A growing set of edges, each packed as source << 32 | target. New edges are sorted and merged
// in whenever they reach a fixed share of the set, so memory follows the distinct edges, however
// often a file repeats them.
#ifndef GRAPH_EDGE_SET_H
#define GRAPH_EDGE_SET_H

#include "graph/block.h"

struct edge_set {
  struct block keys;
  struct block scratch;
  size_t count;
  size_t sorted;   // keys[0..sorted) ascend strictly
  bool undirected; // each edge is kept once, with source <= target
};

static inline uint32_t edge_source(uint64_t key) {
  return (uint32_t)(key >> 32);
}
static inline uint32_t edge_target(uint64_t key) {
  return (uint32_t)key;
}

static inline uint64_t edge_key(bool undirected, uint32_t source, uint32_t target) {
  uint64_t forward = (uint64_t)source << 32 | target, backward = (uint64_t)target << 32 | source;
  return undirected && backward < forward ? backward : forward;
}

// Appends `count` edges, given as pairs of numbers below 2^32.
bool edge_set_append(struct edge_set *set, const uint64_t *pairs, size_t count);
bool edge_set_needs_sort(const struct edge_set *set);
// Afterwards all keys ascend strictly.
bool edge_set_sort(struct edge_set *set);
void edge_set_free(struct edge_set *set);

#endif
