#include "graph/fingerprint.h"

#include <string.h>

#include "graph/storage.h"
#include "graph/support.h"

// Four independent lanes let this run at the speed of memory. Each step is a bijection of its lane,
// so a change to a single word always changes the result.
uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t count) {
  enum { LANES = 4 };
  const uint8_t *at = bytes;
  uint64_t lanes[LANES] = {0}, word;
  size_t done = 0;
  for (; done + sizeof lanes <= count; done += sizeof lanes)
#pragma GCC unroll 4
    for (size_t i = 0; i < LANES; i++) {
      memcpy(&word, at + done + i * sizeof word, sizeof word);
      word = (lanes[i] ^ word) * GOLDEN_GAMMA;
      lanes[i] = word ^ word >> 32;
    }
  for (size_t i = 0; i < LANES; i++)
    hash = mix_bits(hash + GOLDEN_GAMMA + lanes[i]);
  for (; done < count; done++)
    hash = mix_bits(hash + GOLDEN_GAMMA + at[done]);
  return hash;
}

uint64_t fingerprint_of(const struct graph *graph) {
  enum { STEP_BYTES = 2 << 20 }; // another step would give other fingerprints
  const uint64_t shape[] = {graph->vertex_count, graph->target_count, graph->undirected};
  uint64_t hash = hash_bytes(0, shape, sizeof shape);
  struct graph_arrays arrays = graph_arrays_of(graph);
  for (size_t i = 0; i < COUNT_OF(arrays.array); i++)
    for (size_t done = 0; done < arrays.array[i].bytes; done += STEP_BYTES) {
      size_t step = min_u64(STEP_BYTES, arrays.array[i].bytes - done);
      hash = hash_bytes(hash, arrays.array[i].data + done, step);
      graph_evict(graph, arrays.array[i].data + done, step);
    }
  return hash;
}
