/* Huge pages for a library that does not ask for them itself.
 *
 * A region hands out consecutive addresses from a large reservation, so that the library can merge
 * neighbouring pieces, and no huge page is cut short. Only what has been handed out is committed,
 * so `ulimit -d` and strict overcommit count what they would without us. Nothing is ever given
 * back. */
#ifndef REGION_H
#define REGION_H

#include <pthread.h>
#include <stddef.h>

struct region {
  pthread_mutex_t lock;
  char *start;
  size_t taken, committed, reserved; /* bytes from `start`, in rising order */
};

#define EMPTY_REGION ((struct region){.lock = PTHREAD_MUTEX_INITIALIZER})

/* Once, before any region is used. */
void regions_prepare(void);
/* Fresh, zeroed memory, or NULL. `alignment` is a power of two. Never calls malloc. */
void *region_take(struct region *region, size_t bytes, size_t alignment);

#endif
