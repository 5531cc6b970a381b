/* Huge pages for a library that does not ask for them itself. */
#ifndef REGION_H
#define REGION_H

#include <stddef.h>

struct region {
  char *start; /* NULL if the system refuses */
  size_t bytes;
};

/* Address space for twice the machine's memory, or for half of `ulimit -v`. Never released. */
struct region reserve_huge_region(void);
/* Fresh, zeroed memory from one such region, or NULL. `alignment` is a power of two. */
void *take_huge_pages(size_t bytes, size_t alignment);

#endif
