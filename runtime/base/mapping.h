/* Address space that takes memory only where it is touched. */
#ifndef MAPPING_H
#define MAPPING_H

#include <stdbool.h>
#include <stddef.h>

#define HUGE_PAGE_BYTES ((size_t)2 << 20)

/* Zeroed, and aligned to a huge page. NULL if the system refuses. */
void *reserve_memory(size_t bytes, bool huge_pages);
/* Accepts NULL. */
void unreserve_memory(void *start, size_t bytes);
/* The process's `ulimit -v`, or SIZE_MAX. */
size_t address_space_limit(void);

#endif
