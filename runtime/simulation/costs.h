/* What the simulated machine charges for communication. This file, costs.c and calibration.c need
 * nothing else of the runtime, so that hhlab can link them. */
#ifndef SIMULATION_COSTS_H
#define SIMULATION_COSTS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum hh_cost {
  HH_COST_LINE,
  HH_COST_REMOTE_LINE,
  HH_COST_WAKE,
  HH_COST_WAKE_CALL,
  HH_COST_MEMBARRIER,
  HH_COST_INTERRUPT,
  HH_COST_KINDS
};

struct hh_costs {
  uint64_t ns[HH_COST_KINDS];
};

struct hh_cost_info {
  const char *name; /* as in "line=100" */
  uint64_t default_ns;
  const char *meaning;
  const char *source; /* of the default */
};

extern const struct hh_cost_info hh_cost_table[HH_COST_KINDS];

#define HH_MAX_COST_NS 1000000000
#define HH_MAX_SIMULATED_WORKERS 512
/* The simulated machine has as many sockets of this size as its workers fill. */
#define HH_SIMULATED_SOCKET_CORES 18
/* Print this wherever simulated figures appear. */
#define HH_SIMULATION_CAVEAT                                                                       \
  "Simulated, not measured: the simulator cannot see memory bandwidth, shared caches or the "      \
  "kernel's own locks."

struct hh_costs hh_default_costs(void);

/* Applies settings such as "line=100,wake=5000", in nanoseconds, from left to right. "scale=0.5"
 * multiplies every cost. On false, `costs` is unchanged and `error` says why. */
bool hh_parse_costs(const char *text, struct hh_costs *costs, char *error, size_t error_size);

struct hh_calibration {
  struct hh_costs costs; /* the default, for each that was not measured */
  /* NULL for a cost that was measured, and otherwise the reason why it could not be. */
  const char *not_measured[HH_COST_KINDS];
};

/* Measures the costs on this machine, which should be otherwise idle. Takes under a second. */
struct hh_calibration hh_calibrate(void);

#endif
