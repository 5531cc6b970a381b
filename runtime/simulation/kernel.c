/* The kernel's services, in virtual time. A sleeping worker costs the host nothing. */
#include "exploration.h"
#include "report.h"
#include "stopwatch.h"
#include "timeline.h"

#include <stdatomic.h>

/* A system call acts on other workers, and so waits until all have reached its time. */
static void enter_kernel(void) {
  enter_simulator();
  if (is_exploring())
    take_step(SYNCHRONISING_STEP);
  else
    await_turn();
}

void simulate_futex_wait(_Atomic uint32_t *word, uint32_t expected) {
  enter_kernel();
  if (atomic_load(word) == expected) {
    self->state = WORKER_ASLEEP;
    self->futex = word;
    machine.waiting_awake -= is_waiting(self->activity);
    leave_processor();
  }
  leave_simulator();
}

void simulate_futex_wake(_Atomic uint32_t *word) {
  enter_kernel();
  for (uint32_t i = 0; i < machine.worker_count; i++) {
    struct virtual_worker *sleeper = &machine.workers[i];
    if (sleeper->state != WORKER_ASLEEP || sleeper->futex != word)
      continue;
    if (!is_exploring()) {
      sleep_until(sleeper, self->clock_ns + cost_of(HH_COST_WAKE));
      lose_time(self, cost_of(HH_COST_WAKE_CALL), HH_TIME_LOCK, "waking sleepers");
    }
    machine.waiting_awake += is_waiting(sleeper->activity);
    make_ready(sleeper);
  }
  leave_simulator();
}

void simulate_sleep(uint64_t ns) {
  enter_simulator();
  if (is_exploring()) {
    take_waiting_step(ns);
  } else {
    sleep_until(self, self->clock_ns + (double)ns);
    await_turn();
  }
  leave_simulator();
}

void simulate_membarrier(void) {
  if (!self)
    return;
  enter_kernel();
  /* Every queued worker loses the same time, so the queue stays in order. */
  for (uint32_t i = 0; i < machine.worker_count && !is_exploring(); i++) {
    struct virtual_worker *worker = &machine.workers[i];
    if (worker == self)
      lose_time(worker, cost_of(HH_COST_MEMBARRIER), HH_TIME_LOCK, "membarrier");
    else if (worker->state == WORKER_READY)
      lose_time(worker, cost_of(HH_COST_INTERRUPT), HH_TIME_LOCK, "membarrier's interrupts");
  }
  leave_simulator();
}

uint64_t simulate_clock(void) {
  enter_simulator();
  uint64_t now_ns = machine.start_ns + (uint64_t)self->clock_ns;
  leave_simulator();
  return now_ns;
}

uint64_t hh_simulated_ns(void) {
  return self ? simulate_clock() : host_ns();
}
