/* What a worker does while it has no task to run: it spins, takes jobs, and sleeps. */
#ifndef WAITING_H
#define WAITING_H

#include "worker.h"

enum sleep { AWAKE, ASLEEP_AS_THIEF, ASLEEP_AT_JOIN, ASLEEP_IN_PAUSE };

struct wait {
  enum sleep sleep;
  bool (*is_over)(const void *context); /* checked once more just before sleeping */
  const void *context;
  uint32_t turns;
  uint64_t sleep_at_ns;
  bool slept;
};

/* Between begin_wait and end_wait the worker can be recruited, and calls wait_a_turn in a loop. */
void begin_wait(struct wait *wait);
void wait_a_turn(struct wait *wait);
void end_wait(struct wait *wait);

void wait_out_pauses(const struct task *task);

/* Call these after making true, with a sequentially consistent write, what the sleeper waits for.
 */
void wake_worker(struct worker *worker);
void wake_a_thief(void);
void wake_paused_workers(void);

/* Work that waiting workers can share in: a collection. */
struct job {
  void (*help)(struct job *job);
  _Atomic uint32_t helpers; /* recruited, and not yet gone */
};

/* Whether any worker is likely to be waiting. */
static inline bool may_recruit(void) {
  return load_relaxed(&hhrt.idle_workers) || load_relaxed(&hhrt.pauses);
}

/* Asks up to `wanted` waiting workers to call job->help. Returns how many it asked. */
uint32_t recruit(struct job *job, uint32_t wanted);
/* Returns once no helper is in the job or can enter it. Nobody may be recruiting for it. */
void dismiss_helpers(struct job *job);

#endif
