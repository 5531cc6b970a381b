// The runs of an experiment, in the order in which they are made.
#ifndef HHLAB_PLAN_H
#define HHLAB_PLAN_H

#include "config.h"
#include "job.h"

// A job with what is known about it. Its repetitions share one cell.
struct cell {
  struct job job;
  const struct bench_case *origin;
  unsigned repetitions;
  unsigned shard;          // from 1; 0 if the experiment is not sharded
  size_t stage;            // its part's place in the config's `order`, or the place after those
  const char *unrunnable;  // why, if it is known beforehand
  double memory_bytes;     // the harness's estimate of the peak
  double expected_seconds; // for one run; see estimate.h
};

struct planned_run {
  struct cell *cell;
  size_t index;        // in the whole plan, whatever the shard
  unsigned repetition; // from 1
  bool recorded;
};

struct shard {
  unsigned index, count; // from 1; both 0 for the whole experiment
};

struct plan {
  const struct experiment *experiment;
  struct shard shard;
  unsigned repetitions_override; // or 0
  const char *id;                // a hash of all runs and inputs, the same in every shard
  struct cell *cells;            // of all shards, case by case
  size_t cell_count;
  struct planned_run *runs; // of this shard, by ascending index
  size_t run_count;
};

// A case's runs for live data and minimum heaps always come before its runs under heap limits.
struct plan plan_make(const struct experiment *experiment, struct shard shard,
                      unsigned repetitions_override);
struct planned_run *plan_find_run(const struct plan *plan, size_t index);

#endif
