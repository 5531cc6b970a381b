/* Measures the simulator's costs with two pinned threads: a prober, which keeps the time, and a
 * partner on another core. Each figure is the median of many samples. */
#include "costs.h"

#include <linux/futex.h>
#include <linux/membarrier.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

enum {
  SAMPLES = 201,
  ROUND_TRIPS = 200, /* in one sample of a line's cost */
  FENCES = 20,       /* in one sample of a membarrier's */
  SLEEP_US = 500,    /* before each wake-up, so that the sleeper's core has gone idle */
  MOST_PARTNERS = 8, /* cores of each kind that a line's cost is averaged over */
  SHORTEST_INTERRUPT_NS = 200,
};

struct experiment {
  _Alignas(128) _Atomic uint32_t turn;
  _Alignas(128) _Atomic uint64_t reply_ns;
  _Alignas(128) atomic_bool over;
  uint64_t first[SAMPLES], second[SAMPLES];
};

typedef void *role(void *experiment);

static uint64_t now_ns(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (uint64_t)now.tv_sec * 1000000000U + (uint64_t)now.tv_nsec;
}

static int compare_times(const void *left, const void *right) {
  uint64_t a = *(const uint64_t *)left, b = *(const uint64_t *)right;
  return (a > b) - (a < b);
}

static uint64_t median(uint64_t *samples) {
  qsort(samples, SAMPLES, sizeof *samples, compare_times);
  return samples[SAMPLES / 2];
}

static void pass_turn(struct experiment *experiment, uint32_t from, uint32_t to) {
  for (uint32_t seen = from; !atomic_compare_exchange_weak(&experiment->turn, &seen, to);
       seen = from)
    if (atomic_load_explicit(&experiment->over, memory_order_relaxed))
      return;
}

static void *return_line(void *argument) {
  struct experiment *experiment = argument;
  while (!atomic_load(&experiment->over))
    pass_turn(experiment, 1, 0);
  return NULL;
}

static void *time_line(void *argument) {
  struct experiment *experiment = argument;
  for (size_t i = 0; i < SAMPLES; i++) {
    uint64_t start_ns = now_ns();
    for (size_t trip = 0; trip < ROUND_TRIPS; trip++)
      pass_turn(experiment, 0, 1);
    experiment->first[i] = (now_ns() - start_ns) / ROUND_TRIPS / 2;
  }
  return NULL;
}

static void wake_partner(struct experiment *experiment) {
  atomic_fetch_add(&experiment->turn, 1);
  syscall(SYS_futex, &experiment->turn, FUTEX_WAKE_PRIVATE, 1, NULL, NULL, 0);
}

static void *sleep_and_reply(void *argument) {
  struct experiment *experiment = argument;
  for (uint32_t turn = 0; !atomic_load(&experiment->over); turn++) {
    while (atomic_load(&experiment->turn) == turn)
      syscall(SYS_futex, &experiment->turn, FUTEX_WAIT_PRIVATE, turn, NULL, NULL, 0);
    atomic_store(&experiment->reply_ns, now_ns());
  }
  return NULL;
}

static void *time_wake(void *argument) {
  struct experiment *experiment = argument;
  for (size_t i = 0; i < SAMPLES; i++) {
    usleep(SLEEP_US);
    atomic_store(&experiment->reply_ns, 0);
    uint64_t start_ns = now_ns();
    wake_partner(experiment);
    experiment->second[i] = now_ns() - start_ns;
    while (!atomic_load(&experiment->reply_ns))
      ;
    experiment->first[i] = atomic_load(&experiment->reply_ns) - start_ns;
  }
  return NULL;
}

/* Reads the clock without a break, and adds up the gaps in which it did not run. */
static void *watch_interrupts(void *argument) {
  struct experiment *experiment = argument;
  atomic_store(&experiment->turn, 1);
  for (uint64_t before_ns = now_ns(), after_ns; !atomic_load(&experiment->over);
       before_ns = after_ns) {
    after_ns = now_ns();
    if (after_ns - before_ns > SHORTEST_INTERRUPT_NS)
      atomic_fetch_add(&experiment->reply_ns, after_ns - before_ns);
  }
  return NULL;
}

static void *time_membarrier(void *argument) {
  struct experiment *experiment = argument;
  while (!atomic_load(&experiment->turn))
    ;
  for (size_t i = 0; i < SAMPLES; i++) {
    uint64_t lost_before_ns = atomic_load(&experiment->reply_ns);
    for (size_t fence = 0; fence < FENCES; fence++) {
      uint64_t start_ns = now_ns();
      syscall(SYS_membarrier, MEMBARRIER_CMD_PRIVATE_EXPEDITED, 0, 0);
      uint64_t elapsed_ns = now_ns() - start_ns;
      experiment->first[i] += elapsed_ns;
      /* Lets the partner return from one interrupt before the next. */
      while (now_ns() < start_ns + 3 * elapsed_ns)
        ;
    }
    experiment->first[i] /= FENCES;
    experiment->second[i] = (atomic_load(&experiment->reply_ns) - lost_before_ns) / FENCES;
  }
  return NULL;
}

static bool start_on(int cpu, pthread_t *thread, role *body, struct experiment *experiment) {
  cpu_set_t only;
  CPU_ZERO(&only);
  CPU_SET(cpu, &only);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  bool started = pthread_attr_setaffinity_np(&attributes, sizeof only, &only) == 0 &&
                 pthread_create(thread, &attributes, body, experiment) == 0;
  pthread_attr_destroy(&attributes);
  return started;
}

/* Gives the medians of the experiment's two rows of samples. */
static bool measure(int prober_cpu, role *prober, int partner_cpu, role *partner,
                    uint64_t medians[2]) {
  struct experiment experiment = {0};
  pthread_t prober_thread, partner_thread;
  if (!start_on(partner_cpu, &partner_thread, partner, &experiment))
    return false;
  bool started = start_on(prober_cpu, &prober_thread, prober, &experiment);
  if (started)
    pthread_join(prober_thread, NULL);
  atomic_store(&experiment.over, true);
  wake_partner(&experiment);
  pthread_join(partner_thread, NULL);
  medians[0] = median(experiment.first);
  medians[1] = median(experiment.second);
  return started;
}

static long topology_id(int cpu, const char *name, long fallback) {
  char path[128], text[32];
  snprintf(path, sizeof path, "/sys/devices/system/cpu/cpu%d/topology/%s", cpu, name);
  FILE *file = fopen(path, "re");
  if (!file)
    return fallback;
  long id = fgets(text, sizeof text, file) ? strtol(text, NULL, 10) : fallback;
  fclose(file);
  return id;
}

struct cpus {
  int cpu[CPU_SETSIZE];
  size_t count;
};

/* Returns the prober's processor, and sorts the usable ones of other cores by their socket. */
static int list_cpus(struct cpus *near, struct cpus *far) {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) != 0)
    return -1;
  int home = -1;
  for (int cpu = 0; cpu < CPU_SETSIZE; cpu++) {
    if (!CPU_ISSET(cpu, &allowed))
      continue;
    if (home < 0)
      home = cpu;
    if (topology_id(cpu, "physical_package_id", 0) != topology_id(home, "physical_package_id", 0))
      far->cpu[far->count++] = cpu;
    else if (topology_id(cpu, "core_id", cpu) != topology_id(home, "core_id", home))
      near->cpu[near->count++] = cpu;
  }
  return home;
}

static void record(struct hh_calibration *calibration, enum hh_cost cost, uint64_t ns) {
  calibration->costs.ns[cost] = ns;
  calibration->not_measured[cost] = NULL;
}

/* The mean over partners spread across the list, since not all cores are equally far away. */
static void measure_line(struct hh_calibration *calibration, enum hh_cost cost, int home,
                         const struct cpus *partners) {
  size_t count = partners->count < MOST_PARTNERS ? partners->count : MOST_PARTNERS;
  uint64_t sum_ns = 0, medians[2];
  for (size_t i = 0; i < count; i++) {
    if (!measure(home, time_line, partners->cpu[i * partners->count / count], return_line, medians))
      return;
    sum_ns += medians[0];
  }
  if (count)
    record(calibration, cost, sum_ns / count);
}

struct hh_calibration hh_calibrate(void) {
  struct hh_calibration calibration = {.costs = hh_default_costs()};
  struct cpus near = {0}, far = {0};
  int home = list_cpus(&near, &far);
  bool has_partner = near.count || far.count;
  for (size_t i = 0; i < HH_COST_KINDS; i++)
    calibration.not_measured[i] =
        has_partner ? "a pinned thread could not be started" : "this process may use only one core";
  if (!has_partner)
    return calibration;
  if (!near.count)
    calibration.not_measured[HH_COST_LINE] = "this process may use only one core of its socket";
  if (!far.count)
    calibration.not_measured[HH_COST_REMOTE_LINE] = "this process may use only one socket";
  measure_line(&calibration, HH_COST_LINE, home, &near);
  measure_line(&calibration, HH_COST_REMOTE_LINE, home, &far);

  int partner = near.count ? near.cpu[0] : far.cpu[0];
  uint64_t medians[2];
  if (measure(home, time_wake, partner, sleep_and_reply, medians)) {
    record(&calibration, HH_COST_WAKE, medians[0]);
    record(&calibration, HH_COST_WAKE_CALL, medians[1]);
  }
  if (syscall(SYS_membarrier, MEMBARRIER_CMD_REGISTER_PRIVATE_EXPEDITED, 0, 0) != 0) {
    calibration.not_measured[HH_COST_MEMBARRIER] = calibration.not_measured[HH_COST_INTERRUPT] =
        "the kernel refuses membarrier";
  } else if (measure(home, time_membarrier, partner, watch_interrupts, medians)) {
    record(&calibration, HH_COST_MEMBARRIER, medians[0]);
    record(&calibration, HH_COST_INTERRUPT, medians[1]);
  }
  return calibration;
}
