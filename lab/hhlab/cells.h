// What a case asks for: one cell for each system, number of workers and kind of run.
#ifndef HHLAB_CELLS_H
#define HHLAB_CELLS_H

#include "plan.h"

// Appends the case's cells to the plan's, and gives each its repetitions and stage.
void cells_add_case(struct plan *plan, const struct bench_case *origin);

#endif
