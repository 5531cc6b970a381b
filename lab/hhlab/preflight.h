// What is found out from the harnesses before the first measurement.
#ifndef HHLAB_PREFLIGHT_H
#define HHLAB_PREFLIGHT_H

#include "plan.h"

// Has every cell of every shard validated, and notes its settings and its need of memory and time.
// Refuses a bad one.
void preflight_validate(struct plan *plan, const char *cache_folder);
// Brings each graph that is still needed into the cache. Refuses a bad file.
void preflight_prepare_graphs(struct plan *plan);
// Why the cell cannot be run just now, or NULL.
const char *preflight_obstacle(const struct cell *cell);
// Waits out a shortage that began during the sweep: on a shared machine, a few minutes of another
// user's job would otherwise have all the remaining runs skipped.
void preflight_await_memory(const struct cell *cell);

#endif
