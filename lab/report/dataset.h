// The records of one or more folders, grouped into cases and series.
//
// A case is a benchmark with its input. A series is the repetitions of one measurement of a case.
// Loading refuses records that would share a figure but are not alike (see support/identity.h).
#ifndef REPORT_DATASET_H
#define REPORT_DATASET_H

#include "folder.h"
#include "systems.h"

typedef struct {
  const json_t **items;
  size_t count;
} Records;

typedef enum {
  RUN_TIMED,     // an ordinary measurement
  RUN_SPAN,      // instrumented, for work and span
  RUN_SWEEP,     // timed under one of the limits of a heap sweep
  RUN_SIMULATED, // in virtual time
  RUN_MINHEAP,   // a search for the minimum heap
  RUN_LIVE,      // untimed, for the peak live data
  RUN_KINDS
} RunKind;

typedef struct {
  const char *system; // a variant goes by its own name
  int workers;
  RunKind kind;
  double heap_factor; // 0 outside a sweep
  double cost_scale;  // what the simulator's costs were multiplied by; 0 if they were not
} SeriesKey;

// Only `runs` may become figures.
typedef struct {
  SeriesKey key;
  Records runs, failures;
  bool oversubscribed;
  bool contended;          // other processes slowed enough of the runs to move the median
  bool too_short;          // the median time is under SHORTEST_TRUSTED_SECONDS
  const char *other_pages; // how its pages differed from those of its family's hh, or NULL
} Series;

#define SHORTEST_TRUSTED_SECONDS 0.01

typedef enum { GROUP_PURE, GROUP_IMPERATIVE, GROUP_ALLOCATION, GROUP_EXTRA, GROUP_MICRO } CaseGroup;

typedef struct Dataset Dataset;

typedef struct {
  const Dataset *data;
  const char *name, *benchmark;
  const char *label; // "fine" in "fib:fine", or NULL
  CaseGroup group;
  double order;
  Series **series;
  size_t series_count;
  const json_t *example; // any good record, for the size and the graph; NULL if there is none
  const char *dispute;   // which systems gave which checksum, if they differ
} Case;

typedef struct {
  const Case **items;
  size_t count;
} Cases;

typedef struct {
  const char *name, *base, *policies;
} Variant;

typedef struct {
  int *items; // ascending
  size_t count;
} WorkerCounts;

struct Dataset {
  RunFolder *folders;
  size_t folder_count;
  Case **cases;
  size_t case_count;
  Words systems; // in table order, without the variants
  Variant *variants;
  size_t variant_count;
  WorkerCounts timed, simulated;
  int workers; // the P of the tables
  // In version 0.1.0, hh-paper was hh with its policies off, and was compared with seq and stw.
  bool one_family;
  Words warnings;     // what is wrong with the run as a whole
  json_t *identities; // the settings of the records so far, by the scope that must share them
};

// Each path is a run's folder, or a folder of shards. On failure says why. Close it either way.
bool dataset_load(Dataset *data, Words paths, bool allow_unlike);
void dataset_close(Dataset *data);

const Case *dataset_case(const Dataset *data, const char *name);
Cases cases_select(Cases all, bool (*wanted)(const Case *));
Cases dataset_select(const Dataset *data, bool (*wanted)(const Case *));
Cases dataset_cases(const Dataset *data);
// The member of a system's own family that plays `role`, which is "seq", "stw" or "hh".
const char *dataset_relative(const Dataset *data, const char *system, const char *role);
// The cores that the runs could use, which may be fewer than the machine has.
int dataset_cores(const Dataset *data);
// 0 if nothing was simulated.
int most_simulated_workers(const Dataset *data);
// The bit that stands for a system or variant in a set of them.
uint64_t dataset_system_bit(const Dataset *data, const char *system);

// The key of a record, or of an entry in the plan.
SeriesKey series_key_of(const json_t *record);
// These accept a NULL case, and give NULL if there is no such series. A sequential system has one
// series of a kind, whatever `workers` is.
const Series *case_find(const Case *c, SeriesKey key);
const Series *case_timed(const Case *c, const char *system, int workers);
// Of those of this kind, the one with the most workers.
const Series *case_any(const Case *c, const char *system, RunKind kind);
bool case_has(const Case *c, RunKind kind);
// A record for the settings of a series: a good one, if it has any.
const json_t *series_record(const Series *series);
// "hh on 2 workers".
const char *series_title(SeriesKey key);
// In a heap sweep, running out of memory is a result and not a failure.
bool is_gap_in_sweep(const json_t *record);

// Only unlabelled cases pass these tests, so only they enter a mean.
bool case_is_pure(const Case *c);
bool case_is_imperative(const Case *c);
bool case_is_allocation(const Case *c);
// The paper's benchmarks: pure or imperative.
bool case_is_main(const Case *c);
// In none of the groups above, such as a user's own.
bool case_is_other_program(const Case *c);
// Anything but a microbenchmark.
bool case_is_program(const Case *c);

#endif
