/* The process that makes one measurement on one system, and prints its record. */
#include "environment.h"
#include "exit.h"
#include "input.h"
#include "listing.h"
#include "observer.h"
#include "record.h"
#include "support/support.h"
#include "system.h"
#include "trace.h"

#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <strings.h>
#include <unistd.h>

static struct request request;
static struct measurement measurement = {.request = &request};

static _Noreturn void report_failure(hh_status status, const char *message) {
  /* Never unlocked: of several workers that fail at once, one reports. */
  static pthread_mutex_t first = PTHREAD_MUTEX_INITIALIZER;
  pthread_mutex_lock(&first);
  fprintf(stderr, "%s\n", message);
  if (status != HH_BAD_OPTION && request.action == ACTION_MEASURE)
    print_json(record_of_failure(
        &measurement, status == HH_OUT_OF_MEMORY ? "out-of-memory" : "crashed", message));
  _exit((int)status);
}

static void run_or_fail(void (*root)(void *env)) {
  request.runtime.on_failure = report_failure;
  hh_status status = hh_run(&request.runtime, root, &measurement);
  if (status != HH_OK)
    report_failure(status, hh_error());
}

static struct counters counters_named(const char *list) {
  struct words names = lab_split(strcasecmp(list, "none") == 0 ? "" : list, ",");
  struct counters counters = {lab_allocate(names.count * sizeof *counters.items), 0};
  struct words seen = {0};
  for (size_t i = 0; i < names.count; i++) {
    if (lab_contains(seen, names.items[i]))
      refuse_usage("--events: %s is named twice", names.items[i]);
    lab_append(&seen, names.items[i]);
    counters.items[counters.count++].name = names.items[i];
  }
  return counters;
}

static void do_nothing(void *env) {
  (void)env;
}

static int dry_run(void) {
  double bytes = input_estimate_bytes(&request);
  run_or_fail(do_nothing); /* only the runtime knows which options it accepts */
  print_json(json_pack("{sf}", "memory_bytes", round(fmin(bytes, 1e300))));
  return 0;
}

static int prepare(void) {
  print_json(json_pack("{sb}", "prepared", true));
  return 0;
}

static void run_observed(void) {
  observer_install(&request.runtime, request.trace);
  counters_open(measurement.counters);
  run_or_fail(measurement_run);
}

static void run_untraced(void) {
  request.trace = NULL;
  run_observed();
}

static int measure(void) {
  if (request.trace)
    trace_open(request.trace, request.runtime.workers);
  if (request.runtime.measure_span)
    rehearse(&measurement.rehearsals, run_untraced);
  run_observed();
  if (request.trace)
    trace_write(lab_format("%s on %s", request.benchmark->name, this_system.name),
                measurement.region);
  print_json(record_of_measurement(&measurement));
  return measurement.fault ? EXIT_WRONG : 0;
}

int main(int argc, char **argv) {
  request = request_parse(argc, argv);
  if (request.action == ACTION_LIST) {
    print_json(listing_of_build());
    return 0;
  }
  environment_vet();
  measurement.counters = counters_named(request.events);
  if (request.action == ACTION_DRY_RUN)
    return dry_run();

  static struct graph graph;
  measurement.trial = input_load(&request, &graph);
  int status = request.action == ACTION_PREPARE ? prepare() : measure();
  if (measurement.trial.graph)
    graph_free(&graph);
  return status;
}
