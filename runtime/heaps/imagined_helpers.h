/* The span of a parallel collection, on one worker: each row that a copier offers is put aside with
 * the time of the offer, and later visited as if a helper had begun on it then. */
#ifndef IMAGINED_HELPERS_H
#define IMAGINED_HELPERS_H

#include "worklist.h"

struct imagined_helpers {
  struct waiting_row *rows;
  size_t count, capacity;
  struct span latest; /* of the copiers that have finished */
};

void imagine_sharing(struct imagined_helpers *helpers, struct worklist *list);
/* For a list that has run dry. False once no row waits; the span is then the collection's. */
bool become_next_helper(struct imagined_helpers *helpers, struct worklist *list);

#endif
