// On random keys half of all comparisons would be mispredicted, so the inner loops turn them into
// arithmetic and conditional moves instead of branching on them.
#include "sorting.h"

#include <stdbool.h>
#include <string.h>

enum { NETWORK_WIDTH = 16, NETWORK_SIZE = 63 };

// Batcher's odd-even merge sort.
static const uint8_t network[NETWORK_SIZE][2] = {
    {0, 1},   {2, 3},   {0, 2},   {1, 3},   {1, 2},   {4, 5},  {6, 7},   {4, 6},   {5, 7},
    {5, 6},   {0, 4},   {2, 6},   {2, 4},   {1, 5},   {3, 7},  {3, 5},   {1, 2},   {3, 4},
    {5, 6},   {8, 9},   {10, 11}, {8, 10},  {9, 11},  {9, 10}, {12, 13}, {14, 15}, {12, 14},
    {13, 15}, {13, 14}, {8, 12},  {10, 14}, {10, 12}, {9, 13}, {11, 15}, {11, 13}, {9, 10},
    {11, 12}, {13, 14}, {0, 8},   {4, 12},  {4, 8},   {2, 10}, {6, 14},  {6, 10},  {2, 4},
    {6, 8},   {10, 12}, {1, 9},   {5, 13},  {5, 9},   {3, 11}, {7, 15},  {7, 11},  {3, 5},
    {7, 9},   {11, 13}, {1, 2},   {3, 4},   {5, 6},   {7, 8},  {9, 10},  {11, 12}, {13, 14}};

static inline void order(uint64_t *low, uint64_t *high) {
  uint64_t a = *low, b = *high;
  *low = a < b ? a : b;
  *high = a < b ? b : a;
}

static void sort_by_network(uint64_t *keys) {
#pragma GCC unroll 63
  for (size_t i = 0; i < NETWORK_SIZE; i++)
    order(&keys[network[i][0]], &keys[network[i][1]]);
}

// Lomuto's scheme around the median of three. Returns the pivot's place.
static size_t partition(uint64_t *keys, size_t count) {
  uint64_t *last = &keys[count - 1], *middle = &keys[count / 2];
  order(keys, last);
  order(last, middle);
  order(keys, last);
  uint64_t pivot = *last;
  size_t below = 0;
#pragma GCC unroll 4
  for (size_t i = 0; i < count - 1; i++) {
    uint64_t key = keys[i];
    keys[i] = keys[below];
    keys[below] = key;
    below += key < pivot;
  }
  *last = keys[below];
  keys[below] = pivot;
  return below;
}

// A short range is sorted together with its neighbours, to fill the network: partitions are in
// order among themselves, so no key leaves its own. `last_window` keeps that inside the array.
static void sort_range(uint64_t *keys, size_t count, uint64_t *last_window) {
  while (count > NETWORK_WIDTH) {
    size_t below = partition(keys, count);
    sort_range(keys, below, last_window);
    keys += below + 1;
    count -= below + 1;
  }
  if (count > 1)
    sort_by_network(keys < last_window ? keys : last_window);
}

void quicksort_in_place(uint64_t *keys, size_t count) {
  if (count >= NETWORK_WIDTH) {
    sort_range(keys, count, keys + count - NETWORK_WIDTH);
    return;
  }
  for (size_t sorted = 1; sorted < count; sorted++)
    for (size_t i = sorted; i > 0; i--)
      order(&keys[i - 1], &keys[i]);
}

// Works from both ends at once, since each step of one end must wait for the step before.
void merge_words(uint64_t *restrict out, const uint64_t *a, size_t a_count, const uint64_t *b,
                 size_t b_count) {
  size_t a_front = 0, b_front = 0, a_back = a_count, b_back = b_count;
  uint64_t *out_back = out + a_count + b_count;
  while (a_front < a_back && b_front < b_back) {
    // In this many steps neither end can exhaust an input, and the ends cannot cross.
    size_t steps = a_back - a_front < b_back - b_front ? a_back - a_front : b_back - b_front;
    for (const uint64_t *stop = out + steps; out < stop;) {
      uint64_t x = a[a_front], y = b[b_front];
      *out++ = y < x ? y : x;
      a_front += !(y < x);
      b_front += y < x;
      x = a[a_back - 1], y = b[b_back - 1];
      *--out_back = y < x ? x : y;
      a_back -= y < x;
      b_back -= !(y < x);
    }
  }
  if (a_front < a_back)
    memcpy(out, a + a_front, (a_back - a_front) * sizeof *out);
  if (b_front < b_back)
    memcpy(out, b + b_front, (b_back - b_front) * sizeof *out);
}

size_t count_at_most(const uint64_t *keys, size_t count, uint64_t bound) {
  size_t low = 0;
  while (count > 1) {
    size_t half = count / 2;
    low += keys[low + half - 1] <= bound ? half : 0;
    count -= half;
  }
  return low + (count == 1 && keys[low] <= bound);
}

size_t drop_repeats(uint64_t *keys, size_t count) {
  if (count == 0)
    return 0;
  size_t kept = 1;
  uint64_t previous = keys[0];
  for (size_t i = 1; i < count; i++) {
    uint64_t key = keys[i];
    keys[kept] = key;
    kept += key != previous;
    previous = key;
  }
  return kept;
}
