/* Copying the live young objects of a zone. */
#ifndef COPYING_H
#define COPYING_H

#include "zone.h"

/* Afterwards no young small chunk holds a live object, and each live young large one is marked. */
void copy_survivors(struct zone *zone);

#endif
