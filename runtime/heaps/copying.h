/* The copying in a collection: depth first, without recursion, and shared with waiting workers. */
#ifndef COPYING_H
#define COPYING_H

#include "zone.h"

/* Copies what the roots reach out of the zone's condemned chunks, acquits the large chunks that
 * they reach, and adds to each heap its new chunks and their cost. Returns the bytes copied. */
uint64_t copy_survivors(const struct zone *zone);

#endif
