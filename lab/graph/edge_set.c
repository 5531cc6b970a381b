#include "graph/edge_set.h"

#include <string.h>

#include "graph/sort.h"
#include "graph/support.h"

// The fuzzer lowers this, to reach the merge with small inputs.
#ifndef GRAPH_SMALLEST_SLICE
#define GRAPH_SMALLEST_SLICE 32768
#endif

// New edges are sorted in slices, and a slice needs as much again for scratch space. The size of a
// slice keeps peak memory under 2.5 times the finished graph. A directed edge takes 8 bytes here
// and 4 in the graph, which gives 2 * (1 + 2/12). An undirected one takes 8 in both: 1 + 2/4.
static size_t slice_size(const struct edge_set *set, size_t edges) {
  return max_u64(GRAPH_SMALLEST_SLICE, edges / (set->undirected ? 4 : 12));
}

bool edge_set_needs_sort(const struct edge_set *set) {
  return set->count - set->sorted >= slice_size(set, set->sorted);
}

bool edge_set_append(struct edge_set *set, const uint64_t *pairs, size_t count) {
  if (!block_reserve(&set->keys, (set->count + count) * sizeof(uint64_t)))
    return false;
  uint64_t *keys = (uint64_t *)set->keys.data + set->count;
  for (size_t i = 0; i < count; i++)
    keys[i] = edge_key(set->undirected, (uint32_t)pairs[2 * i], (uint32_t)pairs[2 * i + 1]);
  set->count += count;
  return true;
}

// Merges from the back, so that it needs no more room than the result. Returns the new count.
static size_t merge_distinct(uint64_t *keys, size_t count, const uint64_t *slice, size_t length) {
  size_t end = count + length, out = end;
  while (length > 0) {
    uint64_t key = slice[--length];
    if (length > 0 && slice[length - 1] == key)
      continue;
    while (count > 0 && keys[count - 1] > key)
      keys[--out] = keys[--count];
    if (count == 0 || keys[count - 1] != key)
      keys[--out] = key;
  }
  if (out > count) // repeats left a gap
    memmove(keys + count, keys + out, (end - out) * sizeof *keys);
  return count + end - out;
}

bool edge_set_sort(struct edge_set *set) {
  uint64_t *keys = set->keys.data;
  // Many files are in order already.
  while (set->sorted < set->count &&
         (set->sorted == 0 || keys[set->sorted - 1] < keys[set->sorted]))
    set->sorted++;
  size_t most = slice_size(set, set->count);
  for (size_t next = set->sorted; next < set->count; next += most) {
    size_t length = min_u64(most, set->count - next);
    if (!block_reserve(&set->scratch, length * sizeof *keys))
      return false;
    uint64_t *slice = set->scratch.data;
    sort_keys(keys + next, slice, length);
    set->sorted = merge_distinct(keys, set->sorted, slice, length);
  }
  set->count = set->sorted;
  return true;
}

void edge_set_free(struct edge_set *set) {
  block_free(&set->keys);
  block_free(&set->scratch);
  set->count = set->sorted = 0;
}
