/* Compacting the sparse chunks of a marked zone, in place. */
#ifndef COMPACTION_H
#define COMPACTION_H

#include "zone.h"

/* Takes the place of sweep_zone. A small chunk is sparse if more than `waste_share` of it is dead.
 */
void compact_zone(struct zone *zone, double waste_share);

#endif
