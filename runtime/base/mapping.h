/* Address space that takes memory only where it is touched.
 *
 * A range is reserved when its addresses are ours, committed when it may be written, and resident
 * when it has been. `ulimit -v` counts the first; `ulimit -d` and strict overcommit, the second. */
#ifndef MAPPING_H
#define MAPPING_H

#include <stdbool.h>
#include <stddef.h>

/* The size of the kernel's transparent huge pages: 2 MiB on x86-64, and up to 512 MiB on Arm. */
size_t huge_page_bytes(void);

/* Reserves without committing. Huge pages are asked for from the offset `huge_from` on, and refused
 * before it; that offset, a multiple of the kernel's page size, begins a huge page. SIZE_MAX asks
 * for none. NULL if the system refuses. */
void *reserve_addresses(size_t bytes, size_t huge_from);
/* Commits the offsets [from, to) of a reservation, which then read as zero. False if refused. */
bool commit_memory(void *start, size_t from, size_t to);
/* Reserves and commits. */
void *reserve_memory(size_t bytes, bool huge_pages);
/* For either kind of reservation. Accepts NULL. */
void unreserve_memory(void *start, size_t bytes);

/* Gives the kernel back the pages that lie wholly in the range. They stay committed, and read as
 * zero. False if it refuses, as it does for locked memory. */
bool release_memory(void *start, size_t bytes);

/* The process's `ulimit -v`, or SIZE_MAX. */
size_t address_space_limit(void);

#endif
