#include "estimate.h"

#include "support/resources.h"

#include <math.h>
#include <stdlib.h>

// Seconds at the default size on one worker of an AMD EPYC: in the timed region, and around it,
// where the input is made and the answer checked.
static const struct typical {
  const char *benchmark;
  double timed, untimed;
} typical_times[] = {
    {"fib", 0.4, 0},          {"tabulate", 0.17, 0.3},     {"map", 0.3, 0.35},
    {"reduce", 0.22, 0.15},   {"filter", 0.3, 0.3},        {"msort-pure", 0.7, 0.1},
    {"dmm", 0.03, 0.01},      {"smvm", 0.04, 0.3},         {"strassen", 0.08, 0.02},
    {"raytracer", 0.1, 0.1},  {"msort", 0.4, 0.1},         {"dedup", 0.55, 0.1},
    {"tourney", 1.1, 1},      {"reachability", 0.6, 1.1},  {"usp", 0.6, 1.1},
    {"usp-tree", 0.7, 1.3},   {"multi-usp-tree", 22, 8},   {"nqueens", 0.8, 0.05},
    {"tree-set", 5, 0.6},     {"msort-strings", 2.2, 0.6}, {"nearest", 5.5, 0.5},
    {"polynomial", 4, 0},     {"union-find", 2.5, 1.7},    {"resident", 2.5, 0.1},
    {"boxed-map", 0.5, 0.05}, {"handoff", 0.15, 0.1},      {"binary-trees", 1.6, 0.05},
    {"hash-set", 0.43, 0.05}, {"churn", 0.9, 0},           {"collect-tree", 0.7, 2},
    {"operations", 0.3, 0},   {"quicksort", 0.8, 0.1},
};
static const struct typical unknown_benchmark = {NULL, 1, 0.5};

static const double START_SECONDS = 0.015;
static const double PRIMED_BYTES_A_SECOND = 2e9, LEAST_PRIMED_BYTES = 1e8;
// Speedup is taken to be the workers to this power: 1.7 on 2, and 31 on 72.
static const double SPEEDUP_POWER = 0.8;
// How many times as long as a plain run these take. Half of a search's runs fail early.
static const double PUBLISHED_FACTOR = 1.5, LIMITED_FACTOR = 2, SIMULATED_FACTOR = 2;
static const double SPAN_RUNS = 5, LIVE_FACTOR = 4, MINHEAP_RUNS = 5;

static struct typical typical_of(const struct benchmark *benchmark) {
  for (size_t i = 0; i < LAB_COUNT(typical_times); i++)
    if (lab_same(typical_times[i].benchmark, benchmark->name))
      return typical_times[i];
  return unknown_benchmark;
}

static double setting_or(const struct job *job, enum setting setting, double fallback) {
  return job->settings.value[setting] ? strtod(job->settings.value[setting], NULL) : fallback;
}

// Relative to the default size. A graph file is taken to be of that size.
static double work_of(const struct job *job) {
  const struct benchmark *benchmark = job->benchmark;
  double usual = fmax(1, (double)benchmark->size);
  double size = setting_or(job, SETTING_SIZE, usual);
  return benchmark->growth_base ? pow(benchmark->growth_base, size - usual)
                                : pow(size / usual, benchmark->growth_power);
}

static double priming_seconds(const struct cell *cell) {
  static int host_takes_pages = -1;
  if (host_takes_pages < 0)
    host_takes_pages = resources_host_takes_free_pages("");
  double by_default = host_takes_pages ? LEAST_PRIMED_BYTES + cell->memory_bytes : 0;
  return setting_or(&cell->job, SETTING_PRIME, by_default) / PRIMED_BYTES_A_SECOND;
}

double estimate_run_seconds(const struct cell *cell) {
  const struct job *job = &cell->job;
  struct typical typical = typical_of(job->benchmark);
  double speedup = pow(fmin(job->workers, cell->origin->cores), SPEEDUP_POWER);
  double timed = typical.timed * (job->system->as_published ? PUBLISHED_FACTOR : 1);
  if (job->mode == MODE_SIMULATED)
    timed *= job->workers > 1 ? SIMULATED_FACTOR : 1;
  else
    timed /= speedup;
  if (job->heap_factor || job->mode == MODE_MINHEAP)
    timed *= LIMITED_FACTOR;
  if (job->mode == MODE_LIVE)
    timed *= LIVE_FACTOR;

  double rounds = 1 + setting_or(job, SETTING_WARMUP, 0);
  double seconds =
      START_SECONDS +
      work_of(job) * rounds * (timed * setting_or(job, SETTING_ITERATIONS, 1) + typical.untimed);
  seconds += job->mode == MODE_MINHEAP ? 0 : priming_seconds(cell);
  seconds *= job->mode == MODE_SPAN ? SPAN_RUNS : 1;
  seconds = fmin(seconds, job->timeout_seconds ? job->timeout_seconds : 1e9);
  return job->mode == MODE_MINHEAP ? MINHEAP_RUNS * seconds : seconds;
}

double estimate_plan_seconds(const struct plan *plan, unsigned shard, size_t last_stage) {
  double seconds = 0;
  for (size_t i = 0; i < plan->cell_count; i++)
    if (plan->cells[i].shard == shard && plan->cells[i].stage <= last_stage)
      seconds += plan->cells[i].expected_seconds * plan->cells[i].repetitions;
  return seconds;
}
