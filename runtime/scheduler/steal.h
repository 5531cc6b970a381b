/* Finding work on other workers. */
#ifndef STEAL_H
#define STEAL_H

#include "worker.h"

/* Runs other workers' forks until `done`. The caller has called begin_idling. `awaited` is
 * the offer whose thief it waits for, or NULL. */
void steal_until(atomic_bool *done, struct offer *awaited);

#endif
