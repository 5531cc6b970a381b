// What a case's runs under heap limits depend on: its live data and its minimum heaps. They are
// learnt from records, new or recovered, so that a resumed run has the same limits.
#ifndef HHLAB_HEAP_SWEEP_H
#define HHLAB_HEAP_SWEEP_H

#include "plan.h"

// One for each case. 0 is unknown.
struct heap_facts {
  double live_bytes;
  double least_minimum; // of all the case's minimum heaps
  double base_in_use;   // by the runs that are already recorded
};

void heap_sweep_learn(struct heap_facts *facts, const json_t *record);
// Gives a cell with a heap factor its limit. Returns NULL, or why there is none.
const char *heap_sweep_set_limit(const struct heap_facts *facts, struct cell *cell);
// Adds the base to the record of such a cell.
void heap_sweep_label(const struct heap_facts *facts, const struct cell *cell, json_t *record);

#endif
