// Sequential sorting and merging of plain words, ascending. Nothing here touches the runtime.
#ifndef LIB_SORTING_H
#define LIB_SORTING_H

#include <stddef.h>
#include <stdint.h>

// Meant for keys that all differ: k equal keys take time k².
void quicksort_in_place(uint64_t *keys, size_t count);

// The rest want sorted keys.
void merge_words(uint64_t *restrict out, const uint64_t *a, size_t a_count, const uint64_t *b,
                 size_t b_count);
size_t count_at_most(const uint64_t *keys, size_t count, uint64_t bound);
// Moves the different keys to the front, and counts them.
size_t drop_repeats(uint64_t *keys, size_t count);

#endif
