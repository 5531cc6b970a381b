/* Marking all the live objects of a zone, young and old, where they are. */
#ifndef MARKING_H
#define MARKING_H

#include "zone.h"

/* Sets their mark bits and their chunks' CHUNK_MARKED, and counts them in the zone's tally. */
void mark_zone(struct zone *zone);

#endif
