/* The simulator runs the real runtime and the real program, one worker at a time (direct-execution
 * simulation, as in Proteus: Brewer et al., 1992). Each worker has a thread, for its stack and its
 * thread-local variables, but all of those threads sleep except worker 0's. That one, the carrier,
 * runs every worker's code, and switches between them at the hooks of base/hooks.h.
 *
 * Who runs next is decided by the virtual clocks (timeline.c) or by a seed (exploration.c). */
#include "machine.h"

#include "exploration.h"
#include "lines.h"
#include "report.h"
#include "stopwatch.h"
#include "timeline.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The part of a thread's stack that it keeps for sleeping on, above its worker's frames. */
#define THREAD_STACK_BYTES (64 << 10)

struct machine machine;
__thread struct virtual_worker *self;

static struct {
  struct hh_costs costs;
  uint64_t seed;
  bool has_costs, has_seed;
} chosen;

static struct {
  pthread_barrier_t all_threads;
  struct context carrier;
  uint32_t unfinished;
} run;

static __thread struct {
  void (*body)(void *argument);
  void *argument;
  uint32_t index;
} start;

void hh_set_simulated_costs(const struct hh_costs *costs) {
  chosen.costs = *costs;
  chosen.has_costs = true;
}

void hh_set_schedule_seed(uint64_t seed) {
  chosen.seed = seed;
  chosen.has_seed = true;
}

uint64_t hh_schedule_fingerprint(void) {
  return machine.fingerprint;
}

static const char *read_settings(bool ignore_environment) {
  static char refusal[300];
  char error[256];
  const char *costs = ignore_environment || chosen.has_costs ? NULL : getenv("HH_SIM_COSTS");
  const char *seed = ignore_environment || chosen.has_seed ? NULL : getenv("HH_SIM_SEED");
  machine.costs = chosen.has_costs ? chosen.costs : hh_default_costs();
  machine.seed = chosen.seed;
  if (costs && !hh_parse_costs(costs, &machine.costs, error, sizeof error)) {
    snprintf(refusal, sizeof refusal, "HH_SIM_COSTS: %s", error);
    return refusal;
  }
  if (seed && *seed) {
    errno = 0;
    machine.seed = strtoull(seed, NULL, 10);
    if (errno || seed[strspn(seed, "0123456789")]) {
      snprintf(refusal, sizeof refusal, "HH_SIM_SEED=%s: expected a number below 2^64", seed);
      return refusal;
    }
  }
  return NULL;
}

const char *prepare_simulation(uint32_t workers, bool ignore_environment) {
  _Static_assert(HH_MAX_SIMULATED_WORKERS == 512, "the refusal names the limit");
  if (workers > HH_MAX_SIMULATED_WORKERS)
    return "at most 512 workers can be simulated";
  memset(&machine, 0, sizeof machine);
  machine.worker_count = workers;
  for (uint32_t i = 0; i < workers; i++)
    machine.workers[i].index = i;
  const char *refusal = read_settings(ignore_environment);
  if (!refusal)
    pthread_barrier_init(&run.all_threads, NULL, workers);
  return refusal;
}

uint32_t simulated_socket_of(uint32_t worker) {
  return worker / HH_SIMULATED_SOCKET_CORES;
}

bool is_simulated_worker(void) {
  return self != NULL;
}

void switch_to(struct virtual_worker *next) {
  struct virtual_worker *current = self;
  if (next == current)
    return;
  uint64_t event = (uint64_t)current->clock_ns * HH_MAX_SIMULATED_WORKERS + next->index;
  machine.fingerprint = (machine.fingerprint ^ event) * UINT64_C(0x100000001b3);
  switch_context(&current->context, &next->context);
}

void make_ready(struct virtual_worker *worker) {
  worker->state = WORKER_READY;
  if (is_exploring())
    reconsider_priorities();
  else
    enqueue_worker(worker);
}

void leave_processor(void) {
  struct virtual_worker *next = is_exploring() ? most_urgent_worker() : dequeue_earliest_worker();
  if (!next) {
    fputs("hiheap: deadlock: every simulated worker is asleep\n", stderr);
    abort();
  }
  switch_to(next);
}

static void run_worker_body(void) {
  self = &machine.workers[start.index];
  leave_simulator();
  start.body(start.argument);
  self->state = WORKER_FINISHED;
  if (--run.unfinished)
    leave_processor();
  switch_context(&self->context, &run.carrier);
}

static void carry_all_workers(void) {
  run.unfinished = machine.worker_count;
  forget_lines();
  start_report();
  if (is_exploring())
    start_exploration();
  else
    calibrate_stopwatch();
  for (uint32_t i = 1; i < machine.worker_count; i++)
    make_ready(&machine.workers[i]);
  machine.start_ns = is_exploring() ? 0 : host_ns();
  switch_context(&run.carrier, &machine.workers[0].context);
}

void simulate_worker(uint32_t index, void (*body)(void *argument), void *argument) {
  start.body = body;
  start.argument = argument;
  start.index = index;
  make_context(&machine.workers[index].context,
               (char *)__builtin_frame_address(0) - THREAD_STACK_BYTES, run_worker_body);
  /* A handler on a sleeping thread would share its variables with the running worker. */
  sigset_t all_signals;
  sigfillset(&all_signals);
  if (index != 0)
    pthread_sigmask(SIG_BLOCK, &all_signals, NULL);
  pthread_barrier_wait(&run.all_threads);
  if (index == 0)
    carry_all_workers();
  pthread_barrier_wait(&run.all_threads);
  self = NULL;
  if (index == 0)
    pthread_barrier_destroy(&run.all_threads);
}
