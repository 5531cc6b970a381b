// A 64-bit hash of a graph. Records carry it so that runs on different graphs are not pooled, and
// the cache uses it to detect damage. It guards against accidents, not against forgery.
#ifndef GRAPH_FINGERPRINT_H
#define GRAPH_FINGERPRINT_H

#include "graph/graph.h"

// Continues `hash` over some bytes.
uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t count);

// Hashes the counts, the direction and the three arrays. Published records hold the result, so it
// must not change between versions. A mapped graph is evicted as it is read.
uint64_t fingerprint_of(const struct graph *graph);

#endif
