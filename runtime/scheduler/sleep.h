/* Putting workers to sleep, and waking them. */
#ifndef SLEEP_H
#define SLEEP_H

#include "worker.h"

enum sleep { AWAKE, ASLEEP_AS_THIEF, ASLEEP_AT_JOIN, ASLEEP_IN_PAUSE, SLEEP_KINDS };

/* Sleeps until woken, unless `must_stay_awake` is true once others can see the caller asleep. */
void fall_asleep(enum sleep kind, bool (*must_stay_awake)(const void *context),
                 const void *context);

bool has_sleepers(enum sleep kind);

/* Call these after making true, with a sequentially consistent write, what sleepers wait for. */
void wake_worker(struct worker *worker);
/* For an offer of the caller's. Prefers a thief whose index is near the caller's. */
void wake_a_thief(void);
/* Returns how many will wake, which is at most `wanted`. The caller wakes only the first few. */
uint32_t wake_sleepers(enum sleep kind, uint32_t wanted);

#endif
