#include "pauses.h"

#include <stdlib.h>

enum { FIRST_CAPACITY = 256 };

void pause_list_add(struct pause_list *list, struct interval pause) {
  if (list->count == list->capacity) {
    size_t capacity = list->capacity ? 2 * list->capacity : FIRST_CAPACITY;
    struct interval *items = realloc(list->items, capacity * sizeof *items);
    if (!items) {
      list->incomplete = true;
      return;
    }
    list->items = items;
    list->capacity = capacity;
  }
  list->items[list->count++] = pause;
}

void pause_list_add_all(struct pause_list *list, const struct pause_list *more) {
  list->incomplete |= more->incomplete;
  for (size_t i = 0; i < more->count; i++)
    pause_list_add(list, more->items[i]);
}

static uint64_t length_ns(const struct interval *pause) {
  return pause->end_ns - pause->start_ns;
}

static int by_length(const void *a, const void *b) {
  return (length_ns(a) > length_ns(b)) - (length_ns(a) < length_ns(b));
}

static unsigned bucket_of(uint64_t ns) {
  unsigned bucket = 63 - (unsigned)__builtin_clzll(ns / 1000 | 1);
  return bucket < PAUSE_BUCKETS ? bucket : PAUSE_BUCKETS - 1;
}

struct pause_summary pause_summary(struct pause_list *list, uint64_t from_ns) {
  struct pause_summary summary = {0};
  if (list->count == 0)
    return summary;
  qsort(list->items, list->count, sizeof *list->items, by_length);
  for (size_t i = 0; i < list->count; i++)
    summary.count += list->items[i].start_ns >= from_ns;
  uint64_t rank = 0;
  for (size_t i = 0; i < list->count; i++) {
    if (list->items[i].start_ns < from_ns)
      continue;
    uint64_t ns = length_ns(&list->items[i]);
    if (rank * 2 < summary.count)
      summary.median_ns = ns;
    if (rank * 100 < summary.count * 99)
      summary.p99_ns = ns;
    summary.longest_ns = ns;
    summary.histogram[bucket_of(ns)]++;
    rank++;
  }
  return summary;
}
