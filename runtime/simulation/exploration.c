/* Probabilistic concurrency testing (PCT: Burckhardt, Kothari, Musuvathi and Nagarakatte, ASPLOS
 * 2010). Workers get random priorities, the ready one with the highest runs, and at random steps
 * the running worker drops to the lowest. Two things differ from that paper:
 * - The length of a run is not known, so such preemptions recur, at a mean distance that the seed
 *   chooses.
 * - A spinning worker must drop to the lowest priority too, which would soon let a preempted one
 *   run again. So a preempted worker is also held back for a random number of steps.
 *
 * Time is a count of steps. Nothing depends on the host, so a seed always gives the same run. Every
 * schedule is sequentially consistent; tests/models covers store buffers. */
#include "exploration.h"

static struct {
  uint64_t random_state;
  uint64_t steps, clock_ns, step_ns;
  uint64_t mean_distance;
  int64_t distance_left;
  uint64_t next_choice; /* the step at which a worker of higher priority may become able to run */
  int64_t lowest_priority;
} schedule;

/* SplitMix64. */
static uint64_t random_below(uint64_t bound) {
  uint64_t bits = schedule.random_state += UINT64_C(0x9e3779b97f4a7c15);
  bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
  bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
  return (bits ^ bits >> 31) % bound;
}

/* Each order of magnitude is equally likely. */
static uint64_t random_magnitude(uint64_t least_bits, uint64_t most_bits) {
  uint64_t power = UINT64_C(1) << (least_bits + random_below(most_bits - least_bits));
  return power + random_below(power);
}

static void choose_next_preemption(void) {
  schedule.distance_left = (int64_t)random_below(2 * schedule.mean_distance);
}

void start_exploration(void) {
  schedule.random_state = machine.seed;
  schedule.steps = schedule.clock_ns = schedule.next_choice = 0;
  schedule.lowest_priority = 0;
  /* Slow steps make workers fall asleep sooner, and pauses time out. */
  schedule.step_ns = random_magnitude(4, 13);
  schedule.mean_distance = random_magnitude(4, 12);
  choose_next_preemption();
  for (uint32_t i = 0; i < machine.worker_count; i++)
    machine.workers[i].priority = (int64_t)random_below(INT32_MAX);
}

void reconsider_priorities(void) {
  schedule.next_choice = 0;
}

struct virtual_worker *most_urgent_worker(void) {
  struct virtual_worker *best = NULL, *held = NULL;
  for (uint32_t i = 0; i < machine.worker_count; i++) {
    struct virtual_worker *worker = &machine.workers[i];
    if (worker->state != WORKER_READY)
      continue;
    if (worker->held_until > schedule.steps)
      held = !held || worker->held_until < held->held_until ? worker : held;
    else if (!best || worker->priority > best->priority)
      best = worker;
  }
  schedule.next_choice = held ? held->held_until : UINT64_MAX;
  if (best || !held)
    return best;
  held->held_until = 0;
  return held;
}

static void advance(uint64_t ns) {
  schedule.steps++;
  schedule.clock_ns += ns;
  self->clock_ns = (double)schedule.clock_ns;
}

static void drop_priority(uint64_t held_steps) {
  self->priority = --schedule.lowest_priority;
  self->held_until = schedule.steps + held_steps;
  switch_to(most_urgent_worker());
}

void take_preempted_step(void) {
  advance(schedule.step_ns);
  drop_priority(random_magnitude(0, 11));
}

void take_waiting_step(uint64_t ns) {
  advance(schedule.step_ns + ns);
  drop_priority(0);
}

void take_step(enum step_weight weight) {
  schedule.distance_left -= weight;
  if (schedule.distance_left < 0) {
    choose_next_preemption();
    take_preempted_step();
    return;
  }
  advance(schedule.step_ns);
  if (schedule.steps >= schedule.next_choice)
    switch_to(most_urgent_worker());
}
