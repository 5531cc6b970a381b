#include "process_usage.h"

#include "support/support.h"

#include <fcntl.h>
#include <hiheap.h>
#include <pthread.h>
#include <stdio.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

void resident_reset_peak(void) {
  int file = open("/proc/self/clear_refs", O_WRONLY | O_CLOEXEC);
  if (file < 0 || !lab_write_all(file, "5", 1))
    fputs("peak RSS includes the set-up, as /proc/self/clear_refs cannot be written\n", stderr);
  if (file >= 0)
    close(file);
}

uint64_t resident_peak_bytes(void) {
  /* getrusage comes second: its figure survives exec, so it is at least that of our parent. */
  const char *status = lab_read_fact("/proc/self/status");
  uint64_t kibibytes = 0;
  if (status && lab_find_number(status, "VmHWM:", &kibibytes))
    return kibibytes * 1024;
  struct rusage usage = {0};
  getrusage(RUSAGE_SELF, &usage);
  return (uint64_t)usage.ru_maxrss * 1024;
}

static clockid_t worker_clocks[HH_MAX_WORKERS];

void process_usage_attach(uint32_t worker) {
  if (pthread_getcpuclockid(pthread_self(), &worker_clocks[worker]) != 0)
    worker_clocks[worker] = CLOCK_THREAD_CPUTIME_ID;
}

/* The process's clock lags by up to a timer tick for each other thread that is running. Reading a
 * thread's own clock makes the kernel bring its share up to date. */
struct process_usage process_usage_now(uint32_t workers) {
  struct timespec time = {0};
  for (uint32_t i = 0; i < workers; i++)
    clock_gettime(worker_clocks[i], &time);
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
  struct rusage usage = {0};
  getrusage(RUSAGE_SELF, &usage);
  return (struct process_usage){(uint64_t)time.tv_sec * 1000000000 + (uint64_t)time.tv_nsec,
                                (uint64_t)usage.ru_minflt + (uint64_t)usage.ru_majflt};
}

static uint64_t bytes_after(const char *text, const char *key) {
  uint64_t kibibytes = 0;
  return text && lab_find_number(text, key, &kibibytes) ? kibibytes * 1024 : HH_NOT_MEASURED;
}

struct page_use page_use_now(void) {
  const char *totals = lab_read_fact("/proc/self/smaps_rollup");
  return (struct page_use){bytes_after(totals, "Anonymous:"),
                           bytes_after(totals, "AnonHugePages:")};
}
