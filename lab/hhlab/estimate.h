// How long runs will take, predicted before any is made. The prediction is rough: it scales times
// from one machine by each benchmark's growth. It is only shown, and never enters a result.
#ifndef HHLAB_ESTIMATE_H
#define HHLAB_ESTIMATE_H

#include "plan.h"

// The wall time of one run of the cell. Uses its `memory_bytes`.
double estimate_run_seconds(const struct cell *cell);
// The sum over all runs of a shard (0 if there are none), up to and with a stage.
double estimate_plan_seconds(const struct plan *plan, unsigned shard, size_t last_stage);

#endif
