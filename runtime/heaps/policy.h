/* What each collected system decides for itself, beside its part of scheduler/manager.h. */
#ifndef POLICY_H
#define POLICY_H

#include "../scheduler/pause.h"

/* False if every collection stops the world. */
extern const bool workers_collect_alone;

/* Collects all that the system can, waiting long for other tasks if it must. */
enum pause_outcome collect_everything(struct task *task);

/* Frees the calling worker's heap, if the system has one for each. */
void delete_worker_heap(void);

#endif
