/* What each collected system decides for itself, beside its part of scheduler/manager.h. The heaps
 * call the layers above them only through this file and checks.h. */
#ifndef SYSTEM_H
#define SYSTEM_H

#include "collection.h"

/* Collects all that the system can, waiting long for other tasks if it must. */
enum pause_outcome collect_everything(struct task *task, enum collection_kind kind);

/* Once the root heap exists, before any worker does. */
void start_system(void);
void start_system_worker(void);
void stop_system_worker(void);

#endif
