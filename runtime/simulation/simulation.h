/* What a program can ask of the simulator (docs/simulator.md). Only libhiheap-SYSTEM-sim.a defines
 * these functions, and every hh_run of that library is simulated. They are weak, so that one object
 * file serves both kinds of library: call them only if hh_is_simulated(). */
#ifndef SIMULATION_H
#define SIMULATION_H

#include "costs.h"

#ifdef HH_SIMULATED
#define HH_SIMULATION_API
#else
#define HH_SIMULATION_API __attribute__((weak))
#endif

/* Where a worker's virtual time goes. */
enum hh_time_use {
  HH_TIME_WORKING,    /* in the program, its allocations, barriers and forks */
  HH_TIME_IDLE,       /* asleep for lack of a task */
  HH_TIME_STEALING,   /* awake, looking for a task */
  HH_TIME_COLLECTING, /* leading or helping a collection */
  HH_TIME_PAUSE,      /* waiting for a pause to begin or end, or for work in a collection */
  HH_TIME_LOCK,       /* waiting for a lock, a membarrier or another worker */
  HH_TIME_LINE,       /* waiting for a cache line while working or collecting */
  HH_TIME_USES
};

static inline const char *hh_time_use_name(enum hh_time_use use) {
  static const char *const names[HH_TIME_USES] = {"working", "idle", "stealing", "collecting",
                                                  "pause",   "lock", "line"};
  return names[use];
}

#define HH_MOST_WAITS 16

struct hh_simulation_report {
  struct hh_costs costs;
  uint64_t elapsed_ns;
  uint64_t time_ns[HH_TIME_USES]; /* over all workers; the sum is workers times elapsed_ns */
  uint64_t processor_ns;          /* that sum, less the time for which workers slept */
  /* The locks, lines and loops that working or collecting workers waited for, longest first. */
  struct {
    char name[96];
    uint64_t ns;
  } waits[HH_MOST_WAITS];
  size_t wait_count;
};

/* These two are called outside a run, and hold for later runs. Without them, the environment's
 * HH_SIM_COSTS and HH_SIM_SEED apply. A seed other than 0 explores the schedule that it stands for,
 * and times then mean nothing. */
HH_SIMULATION_API void hh_set_simulated_costs(const struct hh_costs *costs);
HH_SIMULATION_API void hh_set_schedule_seed(uint64_t seed);

/* The calling worker's virtual clock, which events use too. Outside a run, CLOCK_MONOTONIC. */
HH_SIMULATION_API uint64_t hh_simulated_ns(void);

/* The report covers the time since the run began or was last reset. Both only in the root task,
 * outside all forks. */
HH_SIMULATION_API void hh_reset_simulation_report(void);
HH_SIMULATION_API void hh_read_simulation_report(struct hh_simulation_report *report);

/* A hash of every switch between workers in the current or last run, and of when it came. */
HH_SIMULATION_API uint64_t hh_schedule_fingerprint(void);

static inline bool hh_is_simulated(void) {
#ifdef HH_SIMULATED
  return true;
#else
  return hh_simulated_ns != NULL;
#endif
}

#endif
