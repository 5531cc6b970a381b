// Radix sort over the bits in which the keys differ. A large array is split by its highest digit
// until the parts fit the cache; there they are sorted from the lowest digit up.
#include "graph/sort.h"

#include <stdbool.h>
#include <string.h>

// The fuzzer lowers these, to reach the split with small inputs.
#ifndef GRAPH_DIGIT_BITS
#define GRAPH_DIGIT_BITS 11
#endif
#ifndef GRAPH_SORTED_IN_CACHE
#define GRAPH_SORTED_IN_CACHE 16384
#endif

enum { DIGIT_VALUES = 1 << GRAPH_DIGIT_BITS, DIGIT_MASK = DIGIT_VALUES - 1 };

// Afterwards ends[d] is where the keys with digit d end.
static void distribute(const uint64_t *from, uint64_t *to, size_t count, int shift, size_t *ends) {
  memset(ends, 0, DIGIT_VALUES * sizeof *ends);
  for (size_t i = 0; i < count; i++)
    ends[from[i] >> shift & DIGIT_MASK]++;
  size_t start = 0;
  for (size_t digit = 0; digit < DIGIT_VALUES; digit++) {
    size_t size = ends[digit];
    ends[digit] = start;
    start += size;
  }
  for (size_t i = 0; i < count; i++)
    to[ends[from[i] >> shift & DIGIT_MASK]++] = from[i];
}

// Files are often grouped by source, and then need no moving to be split.
static bool find_ends_in_place(const uint64_t *keys, size_t count, int shift, size_t *ends) {
  size_t i = 0;
  for (size_t digit = 0; digit < DIGIT_VALUES; digit++) {
    while (i < count && (keys[i] >> shift & DIGIT_MASK) == digit)
      i++;
    ends[digit] = i;
  }
  return i == count;
}

// Sorts the keys at `from`, with `other` as scratch, into `result`, which is one of the two.
static void sort_into(uint64_t *from, uint64_t *other, uint64_t *result, size_t count) {
  uint64_t varying = 0;
  for (size_t i = 1; i < count; i++)
    varying |= from[i] ^ from[0];
  size_t ends[DIGIT_VALUES];
  if (count <= GRAPH_SORTED_IN_CACHE || varying <= DIGIT_MASK) {
    while (varying != 0) {
      int shift = __builtin_ctzll(varying);
      varying &= ~((uint64_t)DIGIT_MASK << shift);
      distribute(from, other, count, shift, ends);
      uint64_t *emptied = from;
      from = other;
      other = emptied;
    }
    if (from != result)
      memcpy(result, from, count * sizeof *from);
    return;
  }
  int shift = 64 - __builtin_clzll(varying) - GRAPH_DIGIT_BITS;
  uint64_t *split = from, *spare = other;
  if (!find_ends_in_place(from, count, shift, ends)) {
    distribute(from, other, count, shift, ends);
    split = other;
    spare = from;
  }
  // Neighbouring parts are taken together for as long as they fit the cache.
  for (size_t digit = 0, begin = 0; begin < count; begin = ends[digit++]) {
    while (digit < DIGIT_MASK && ends[digit + 1] - begin <= GRAPH_SORTED_IN_CACHE)
      digit++;
    sort_into(split + begin, spare + begin, result + begin, ends[digit] - begin);
  }
}

void sort_keys(uint64_t *keys, uint64_t *sorted, size_t count) {
  sort_into(keys, sorted, sorted, count);
}
