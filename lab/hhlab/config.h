// An experiment: what a config file asks for, with every name and number checked.
#ifndef HHLAB_CONFIG_H
#define HHLAB_CONFIG_H

#include "contenders.h"

// A case's runs about memory: its live data, its minimum heaps, and runs under heap limits.
struct heap_study {
  bool live, minheap;
  struct factors factors; // each limit is one of these times the base
  bool base_is_live;      // or else the base is the smallest minimum heap
  struct contenders contenders;
  struct workers workers;
  unsigned repetitions; // or 0 for the case's own
};

// A case's runs in virtual time.
struct simulation {
  struct workers workers;
  struct factors cost_scales; // further runs on the most workers, with every cost times these
  struct contenders contenders;
  unsigned repetitions;
};

// An item of `repetitions-of`, such as "jemalloc@max: 3".
struct repetition_rule {
  struct contenders contenders;
  unsigned workers; // or 0 for any number
  unsigned repetitions;
};

// A benchmark, or a [BENCH:label] of one, with what it inherits filled in.
struct bench_case {
  const struct benchmark *benchmark;
  const char *name;
  const char *where;
  bool labelled;
  unsigned cores; // what `max` means
  struct contenders contenders;
  struct workers workers;
  unsigned repetitions;
  struct repetition_rule *rules; // exceptions to `repetitions`; the last that matches holds
  size_t rule_count;
  double timeout_seconds;
  struct settings settings;
  double scale; // of the work, or 0; scaling.h turns it into a size
  const char *graph_vertices;
  bool graph_fallback;
  bool span;
  struct heap_study heap;
  struct simulation simulation;
};

// The parts of a plan, which the key `order` can put first.
enum part {
  PART_PAPER_TABLES, // the paper's family on its 17 benchmarks, with one worker and with the most
  PART_TUNED_TABLES, // the other systems on those
  PART_OTHER_TABLES, // the other benchmarks
  PART_SCALING,      // the other numbers of workers
  PART_LABELLED,
  PART_SPAN,
  PART_HEAP_SWEEP,
  PART_SIMULATED,
  PART_COUNT
};
extern const char *const config_part_names[PART_COUNT];

struct experiment {
  struct ini_file file;
  const char *name;
  struct contenders contenders;
  struct bench_case *cases;
  size_t case_count;
  enum part order[PART_COUNT];
  size_t order_length;
  struct words notes; // what a reader of the results must be told
};

// Refuses a bad config, naming the line, and warns of settings that have no effect. A graph is
// sought first in `input_folder`, or beside the config if that is NULL.
struct experiment config_read(const char *path, const char *input_folder,
                              const struct catalog *catalog);
// Whether the case makes runs of any kind with this system or variant.
bool config_case_uses(const struct bench_case *origin, const struct contender *contender);

#endif
