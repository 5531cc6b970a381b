/* The services of the kernel that sync.h offers. */
#include "sync.h"

#include <limits.h>
#include <linux/futex.h>
#include <linux/membarrier.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

void futex_wait(_Atomic uint32_t *word, uint32_t expected) {
  if (SIMULATED && is_simulated_worker())
    simulate_futex_wait(word, expected);
  else
    syscall(SYS_futex, word, FUTEX_WAIT_PRIVATE, expected, NULL, NULL, 0);
}

void futex_wake_all(_Atomic uint32_t *word) {
  if (SIMULATED && is_simulated_worker())
    simulate_futex_wake(word);
  else
    syscall(SYS_futex, word, FUTEX_WAKE_PRIVATE, INT_MAX, NULL, NULL, 0);
}

void sleep_for(uint32_t microseconds) {
  if (SIMULATED && is_simulated_worker())
    simulate_sleep(UINT64_C(1000) * microseconds);
  else
    usleep(microseconds);
}

bool register_fences(void) {
  if (SIMULATED)
    return true;
  return syscall(SYS_membarrier, MEMBARRIER_CMD_REGISTER_PRIVATE_EXPEDITED, 0, 0) == 0 &&
         fence_all_workers();
}

bool fence_all_workers(void) {
  if (SIMULATED) {
    simulate_membarrier();
    return true;
  }
  return syscall(SYS_membarrier, MEMBARRIER_CMD_PRIVATE_EXPEDITED, 0, 0) == 0;
}

uint64_t monotonic_ns(void) {
  if (SIMULATED && is_simulated_worker())
    return simulate_clock();
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (uint64_t)now.tv_sec * 1000000000U + (uint64_t)now.tv_nsec;
}
