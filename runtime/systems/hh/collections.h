/* Which part of the hierarchy hh collects, and when. */
#ifndef COLLECTIONS_H
#define COLLECTIONS_H

#include "../../heaps/heap.h"

/* Another heap has been handed over to this one, which may be NULL. If that makes it due for a
 * collection, the calling task sees to it at its next safe point. */
void note_growth(const struct hh_heap *heap);

#endif
