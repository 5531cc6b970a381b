#ifndef GRAPH_SORT_H
#define GRAPH_SORT_H

#include <stddef.h>
#include <stdint.h>

// Writes the keys to `sorted` in ascending order, and uses `keys` as scratch.
void sort_keys(uint64_t *keys, uint64_t *sorted, size_t count);

#endif
