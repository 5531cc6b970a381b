// An experiment: what a config file asks for, with every name and number checked.
#ifndef HHLAB_CONFIG_H
#define HHLAB_CONFIG_H

#include "catalog.h"
#include "ini_file.h"
#include "settings.h"

// A system, or a [variant NAME] of one.
struct contender {
  const struct system *system;
  const char *variant;
  struct settings settings;
};

// A benchmark, or a [BENCH:label] of one, with what it inherits filled in.
struct bench_case {
  const struct benchmark *benchmark;
  const char *name;
  const char *where;
  struct words contenders;
  struct workers workers;
  double timeout_seconds;
  struct settings settings;
  const char *graph_where;
  const char *graph_vertices;
  unsigned repetitions;
  bool span;
  bool graph_fallback;
};

struct experiment {
  struct ini_file file;
  const char *name;
  struct contender *contenders;
  size_t contender_count;
  struct bench_case *cases;
  size_t case_count;
  struct words notes; // what a reader of the results must be told
};

// Refuses a bad config, naming the line.
struct experiment config_read(const char *path, const struct catalog *catalog, unsigned cores);
const struct contender *config_contender(const struct experiment *experiment, const char *name);

#endif
