/* Compiled for each system, like the benchmarks, because it declares roots. */
#include "measurement.h"

#include "contention.h"
#include "observer.h"
#include "priming.h"
#include "support/support.h"

#include <inttypes.h>
#include <math.h>

static void attach_worker(uint32_t worker, void *env) {
  (void)env;
  observer_attach(worker);
  process_usage_attach(worker);
  counters_attach();
}

static void start_counting(uint32_t worker, void *env) {
  (void)worker;
  (void)env;
  contention_start();
  counters_start();
}

static void stop_counting(uint32_t worker, void *env) {
  (void)worker;
  (void)env;
  counters_stop();
  contention_stop();
}

static void drop_output(const struct benchmark *benchmark, struct trial *trial) {
  if (HH_NEEDS_RELEASE && benchmark->release_output)
    benchmark->release_output(trial);
  trial->output = NULL;
  trial->value = 0;
}

/* The malloc systems free a warm-up's output untimed, so the collectors get to as well. */
static void warm_up(const struct benchmark *benchmark, struct trial *trial) {
  benchmark->run(trial);
  drop_output(benchmark, trial);
  hh_collect();
}

static uint64_t prime(const struct request *request, const struct trial *trial) {
  if (request->prime_bytes != PRIME_AS_NEEDED)
    return priming_touch_and_free(request->prime_bytes);
  double live = request->benchmark->live_bytes ? request->benchmark->live_bytes(trial) : 0;
  size_t limit = request->runtime.max_heap_bytes;
  return priming_touch_and_free(priming_bytes_for(limit ? fmin(live, (double)limit) : live));
}

/* The output of every iteration but the last is dropped on the clock. */
static void run_iterations(struct measurement *measurement) {
  const struct benchmark *benchmark = measurement->request->benchmark;
  benchmark->run(&measurement->trial);
  for (uint64_t i = 1; i < measurement->request->iterations; i++) {
    drop_output(benchmark, &measurement->trial);
    benchmark->run(&measurement->trial);
  }
}

static void run_on_the_clock(struct measurement *measurement) {
  measurement->trial.on_steady_phase = observer_begin_steady_phase;
  measurement->region.start_ns = clock_now_ns();
  observer_open(measurement->region.start_ns);
  run_iterations(measurement);
  measurement->region.end_ns = clock_now_ns();
  observer_close(measurement->region.end_ns);
}

static void run_counted(struct measurement *measurement) {
  hh_on_each_worker(start_counting, NULL);
  struct process_usage before = process_usage_now(hh_worker_count());
  if (measurement->request->runtime.measure_span) {
    hh_reset_stats(); /* or the time that PAPI took to start would count as span */
    hh_share_strands(measurement->rehearsals.strands, measurement->rehearsals.capacity);
  }
  run_on_the_clock(measurement);
  measurement->stats = hh_read_stats(HH_ALL_WORKERS);
  struct process_usage after = process_usage_now(hh_worker_count());
  hh_on_each_worker(stop_counting, NULL);
  measurement->usage =
      (struct process_usage){after.cpu_ns - before.cpu_ns, after.page_faults - before.page_faults};
}

/* All the workers share one thread, whose counters and clocks would describe the simulator. */
static void run_simulated(struct measurement *measurement) {
  uint64_t faults_before = process_usage_now(0).page_faults;
  hh_reset_simulation_report();
  run_on_the_clock(measurement);
  hh_read_simulation_report(&measurement->simulation);
  measurement->stats = hh_read_stats(HH_ALL_WORKERS);
  measurement->usage = (struct process_usage){measurement->simulation.processor_ns,
                                              process_usage_now(0).page_faults - faults_before};
}

static void run_timed(struct measurement *measurement) {
  if (!hh_is_simulated())
    hh_on_each_worker(attach_worker, NULL);
  measurement->primed_bytes = prime(measurement->request, &measurement->trial);
  resident_reset_peak();
  measurement->first_rss_bytes = resident_peak_bytes();
  hh_reset_stats();
  measurement->first_heap_bytes = hh_read_stats(HH_ALL_WORKERS).heap_bytes;
  if (hh_is_simulated())
    run_simulated(measurement);
  else
    run_counted(measurement);
  measurement->max_rss_bytes = resident_peak_bytes();
  measurement->pages = page_use_now();
}

/* The runtime collects everything often. The last collection is for a peak at the very end. */
static void run_for_live_data(struct measurement *measurement) {
  hh_reset_stats();
  hh_collect();
  run_iterations(measurement);
  hh_collect();
  measurement->stats = hh_read_stats(HH_ALL_WORKERS);
}

/* Only the checking build of a malloc system counts what is allocated. */
static const char *find_leak(void) {
  uint64_t left = HH_NEEDS_RELEASE ? hh_read_stats(HH_ALL_WORKERS).heap_bytes : 0;
  if (left == 0 || left == HH_NOT_MEASURED)
    return NULL;
  return lab_format("%" PRIu64 " bytes were never released", left);
}

void measurement_run(void *env) {
  struct measurement *measurement = env;
  const struct benchmark *benchmark = measurement->request->benchmark;
  struct trial *trial = &measurement->trial;
  HH_ROOTS(&trial->input, &trial->output);

  if (benchmark->prepare)
    benchmark->prepare(trial);
  for (uint64_t i = 0; i < measurement->request->warmups; i++)
    warm_up(benchmark, trial);
  if (measurement->request->runtime.measure_live)
    run_for_live_data(measurement);
  else
    run_timed(measurement);

  const char *fault = benchmark->verify(trial);
  if (fault) { /* releasing a malformed answer could crash, and hide the reason */
    measurement->fault = lab_format("%s", fault);
    return;
  }
  drop_output(benchmark, trial);
  if (HH_NEEDS_RELEASE && benchmark->release_input)
    benchmark->release_input(trial);
  measurement->fault = find_leak();
}
