/* The process that makes one measurement on one system, and prints its record. */
#include "exit.h"
#include "input.h"
#include "listing.h"
#include "observer.h"
#include "output_file.h"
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
static struct output_files outputs;

static _Noreturn void report_failure(hh_status status, const char *message) {
  /* Never unlocked: of several workers that fail at once, one reports. */
  static pthread_mutex_t first = PTHREAD_MUTEX_INITIALIZER;
  pthread_mutex_lock(&first);
  fprintf(stderr, "%s\n", message);
  if (status != HH_BAD_OPTION && request.action == ACTION_MEASURE)
    print_json(record_head(&measurement, status == HH_OUT_OF_MEMORY ? "out-of-memory" : "crashed",
                           message));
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

static json_t *bounded(double value) {
  return json_real(fmin(value, 1e300));
}

/* `record` is for hhlab to complete, if the run is skipped or killed. */
static int dry_run(void) {
  struct input_estimate estimate = input_estimate(&request);
  run_or_fail(do_nothing); /* only the runtime knows which options it accepts */
  json_t *record = record_head(&measurement, NULL, NULL);
  print_json(json_pack("{so so sO so}", "memory_bytes", bounded(round(estimate.memory_bytes)),
                       "work", bounded(estimate.work), "size", json_object_get(record, "size"),
                       "record", record));
  return 0;
}

static int prepare(void) {
  json_t *answer = json_pack("{sb}", "prepared", true);
  if (measurement.trial.graph)
    record_add_graph(answer, measurement.trial.graph);
  print_json(answer);
  return 0;
}

static void run_observed(bool tracing) {
  observer_install(&request.runtime, tracing);
  counters_open(measurement.counters);
  run_or_fail(measurement_run);
}

static void run_as_rehearsal(void) {
  run_observed(false);
}

static void finish_outputs(void) {
  if (request.trace)
    trace_write(&outputs.trace,
                lab_format("%s on %s%s", request.benchmark->name, this_system.name,
                           hh_is_simulated() ? ", simulated" : ""),
                measurement.region);
  if (request.picture && !measurement.fault && !output_file_finish(&outputs.picture))
    warn_user("--picture has no effect: %s draws no picture", request.benchmark->name);
}

static int measure(void) {
  if (request.runtime.measure_span)
    rehearse(&measurement.rehearsals, run_as_rehearsal);
  if (request.trace)
    trace_begin(request.runtime.workers);
  measurement.trial.picture = outputs.picture.draft;
  run_observed(request.trace);
  finish_outputs();
  print_json(record_of_measurement(&measurement));
  return measurement.fault ? EXIT_WRONG : 0;
}

int main(int argc, char **argv) {
  request = request_parse(argc, argv);
  if (request.action == ACTION_LIST) {
    print_json(listing_of_build());
    return 0;
  }
  measurement.counters = counters_named(request.events);
  if (hh_is_simulated())
    hh_set_simulated_costs(&request.costs);
  outputs = output_files_plan(&request);
  if (request.action == ACTION_DRY_RUN)
    return dry_run();

  static struct graph graph;
  measurement.trial = input_load(&request, &graph);
  int status = request.action == ACTION_PREPARE ? prepare() : measure();
  if (measurement.trial.graph)
    graph_free(&graph);
  return status;
}
