/* Intervals are timed by the processor's cycle counter, since asking the kernel for processor time
 * takes longer than most of them. But the counter runs on while the host has preempted the carrier.
 * That cannot have happened in a short interval, and after each long one the kernel is asked how
 * much time the carrier has lost. Page faults count, as they would on a real worker. */
#include "stopwatch.h"

#include <stdlib.h>
#include <time.h>

/* Shorter than a preemption with its two context switches. */
#define LONG_INTERVAL_NS 10000
#define CALIBRATION_NS 2000000
#define SAMPLES 255

static struct {
  double ns_per_tick;
  double overhead_ns; /* what an empty interval seems to take */
  double call_ns;     /* of a hook that returns at once */
  uint64_t last_ticks;
  double lost_ns; /* the counter's time less the carrier's processor time, when last asked */
  uint64_t first_ticks;
} watch;

static uint64_t read_ticks(void) {
#if defined(__x86_64__)
  return __builtin_ia32_rdtsc();
#else
  uint64_t ticks;
  __asm__ volatile("mrs %0, cntvct_el0" : "=r"(ticks));
  return ticks;
#endif
}

static uint64_t read_clock(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return (uint64_t)now.tv_sec * 1000000000U + (uint64_t)now.tv_nsec;
}

uint64_t host_ns(void) {
  return read_clock(CLOCK_MONOTONIC);
}

/* Signed, since the counters of two cores may differ by a few ticks. */
static double ns_between(uint64_t from_ticks, uint64_t to_ticks) {
  return (double)(int64_t)(to_ticks - from_ticks) * watch.ns_per_tick;
}

static double newly_lost_ns(void) {
  double before_ns = watch.lost_ns;
  double used_ns = (double)read_clock(CLOCK_THREAD_CPUTIME_ID);
  watch.last_ticks = read_ticks();
  watch.lost_ns = ns_between(watch.first_ticks, watch.last_ticks) - used_ns;
  return watch.lost_ns - before_ns;
}

static double lap_ns(void) {
  uint64_t before = watch.last_ticks;
  watch.last_ticks = read_ticks();
  double elapsed_ns = ns_between(before, watch.last_ticks);
  return elapsed_ns > LONG_INTERVAL_NS ? elapsed_ns - newly_lost_ns() : elapsed_ns;
}

/* The time inside the simulator is a lap too, so that a preemption there is charged to nobody. */
__attribute__((noinline)) void restart_stopwatch(void) {
  lap_ns();
}

__attribute__((noinline)) double stop_stopwatch(uint32_t skipped_hooks) {
  double elapsed_ns = lap_ns() - watch.overhead_ns - skipped_hooks * watch.call_ns;
  return elapsed_ns > 0 ? elapsed_ns : 0;
}

/* Reads both clocks, again if something came between the two readings. */
static void read_both(uint64_t *ticks, uint64_t *ns) {
  for (uint64_t allowed_ns = 200;; allowed_ns += 50) {
    *ns = host_ns();
    *ticks = read_ticks();
    if (host_ns() - *ns < allowed_ns)
      return;
  }
}

static double measure_tick(void) {
  uint64_t first_ticks, first_ns, ticks, ns;
  read_both(&first_ticks, &first_ns);
  do
    read_both(&ticks, &ns);
  while (ns < first_ns + CALIBRATION_NS);
  return (double)(ns - first_ns) / (double)(ticks - first_ticks);
}

static int compare_doubles(const void *left, const void *right) {
  double a = *(const double *)left, b = *(const double *)right;
  return (a > b) - (a < b);
}

__attribute__((noinline)) static void empty_hook(void) {
  __asm__ volatile("");
}

/* The mean of the middle half of the samples: a coarse counter makes a median useless. */
static double typical_interval_ns(uint32_t calls) {
  double samples[SAMPLES], sum = 0;
  for (size_t i = 0; i < SAMPLES; i++) {
    restart_stopwatch();
    for (uint32_t call = 0; call < calls; call++)
      empty_hook();
    samples[i] = stop_stopwatch(0);
  }
  qsort(samples, SAMPLES, sizeof *samples, compare_doubles);
  const size_t first = SAMPLES / 4, count = SAMPLES / 2;
  for (size_t i = first; i < first + count; i++)
    sum += samples[i];
  return sum / (double)count;
}

void calibrate_stopwatch(void) {
  if (watch.ns_per_tick == 0)
    watch.ns_per_tick = measure_tick();
  watch.first_ticks = read_ticks();
  newly_lost_ns();
  watch.overhead_ns = 0;
  watch.overhead_ns = typical_interval_ns(0);
  watch.call_ns = typical_interval_ns(64) / 64;
}
