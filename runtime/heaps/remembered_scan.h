/* What a collection does with the remembered sets of its zone. */
#ifndef REMEMBERED_SCAN_H
#define REMEMBERED_SCAN_H

#include "phase.h"

/* Empties the heap's sets into the work list, but for `outer` unless `with_outer`. */
void push_remembered(struct collector *collector, struct hh_heap *heap, bool with_outer);

/* Actions for WORK_BLOCKS. Both pass an entry for a place outside the zone on to the zone's top,
 * and unflag the others. The first also pushes their slots. */
void scan_remembered(struct collector *collector, struct remembered_block *first);
void forget_remembered(struct collector *collector, struct remembered_block *first);

/* For a slot of a survivor that points to a young object above the zone. */
void remember_outer_slot(struct collector *collector, hh_ref *slot);

#endif
