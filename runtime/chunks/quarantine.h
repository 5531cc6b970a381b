/* In a checking build, freed chunks are poisoned and stay out of use for a while, so that a stale
 * reference still finds them free. */
#ifndef QUARANTINE_H
#define QUARANTINE_H

#include "chunk.h"

void quarantine(struct chunk *chunk);

#endif
