/* The control flow of a random program: forks, loops, and the choice of the next step. */
#include <sched.h>

#include "../support/check.h"
#include "../support/system.h"
#include "compare.h"
#include "hub.h"
#include "task.h"

#define USUAL_STEPS 600
#define LONG_PROGRAM_STEPS 6000
#define MAX_LOOP_LENGTH 12

struct branch {
  const struct random_task *parent;
  uint64_t seed;
  uint32_t steps;
  const struct branch *awaited; /* a sibling that gets a chance to be stolen first */
  struct value *gift;           /* a root of the parent, which a left half takes and clears */
  const struct value *hub;      /* for whose podium the two halves race */
  atomic_bool started;
  struct model *result;
  uint64_t word_result;
};

struct loop {
  const struct random_task *parent;
  uint64_t seed;
  uint32_t steps_each;
  size_t first;
  uint8_t visits[MAX_LOOP_LENGTH];
};

#define ROOT_REGISTERS(task)                                                                       \
  HH_ROOTS(&(task).registers[0].ref, &(task).registers[1].ref, &(task).registers[2].ref,           \
           &(task).registers[3].ref, &(task).registers[4].ref, &(task).registers[5].ref)
_Static_assert(REGISTERS == 6, "ROOT_REGISTERS names each register");

/* Bounded, because no worker may be free. */
static void invite_thief(const struct branch *sibling) {
  for (uint32_t tries = 0; tries < 4 && hh_worker_count() > 1; tries++) {
    if (atomic_load_explicit(&sibling->started, memory_order_relaxed))
      return;
    hh_poll();
    sched_yield();
  }
}

static hh_ref run_branch(void *env) {
  struct branch *branch = env;
  CHECK(!atomic_exchange_explicit(&branch->started, true, memory_order_relaxed));
  const struct random_task *parent = branch->parent;
  struct random_task task = {.rng = {branch->seed},
                             .parent = parent,
                             .steps_left = branch->steps,
                             .frames_below = parent->frames_below + parent->frame_count,
                             .ballast_words = parent->ballast_words};
  ROOT_REGISTERS(task);
  for (uint32_t i = 0; i < REGISTERS; i++)
    task.registers[i] = parent->registers[i];
  if (branch->awaited)
    invite_thief(branch->awaited);
  if (branch->hub)
    run_contestant(&task, branch->hub);
  if (branch->gift) {
    run_steps(&task, rng_below(&task.rng, task.steps_left));
    *any_register(&task) = *branch->gift;
    *branch->gift = (struct value){0};
  }
  run_steps(&task, UINT32_MAX);
  for (uint32_t i = 0; i < REGISTERS; i++)
    compare_ends(task.registers[i]);
  struct value result = *any_register(&task);
  branch->result = result.model;
  return result.ref;
}

/* A collector must leave the result alone, even if it looks like a reference. */
static uint64_t run_word_branch(void *env) {
  struct branch *branch = env;
  uintptr_t address = (uintptr_t)run_branch(branch);
  branch->word_result = branch->seed % 2 ? branch->seed : address;
  return branch->word_result;
}

static uint32_t take_steps(struct random_task *task) {
  uint32_t steps = rng_below(&task->rng, task->steps_left * 3 / 4);
  task->steps_left -= steps;
  return steps;
}

static void step_fork(struct random_task *task) {
  struct branch left = {.parent = task}, right = {.parent = task};
  struct branch *branches[] = {&left, &right};
  uint32_t first = rng_below(&task->rng, 2);
  for (uint32_t i = 0; i < 2; i++) {
    branches[i ^ first]->seed = rng_next(&task->rng);
    branches[i ^ first]->steps = take_steps(task);
  }
  left.awaited = rng_one_in(&task->rng, 3) ? &right : NULL;
  struct value hub = find_value(task, is_hub), gift = {0};
  HH_ROOTS(&hub.ref, &gift.ref);
  if (hub.model && rng_one_in(&task->rng, 6)) {
    left.hub = right.hub = &hub;
    left.awaited = &right;
  }
  if (rng_one_in(&task->rng, 4)) {
    swap_values(&gift, any_register(task));
    left.gift = &gift;
  }
  if (rng_one_in(&task->rng, 4)) {
    hh_word_pair results = hh_par_words(run_word_branch, &left, run_word_branch, &right);
    CHECK(results.left == left.word_result && results.right == right.word_result);
  } else {
    hh_ref_pair results = hh_par(run_branch, &left, run_branch, &right);
    CHECK(!results.left == !left.result && !results.right == !right.result);
    *any_register(task) = (struct value){results.left, left.result};
    *any_register(task) = (struct value){results.right, right.result};
  }
  CHECK(atomic_load(&left.started) && atomic_load(&right.started) && !gift.ref);
}

static void run_iterations(size_t begin, size_t end, void *env) {
  struct loop *loop = env;
  for (size_t i = begin; i < end; i++) {
    loop->visits[i - loop->first]++;
    run_branch(&(struct branch){
        .parent = loop->parent, .seed = loop->seed + i, .steps = loop->steps_each});
  }
}

static void step_parallel_for(struct random_task *task) {
  uint32_t length = rng_below(&task->rng, MAX_LOOP_LENGTH + 1);
  struct loop loop = {.parent = task, .seed = rng_next(&task->rng)};
  loop.steps_each = length ? take_steps(task) / length : 0;
  loop.first = rng_one_in(&task->rng, 4) ? SIZE_MAX - length : 0;
  hh_parallel_for(loop.first, loop.first + length, 1 + rng_below(&task->rng, 2), run_iterations,
                  &loop);
  for (uint32_t i = 0; i < length; i++)
    CHECK_EQUAL(loop.visits[i], 1);
}

static void step_drop(struct random_task *task) {
  *any_register(task) = (struct value){0};
}

static void step_reach_safepoint(struct random_task *task) {
  if (rng_one_in(&task->rng, 4))
    hh_collect();
  else
    hh_poll();
}

static const struct {
  void (*run)(struct random_task *task);
  uint32_t per_mille;
} steps[] = {
    {step_new_record, 110},
    {step_new_array, 55},
    {step_new_hub, 25},
    {step_new_chain, 10},
    {step_new_brood, 8},
    {step_make_garbage, 12},
    {step_new_ballast, 8},
    {step_walk, 110},
    {step_write_ref, 125},
    {step_cas_ref, 55},
    {step_move_refs, 20},
    {step_write_data, 70},
    {step_use_view, 25},
    {step_use_plain_data, 60},
    {step_compare_identity, 30},
    {step_use_hub, 105},
    {step_recurse, 10},
    {step_swap_with_frame, 35},
    {step_root_again, 10},
    {step_drop, 10},
    {step_fork, 77},
    {step_parallel_for, 10},
    {step_reach_safepoint, 20},
};

void run_steps(struct random_task *task, uint32_t most) {
  for (; most > 0 && task->steps_left > 0; most--) {
    task->steps_left--;
    uint32_t draw = rng_below(&task->rng, 1000), step = 0;
    for (; step + 1 < COUNT(steps) && draw >= steps[step].per_mille; step++)
      draw -= steps[step].per_mille;
    steps[step].run(task);
  }
}

void run_random_program(uint64_t seed, size_t heap_limit) {
  struct random_task task = {.rng = {seed}};
  task.ballast_words = (uint32_t)((heap_limit ? heap_limit / 128 : 3 * MIB) / 8);
  if (CHECKING || INSTRUMENTED)
    task.ballast_words = 2000;
  ROOT_REGISTERS(task);
  task.steps_left =
      50 + rng_below(&task.rng, rng_one_in(&task.rng, 16) ? LONG_PROGRAM_STEPS : USUAL_STEPS);
  /* A root of its own keeps this hub, and so much of what the tasks publish, for the comparison. */
  struct value hub = task.registers[0] = hub_new(0);
  HH_ROOTS(&hub.ref);
  run_steps(&task, UINT32_MAX);
  if (rng_one_in(&task.rng, 2))
    hh_collect();
  struct value roots[REGISTERS + 1] = {hub};
  for (uint32_t i = 0; i < REGISTERS; i++)
    roots[i + 1] = task.registers[i];
  compare_reachable(roots, COUNT(roots));
  model_forget_all();
}
