/* The command line: the options of `hhlab exec`, which docs/hhlab.md describes. */
#ifndef HARNESS_REQUEST_H
#define HARNESS_REQUEST_H

#include "benchmark.h"
#include "graph/graph.h"

enum action { ACTION_MEASURE, ACTION_DRY_RUN, ACTION_PREPARE, ACTION_LIST };

#define PRIME_AS_NEEDED UINT64_MAX

struct request {
  enum action action;
  const struct benchmark *benchmark;
  uint64_t size, grain, seed, warmups;
  uint64_t prime_bytes; /* or PRIME_AS_NEEDED */
  const char *events, *policies, *trace, *picture;
  struct graph_options graph;
  hh_options runtime;
  uint32_t cores;
};

/* Fills in the defaults, and refuses bad usage. */
struct request request_parse(int argc, char **argv);

#endif
