/* Work that waiting workers can share in: a collection, or clearing a large array. */
#ifndef JOBS_H
#define JOBS_H

#include "pause.h"

/* Its leader sets the first two fields and zeroes the rest. It can be used again once dismissed. */
struct job {
  void (*help)(struct job *job);
  bool is_program_work; /* and so not counted as collection */
  atomic_bool dismissing;
  _Atomic uint32_t helpers; /* those in `help`, and those asked for that have not yet come */
  struct notice *notice;
};

/* Whether any worker is likely to be waiting. */
static inline bool may_recruit(void) {
  return load_relaxed(&hhrt.idle_bound) > 0 || load_relaxed(&hhrt.pauses) & PAUSE_COUNT;
}

/* Asks for up to `wanted` workers to call job->help, now or when they next wait, and returns how
 * many it asked for. None need ever come. The leader calls it first; then helpers may as well. */
uint32_t recruit(struct job *job, uint32_t wanted);
/* Likewise, for as many as there are processors to run them. */
uint32_t recruit_all(struct job *job);
/* Returns once no helper is in the job or can enter it. */
void dismiss_helpers(struct job *job);

/* For a waiting worker: whether anyone has recruited since its last call of join_job. */
static inline bool has_new_jobs(void) {
  return atomic_load(&hhrt.recruitments) != this_worker->recruitments_seen;
}
/* NULL if no job wants a helper. Otherwise the caller calls job->help, and then leave_job. */
struct job *join_job(void);
void leave_job(struct job *job);

#endif
