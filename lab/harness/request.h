/* The command line: the options of `hhlab exec`, which docs/hhlab.md describes. */
#ifndef HARNESS_REQUEST_H
#define HARNESS_REQUEST_H

#include "benchmark.h"
#include "graph/graph.h"
#include "simulation/simulation.h"
#include "support/support.h"

enum action { ACTION_MEASURE, ACTION_DRY_RUN, ACTION_PREPARE, ACTION_LIST };

#define PRIME_AS_NEEDED UINT64_MAX

struct request {
  enum action action;
  const struct benchmark *benchmark;
  uint64_t size, grain, seed, warmups;
  uint64_t iterations;  /* of the benchmark, within the timed region */
  uint64_t prime_bytes; /* or PRIME_AS_NEEDED */
  const char *events, *policies, *trace, *picture;
  struct graph_options graph;
  hh_options runtime;
  struct hh_costs costs; /* of a simulated run */
  /* What the process was given. */
  uint32_t cores;
  const char *affinity;
  struct words environment;
};

/* Fills in the defaults, refuses bad usage, and warns of options that have no effect. Applies
 * --cpus to the process. */
struct request request_parse(int argc, char **argv);

#endif
