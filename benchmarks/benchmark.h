/* What a benchmark gives the harness. Every .c file in this folder is one benchmark. */
#ifndef BENCHMARK_H
#define BENCHMARK_H

#include <hiheap.h>

struct graph;

enum benchmark_group { GROUP_EXTRA, GROUP_PURE, GROUP_IMPERATIVE, GROUP_MICRO, GROUP_ALLOCATION };

enum { MAX_METRICS = 32 };

struct metric {
  const char *name;
  double value; /* NAN where the system has no such thing */
};

/* One measurement. The harness keeps `input` and `output` rooted. */
struct trial {
  uint64_t size, grain, seed;
  struct graph *graph; /* loaded by the harness for graph benchmarks */
  const char *picture; /* with --picture, the file to append it to; else NULL */
  hh_ref input, output;
  uint64_t value; /* a result that is a number */
  /* Set by verify. */
  uint64_t checksum, reached;
  struct metric metrics[MAX_METRICS];
  size_t metric_count;
  uint32_t workers;              /* for live_bytes */
  void (*on_steady_phase)(void); /* the harness's; see begin_steady_phase */
};

/* For `run` to call, outside all forks, once it has built its long-lived data. The pauses from then
 * on are also reported by themselves. */
static inline void begin_steady_phase(const struct trial *trial) {
  if (trial->on_steady_phase)
    trial->on_steady_phase();
}

/* The work at size n is roughly proportional to n^power, or to base^n. With neither, to n. */
struct growth {
  double power, base;
};

struct benchmark {
  const char *name, *summary;
  enum benchmark_group group;
  int order; /* the row in the tables; those without one come last, by name */
  uint64_t size, grain;
  struct growth growth; /* from which the lab sizes runs that must last longer */
  bool uses_graph;
  /* Optional: why the size or grain is refused, or NULL. */
  const char *(*refuse)(const struct trial *trial);
  /* Optional: an estimate of the peak of live bytes, the graph itself excluded. */
  double (*live_bytes)(const struct trial *trial);
  /* Optional: an estimate of all that a run allocates, prepare included. Give it if that is not
   * much more than the live data, as no heap can then grow as far as its collector would let it. */
  double (*allocated_bytes)(const struct trial *trial);
  /* Optional: the bytes that tasks store in a shared object and that die before those tasks join.
   * hh-paper cannot collect them until then. */
  double (*shared_garbage_bytes)(const struct trial *trial);
  /* Optional and untimed: builds `input`, once. */
  void (*prepare)(struct trial *trial);
  /* Timed: sets `output` or `value`. Warm-up calls it more than once. */
  void (*run)(struct trial *trial);
  /* Untimed: checks the answer by other means and sets `checksum`. Says what is wrong, or NULL. */
  const char *(*verify)(struct trial *trial);
  /* Optional and untimed: for the malloc systems, which must end with nothing allocated. */
  void (*release_output)(struct trial *trial);
  void (*release_input)(struct trial *trial);
};

/* For live_bytes: what a record takes under our collectors, which give it a header word. */
static inline double bytes_of_record(size_t fields) {
  return (double)((fields + 1) * sizeof(uint64_t));
}

void register_benchmark(const struct benchmark *benchmark);

/* BENCHMARK(.name = "fib", …) at the end of a file is all the registration there is. */
#define BENCHMARK(...)                                                                             \
  static const struct benchmark this_benchmark = {__VA_ARGS__};                                    \
  __attribute__((constructor)) static void register_this_benchmark(void) {                         \
    register_benchmark(&this_benchmark);                                                           \
  }

#endif
