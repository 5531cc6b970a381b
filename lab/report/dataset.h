// The records of one or more folders, grouped by case, system and worker count.
#ifndef REPORT_DATASET_H
#define REPORT_DATASET_H

#include "folder.h"

typedef struct {
  const json_t **items;
  size_t count;
} Records;

// The repetitions of one measurement. Only `runs` may become figures.
typedef struct {
  const char *system; // a variant goes by its own name
  int workers;
  bool span, oversubscribed;
  bool contended; // other processes slowed enough of the runs to move the median
  Records runs, failures;
} Series;

typedef enum { GROUP_PURE, GROUP_IMPERATIVE, GROUP_EXTRA, GROUP_MICRO } CaseGroup;

// A benchmark with its input: a section of the config.
typedef struct {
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
  RunFolder *folders;
  size_t folder_count;
  Case **cases;
  size_t case_count;
  Words systems; // in table order, without the variants
  Variant *variants;
  size_t variant_count;
  int *worker_counts; // ascending
  size_t worker_count_count;
  int workers;    // the P of the tables
  Words warnings; // what is wrong with the run as a whole
} Dataset;

// Each path is a run's folder, or a folder of shards. On failure says why. Close it either way.
bool dataset_load(Dataset *data, Words paths, bool allow_unlike);
void dataset_close(Dataset *data);

const Case *dataset_case(const Dataset *data, const char *name);
Cases dataset_select(const Dataset *data, bool (*wanted)(const Case *));
// Timed runs; NULL if there are none. `seq` has one series, whatever `workers` is.
const Series *case_series(const Case *c, const char *system, int workers);
const Series *case_span_series(const Case *c, const char *system);
// "hh on 2 workers".
const char *series_title(const Series *series);
// How the inputs of two good records differ, or NULL.
const char *input_difference(const json_t *a, const json_t *b);

enum { KNOWN_SYSTEMS = 8 };
// The place of a system in the tables; KNOWN_SYSTEMS for any other name.
size_t system_rank(const char *system);

// Unlabelled cases of these groups are the ones that enter means.
bool case_is_pure(const Case *c);
bool case_is_imperative(const Case *c);
bool case_is_main(const Case *c);
// Main cases, and unlabelled extra ones.
bool case_is_program(const Case *c);

#endif
