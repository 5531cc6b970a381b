// Checks a parallel search against a sequential one on the graph as it was loaded.
#ifndef LIB_BFS_CHECK_H
#define LIB_BFS_CHECK_H

#include "../benchmark.h"

#define UNREACHED UINT32_MAX

// Compares the trial's output with the true distances, and sets the checksum.
typedef const char *distance_check(struct trial *trial, const uint32_t *distances);

// Computes the distances, sets `reached`, and returns what `check` says.
const char *verify_search(struct trial *trial, distance_check *check);

// Whether the flags that bfs returned are set on exactly the reachable vertices.
const char *check_flags(const struct graph *graph, hh_ref flags, const uint32_t *distances);

// The sum of (id + 1) · (distance + 1) over the reachable vertices.
uint64_t distance_checksum(const struct graph *graph, const uint32_t *distances);

#endif
