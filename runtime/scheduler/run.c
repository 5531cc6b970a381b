/* The start and the end of a run. */
#include "../base/sizes.h"
#include "idle.h"
#include "options.h"
#include "placement.h"
#include "sleep.h"
#include "span.h"
#include "stacks.h"
#include "stats.h"
#include "steal.h"
#include "task.h"
#include "victims.h"

#include <stdlib.h>
#include <string.h>

struct runtime hhrt;
__thread struct worker *this_worker;
__thread struct hh_local hh_local;

enum launch { LAUNCH_PENDING, LAUNCH_GO, LAUNCH_CANCELLED };

static struct {
  void (*root)(void *env);
  void *env;
  struct placement placement;
  _Atomic uint32_t launch;
  _Atomic uint32_t unready, unfinished;
} run;

/* A worker's hh_local must exist for as long as any other may poke it. */
static void meet(_Atomic uint32_t *absent) {
  if (atomic_fetch_sub(absent, 1) == 1)
    futex_wake_all(absent);
  for (uint32_t seen; (seen = atomic_load(absent)) != 0;)
    futex_wait(absent, seen);
}

static void run_root_task(void) {
  struct task task;
  hhrt.root_task = &task;
  begin_task(&task, NULL);
  uint64_t start_ns = monotonic_ns();
  reset_span();
  run.root(run.env);
  emit_event(HH_EVENT_TASK, start_ns, 0);
  if (hhrt.options.print_stats)
    print_stats();
  end_task(&task);
  atomic_store(&hhrt.finished, true);
  wake_sleepers(ASLEEP_AS_THIEF, hhrt.worker_count);
}

/* Otherwise each worker's first steal would take several page faults, just when the others are
 * waiting for its forks. */
__attribute__((noinline)) static void touch_stacks(struct worker *worker) {
  volatile char frames[16 * KIB];
  for (size_t i = 0; i < sizeof frames; i += 4 * KIB)
    frames[i] = 0;
  worker->roots[0] = NULL;
  worker->forks[0].env = NULL;
  worker->offers[0].task = NULL;
}

static void run_worker(void *argument) {
  struct worker *worker = argument;
  this_worker = worker;
  worker->local = &hh_local;
  hh_local.roots = worker->roots;
  hh_local.forks = hh_local.first_private_fork = worker->forks;
  touch_stacks(worker);
  manager_start_worker(worker);
  meet(&run.unready);
  if (worker->index == 0)
    run_root_task();
  else
    steal_until(&hhrt.finished, NULL);
  meet(&run.unfinished);
  manager_stop_worker(worker);
}

static void *worker_main(void *argument) {
  struct worker *worker = argument;
  while (atomic_load(&run.launch) == LAUNCH_PENDING)
    futex_wait(&run.launch, LAUNCH_PENDING);
  if (atomic_load(&run.launch) == LAUNCH_CANCELLED)
    return NULL;
  if (SIMULATED) {
    simulate_worker(worker->index, run_worker, worker);
    return NULL;
  }
  place_worker(&run.placement, worker->index);
  run_worker(worker);
  return NULL;
}

static int create_thread(struct worker *worker) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  int error = pthread_attr_setstack(&attributes, worker->stack_base, worker->stack_bytes);
  if (!error)
    error = pthread_create(&worker->thread, &attributes, worker_main, worker);
  pthread_attr_destroy(&attributes);
  return error;
}

static hh_status run_threads(void) {
  atomic_store(&run.launch, LAUNCH_PENDING);
  atomic_store(&run.unready, hhrt.worker_count);
  atomic_store(&run.unfinished, hhrt.worker_count);
  uint32_t created = 0;
  int error = 0;
  while (created < hhrt.worker_count && !(error = create_thread(&hhrt.workers[created])))
    created++;
  atomic_store(&run.launch, error ? LAUNCH_CANCELLED : LAUNCH_GO);
  futex_wake_all(&run.launch);
  for (uint32_t i = 0; i < created; i++)
    pthread_join(hhrt.workers[i].thread, NULL);
  if (error)
    return runtime_refuse(HH_LIMIT_REACHED,
                          "cannot create the thread of worker %u of %u: %s; lower HH_WORKERS or "
                          "raise ulimit -u",
                          created + 1, hhrt.worker_count, strerror(error));
  return HH_OK;
}

static struct place place_of(uint32_t worker) {
  if (!SIMULATED)
    return run.placement.places[worker % hhrt.processors];
  uint32_t socket = simulated_socket_of(worker);
  return (struct place){.cpu = worker, .numa_node = socket, .cache_group = socket};
}

static hh_status run_workers(void) {
  size_t bytes = hhrt.worker_count * sizeof(struct worker);
  hhrt.workers = aligned_alloc(CACHE_LINE, bytes);
  if (!hhrt.workers)
    return runtime_refuse(HH_OUT_OF_MEMORY, "out of memory for %u workers", hhrt.worker_count);
  memset(hhrt.workers, 0, bytes);
  for (uint32_t i = 0; i < hhrt.worker_count; i++) {
    struct worker *worker = &hhrt.workers[i];
    worker->index = i;
    worker->numa_node = place_of(i).numa_node;
    worker->cache_group = place_of(i).cache_group;
    worker->random_state =
        (hhrt.options.stress_seed * HH_MAX_WORKERS + i + 1) * UINT64_C(0x9e3779b97f4a7c15) | 1;
  }
  find_neighbours();
  start_idle_counts();
  hh_status status = map_stacks();
  if (status == HH_OK)
    status = manager_start();
  if (status == HH_OK) {
    status = run_threads();
    manager_stop();
  }
  unmap_stacks();
  free(hhrt.workers);
  return status;
}

/* A simulated machine has a core for each worker. */
static hh_status prepare_if_simulated(void) {
  if (!SIMULATED)
    return HH_OK;
  const char *refusal = prepare_simulation(hhrt.worker_count, hhrt.options.ignore_environment);
  if (refusal)
    return runtime_refuse(HH_BAD_OPTION, "%s", refusal);
  hhrt.processors = hhrt.worker_count;
  hhrt.numa_nodes = simulated_socket_of(hhrt.worker_count - 1) + 1;
  return HH_OK;
}

static hh_status run_with_options(void) {
  hh_status status = resolve_options(&hhrt.options);
  if (status != HH_OK)
    return status;
  if (!load_placement(&run.placement))
    return HH_LIMIT_REACHED;
  if (!hhrt.options.workers)
    hhrt.options.workers = (uint32_t)min_size(run.placement.core_count, HH_MAX_WORKERS);
  hhrt.worker_count = hhrt.options.workers;
  hhrt.processors = run.placement.place_count;
  hhrt.numa_nodes = run.placement.numa_nodes;
  hhrt.cache_bytes = run.placement.cache_bytes;
  hhrt.offer_every_fork = !policy_on(HH_LAZY_SPLIT) || hhrt.options.measure_span;
  status = prepare_if_simulated();
  if (status == HH_OK)
    status = run_workers();
  free_placement(&run.placement);
  return status;
}

hh_status hh_run(const hh_options *options, void (*root)(void *env), void *env) {
  static atomic_bool in_progress;
  if (!root)
    return runtime_refuse(HH_BAD_OPTION, "hh_run needs a root task");
  if (atomic_exchange(&in_progress, true))
    return runtime_refuse(HH_BAD_OPTION, "hh_run was called while a run is in progress");
  if (options)
    hhrt.options = *options;
  run.root = root;
  run.env = env;
  hh_status status = run_with_options();
  memset(&hhrt, 0, sizeof hhrt);
  atomic_store(&in_progress, false);
  return status;
}

const char *hh_version(void) {
  return HH_VERSION;
}

uint32_t hh_available_cores(void) {
  struct placement placement;
  if (!load_placement(&placement))
    return 1;
  uint32_t cores = placement.core_count;
  free_placement(&placement);
  return cores;
}

uint32_t hh_worker_count(void) {
  return hhrt.worker_count;
}

uint32_t hh_worker_index(void) {
  return this_worker ? this_worker->index : 0;
}
