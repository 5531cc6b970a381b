/* The other workers' side of hh_on_each_worker. */
#ifndef EACH_WORKER_H
#define EACH_WORKER_H

#include "worker.h"

static inline bool has_action_to_run(void) {
  return atomic_load(&hhrt.actions) != this_worker->actions_done;
}

void run_action(void);

#endif
