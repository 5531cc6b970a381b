/* A leader posts a notice with a number of vacancies, and waiting workers take them. So recruiting
 * and dismissing cost the leader the same for any number of helpers, and a helper comes and goes
 * with one atomic instruction each.
 *
 * Invariant: job->helpers counts the open vacancies too. A worker that has taken one can therefore
 * read the notice and the job, which the leader keeps until that count is zero. */
#include "jobs.h"

#include "../base/sizes.h"
#include "sleep.h"

/* Jobs beyond this many at once get no help. */
#define NOTICES 8

struct notice {
  _Alignas(CACHE_LINE) _Atomic int32_t vacancies; /* below zero, if more came than were wanted */
  _Atomic(struct job *) job;                      /* NULL while the notice is free */
};

static struct notice notices[NOTICES];

static struct notice *post_notice(struct job *job) {
  for (struct notice *notice = notices; notice < notices + NOTICES; notice++) {
    struct job *none = NULL;
    if (atomic_compare_exchange_strong(&notice->job, &none, job))
      return notice;
  }
  return NULL;
}

uint32_t recruit(struct job *job, uint32_t wanted) {
  wanted = (uint32_t)min_size(wanted, excess(hhrt.worker_count - 1, atomic_load(&job->helpers)));
  if (!wanted || atomic_load(&job->dismissing) ||
      (!job->notice && !(job->notice = post_notice(job))))
    return 0;
  atomic_fetch_add(&job->helpers, wanted);
  int32_t open = 0;
  while (!atomic_compare_exchange_weak(&job->notice->vacancies, &open,
                                       (open > 0 ? open : 0) + (int32_t)wanted))
    ;
  atomic_fetch_add(&hhrt.recruitments, 1);
  uint32_t woken = wake_sleepers(ASLEEP_IN_PAUSE, wanted);
  woken += wake_sleepers(ASLEEP_AS_THIEF, wanted - woken);
  wake_sleepers(ASLEEP_AT_JOIN, wanted - woken);
  return wanted;
}

uint32_t recruit_all(struct job *job) {
  /* A stressed run takes every worker, so that two cores can show the races of many. */
  uint32_t most = hhrt.options.stress_seed ? hhrt.worker_count : hhrt.processors;
  return recruit(job, (uint32_t)excess(most - 1, atomic_load(&job->helpers)));
}

void dismiss_helpers(struct job *job) {
  struct notice *notice = job->notice;
  if (!notice)
    return;
  atomic_store(&job->dismissing, true);
  /* In a loop, because a helper may be in the middle of recruiting. */
  for (uint32_t turns = 0; atomic_load(&job->helpers); spin(&turns)) {
    int32_t open = atomic_load(&notice->vacancies) > 0 ? atomic_exchange(&notice->vacancies, 0) : 0;
    if (open > 0)
      atomic_fetch_sub(&job->helpers, (uint32_t)open);
  }
  job->notice = NULL;
  store_relaxed(&job->dismissing, false);
  atomic_store(&notice->job, NULL);
}

struct job *join_job(void) {
  this_worker->recruitments_seen = atomic_load(&hhrt.recruitments);
  for (struct notice *notice = notices; notice < notices + NOTICES; notice++)
    if (atomic_load(&notice->vacancies) > 0 && atomic_fetch_sub(&notice->vacancies, 1) > 0)
      return load_relaxed(&notice->job);
  return NULL;
}

void leave_job(struct job *job) {
  atomic_fetch_sub(&job->helpers, 1);
}
