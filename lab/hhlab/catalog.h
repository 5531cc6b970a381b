// The systems and benchmarks of this build, as their harnesses list them.
#ifndef HHLAB_CATALOG_H
#define HHLAB_CATALOG_H

#include "support/support.h"

struct system {
  const char *name;
  const char *summary;
  bool as_published; // of the paper's family, or else of the tuned one
  bool is_ours;      // one of this runtime's collectors: these can be checked and simulated
  bool collects;     // and so can run under a heap limit
  bool sequential;

  const char *harness;
  const char *simulator; // the harness that runs in virtual time
  json_t *listing;       // from --list; NULL if the system is missing
  const char *missing;   // why
};

struct benchmark {
  const char *name;
  const char *group;
  const char *also_in; // a second group that selects it in a config, or NULL
  const char *summary;
  json_int_t order, size, grain;
  // Its work grows as growth_base^size if that is not 0, and else as size^growth_power.
  double growth_base, growth_power;
  bool reads_graph;
};

enum { SYSTEM_COUNT = 10 };

struct catalog {
  struct system systems[SYSTEM_COUNT]; // in table order
  struct benchmark *benchmarks;        // in table order
  size_t benchmark_count;
};

// Asks every harness. With no harness at all, there are no benchmarks.
const struct catalog *catalog_load(void);
// The same, but exits if there is no harness.
const struct catalog *catalog_require(void);
// Asks only the named system's harness, and refuses an unknown or missing system.
const struct catalog *catalog_load_one(const char *name, bool checking_build,
                                       const struct system **system);

struct words catalog_system_names(void);
struct words catalog_benchmark_names(const struct catalog *catalog);
struct words catalog_group_names(const struct catalog *catalog);
// NULL if there is none of that name.
const struct benchmark *catalog_benchmark(const struct catalog *catalog, const char *name);
// Why the system cannot be simulated, or NULL.
const char *catalog_simulator_missing(const struct system *system);
bool catalog_system_runs(const struct system *system, const struct benchmark *benchmark);
// A member of the first listing, such as "compiler"; NULL if there is none.
const char *catalog_fact(const struct catalog *catalog, const char *key);

// A hash of the harness programs. Cheap while the files are untouched.
const char *catalog_build_id(const struct catalog *catalog);

#endif
