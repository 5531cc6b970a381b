#include "graph/builder.h"

#include <stdlib.h>

#include "graph/adjacency.h"
#include "graph/support.h"

// Replaces the ids in the edges collected so far with their numbers in the table.
static bool switch_to_table(struct builder *builder) {
  struct edge_set *edges = &builder->edges;
  uint64_t *keys = edges->keys.data;
  uint64_t ends[2 * GRAPH_BATCH];
  for (size_t done = 0; done < edges->count; done += GRAPH_BATCH) {
    size_t count = min_u64(GRAPH_BATCH, edges->count - done);
    for (size_t i = 0; i < count; i++) {
      ends[2 * i] = edge_source(keys[done + i]);
      ends[2 * i + 1] = edge_target(keys[done + i]);
    }
    if (!id_table_number(&builder->table, ends, 2 * count))
      return false;
    for (size_t i = 0; i < count; i++)
      keys[done + i] =
          edge_key(edges->undirected, (uint32_t)ends[2 * i], (uint32_t)ends[2 * i + 1]);
  }
  edges->sorted = 0;
  return true;
}

bool builder_flush(struct builder *builder) {
  size_t count = builder->batched;
  builder->batched = 0;
  uint64_t largest = builder->largest_id;
  for (size_t i = 0; i < 2 * count; i++)
    largest = max_u64(largest, builder->batch[i]);
  builder->largest_id = largest;
  if (largest >= GRAPH_MAX_VERTICES && builder->given_vertices == 0) {
    if (builder->table.count == 0 && !switch_to_table(builder))
      return false;
    if (!id_table_number(&builder->table, builder->batch, 2 * count))
      return false;
  }
  if (!edge_set_append(&builder->edges, builder->batch, count))
    return false;
  if (!edge_set_needs_sort(&builder->edges))
    return true;
  double start = monotonic_seconds();
  bool sorted = edge_set_sort(&builder->edges);
  builder->convert_s += monotonic_seconds() - start;
  return sorted;
}

bool builder_make_undirected(struct builder *builder) {
  if (!builder_flush(builder))
    return false;
  struct edge_set *edges = &builder->edges;
  uint64_t *keys = edges->keys.data;
  for (size_t i = 0; i < edges->count; i++)
    keys[i] = edge_key(true, edge_source(keys[i]), edge_target(keys[i]));
  edges->undirected = true;
  edges->sorted = 0;
  return true;
}

// Each rank_* function lists the ids in ascending order, and rewrites the edges in terms of
// places in that list. It returns the number of vertices, or 0 without memory.

static uint32_t rank_given(struct builder *builder, struct block *ids) {
  if (!block_allocate(ids, builder->given_vertices * sizeof(uint64_t)))
    return 0;
  uint64_t *id = ids->data, *keys = builder->edges.keys.data, first = builder->first_id;
  for (uint64_t v = 0; v < builder->given_vertices; v++)
    id[v] = first + v;
  if (first > 0)
    for (size_t i = 0, count = builder->edges.count; i < count; i++)
      keys[i] -= first << 32 | first;
  return (uint32_t)builder->given_vertices;
}

// 32 consecutive ids: which of them occur, and how many occur before them.
struct id_group {
  uint32_t present, before;
};

static size_t group_count(const struct builder *builder) {
  return builder->largest_id / 32 + 1;
}

// __builtin_popcount is a library call on baseline x86-64.
static inline uint32_t count_ones(uint32_t bits) {
  bits -= bits >> 1 & 0x55555555;
  bits = (bits & 0x33333333) + (bits >> 2 & 0x33333333);
  return ((bits + (bits >> 4)) & 0x0F0F0F0F) * 0x01010101 >> 24;
}

static inline uint32_t rank_in(const struct id_group *groups, uint32_t id) {
  return groups[id / 32].before + count_ones(groups[id / 32].present & ((1U << id % 32) - 1));
}

static uint32_t rank_by_bitmap(struct builder *builder, struct block *ids) {
  struct block bitmap = {0};
  if (!block_allocate(&bitmap, group_count(builder) * sizeof(struct id_group)))
    return 0;
  struct id_group *groups = bitmap.data;
  uint64_t *keys = builder->edges.keys.data;
  size_t key_count = builder->edges.count;
  for (size_t i = 0; i < key_count; i++) {
    groups[edge_source(keys[i]) / 32].present |= 1U << edge_source(keys[i]) % 32;
    groups[edge_target(keys[i]) / 32].present |= 1U << edge_target(keys[i]) % 32;
  }
  uint32_t count = 0;
  for (size_t g = 0; g < group_count(builder); g++) {
    groups[g].before = count;
    count += count_ones(groups[g].present);
  }
  bool allocated = block_allocate(ids, count * sizeof(uint64_t));
  if (allocated) {
    uint64_t *id = ids->data;
    for (size_t g = 0; g < group_count(builder); g++)
      for (uint32_t bits = groups[g].present; bits != 0; bits &= bits - 1)
        *id++ = g * 32 + (unsigned)__builtin_ctz(bits);
    for (size_t i = 0; i < key_count; i++)
      keys[i] = edge_key(false, rank_in(groups, edge_source(keys[i])),
                         rank_in(groups, edge_target(keys[i])));
  }
  block_free(&bitmap);
  return allocated ? count : 0;
}

static uint32_t rank_by_table(struct builder *builder, struct block *ids) {
  struct edge_set *edges = &builder->edges;
  struct block ranks = {0};
  bool ranked = (builder->table.count > 0 || switch_to_table(builder)) &&
                id_table_rank(&builder->table, ids, &ranks);
  uint32_t count = (uint32_t)builder->table.count;
  id_table_free(&builder->table);
  if (ranked) {
    const uint32_t *rank = ranks.data;
    uint64_t *keys = edges->keys.data;
    for (size_t i = 0; i < edges->count; i++)
      keys[i] = edge_key(edges->undirected, rank[edge_source(keys[i])], rank[edge_target(keys[i])]);
    edges->sorted = 0;
  }
  block_free(&ranks);
  return ranked ? count : 0;
}

static uint32_t rank_ids(struct builder *builder, struct block *ids) {
  if (builder->given_vertices > 0)
    return rank_given(builder, ids);
  bool bitmap_is_small = group_count(builder) <= builder->edges.count / 8 + 16;
  if (builder->table.count == 0 && bitmap_is_small)
    return rank_by_bitmap(builder, ids);
  return rank_by_table(builder, ids);
}

static bool convert(struct builder *builder, struct graph *graph) {
  struct graph_storage *storage = graph->storage;
  struct edge_set *edges = &builder->edges;
  block_free(&edges->scratch);
  graph->vertex_count = rank_ids(builder, &storage->ids);
  if (graph->vertex_count == 0 || !edge_set_sort(edges))
    return false;
  block_free(&edges->scratch);
  if (!adjacency_from_edges(edges, graph->vertex_count, storage))
    return false;
  graph->ids = storage->ids.data;
  graph->offsets = storage->offsets.data;
  graph->targets = storage->targets.data;
  graph->target_count = graph->offsets[graph->vertex_count];
  graph->undirected = edges->undirected;
  return true;
}

bool builder_finish(struct builder *builder, struct graph *graph) {
  if (!builder_flush(builder))
    return false;
  double start = monotonic_seconds();
  graph->storage = calloc(1, sizeof *graph->storage);
  if (!graph->storage || !convert(builder, graph)) {
    graph_free(graph);
    return false;
  }
  graph->convert_s = builder->convert_s + monotonic_seconds() - start;
  return true;
}

void builder_clear(struct builder *builder) {
  edge_set_free(&builder->edges);
  id_table_free(&builder->table);
  builder->largest_id = builder->added = builder->batched = 0;
}

uint64_t builder_peak_bytes(uint64_t vertex_count, uint64_t target_count, bool undirected) {
  return vertex_count * 40 + target_count * (undirected ? 6 : 10);
}
