#include "graph/adjacency.h"

#include <string.h>

// The 32-bit targets are written over the 64-bit keys that have already been read.
typedef uint64_t __attribute__((may_alias)) overlaid_key;

static void pack_rows(const overlaid_key *keys, size_t key_count, uint32_t vertex_count,
                      uint64_t *offsets, uint32_t *targets) {
  uint64_t count = 0, next_row = 0;
  for (size_t i = 0; i < key_count; i++) {
    uint32_t source = edge_source(keys[i]), target = edge_target(keys[i]);
    while (next_row <= source)
      offsets[next_row++] = count;
    targets[count] = target;
    count += source != target;
  }
  while (next_row <= vertex_count)
    offsets[next_row++] = count;
}

// Moves each row to the end of its final place, leaving `gaps[v]` free entries in front of it.
static void spread_rows(uint32_t vertex_count, uint64_t *offsets, uint32_t *targets,
                        const uint32_t *gaps) {
  uint64_t packed_end = offsets[vertex_count], end = 2 * packed_end;
  offsets[vertex_count] = end;
  for (uint32_t v = vertex_count; v-- > 0;) {
    uint64_t length = packed_end - offsets[v];
    packed_end = offsets[v];
    memmove(targets + end - length, targets + packed_end, length * sizeof *targets);
    end -= length + gaps[v];
    offsets[v] = end;
  }
}

// Writes the reverse of each edge (v, w), with v < w, into the gap at the front of w's row.
// Visiting v in ascending order keeps the rows sorted. When v is reached its own gap is full, so
// next[v] points at its larger neighbours.
static void fill_gaps(uint32_t vertex_count, const uint64_t *offsets, uint32_t *targets,
                      uint64_t *next) {
  memcpy(next, offsets, vertex_count * sizeof *next);
  for (uint32_t v = 0; v < vertex_count; v++) {
    for (uint64_t i = next[v], end = offsets[v + 1]; i < end; i++)
      targets[next[targets[i]]++] = v;
  }
}

// Each row holds its larger neighbours only, and `targets` has room for twice as many.
static bool add_reverse_edges(uint32_t vertex_count, uint64_t *offsets, uint32_t *targets) {
  struct block per_vertex = {0};
  if (!block_allocate(&per_vertex, vertex_count * sizeof(uint64_t)))
    return false;
  uint32_t *smaller_neighbours = per_vertex.data;
  for (uint64_t i = 0, count = offsets[vertex_count]; i < count; i++)
    smaller_neighbours[targets[i]]++;
  spread_rows(vertex_count, offsets, targets, smaller_neighbours);
  fill_gaps(vertex_count, offsets, targets, per_vertex.data);
  block_free(&per_vertex);
  return true;
}

bool adjacency_from_edges(struct edge_set *edges, uint32_t vertex_count,
                          struct graph_storage *storage) {
  if (!block_allocate(&storage->offsets, (vertex_count + (size_t)1) * sizeof(uint64_t)))
    return false;
  storage->targets = edges->keys;
  edges->keys = (struct block){0};
  uint64_t *offsets = storage->offsets.data;
  uint32_t *targets = storage->targets.data;
  pack_rows(storage->targets.data, edges->count, vertex_count, offsets, targets);
  if (edges->undirected && !add_reverse_edges(vertex_count, offsets, targets))
    return false;
  block_trim(&storage->targets, offsets[vertex_count] * sizeof *targets);
  return true;
}
