// Small things that every part of the graph library uses.
#ifndef GRAPH_SUPPORT_H
#define GRAPH_SUPPORT_H

#include <stdio.h>
#include <time.h>

#include "graph/graph.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

static inline uint64_t min_u64(uint64_t a, uint64_t b) {
  return a < b ? a : b;
}
static inline uint64_t max_u64(uint64_t a, uint64_t b) {
  return a > b ? a : b;
}

#define GOLDEN_GAMMA UINT64_C(0x9E3779B97F4A7C15)

// SplitMix64's output function.
static inline uint64_t mix_bits(uint64_t z) {
  z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
  z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
  return z ^ z >> 31;
}

static inline double monotonic_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

// snprintf into an array. Text that does not fit is cut off.
#define SET_TEXT(array, ...) ((void)snprintf(array, sizeof(array), __VA_ARGS__))

// Its value is false, so that a function can `return graph_fail(...)`.
#define graph_fail(error, ...)                                                                     \
  ((void)snprintf((error)->text, sizeof(error)->text, __VA_ARGS__), false)

#endif
