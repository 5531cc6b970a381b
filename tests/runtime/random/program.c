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
  atomic_bool started;
  struct model *result;
};

struct loop {
  const struct random_task *parent;
  uint64_t seed;
  uint32_t steps_each;
  uint8_t visits[MAX_LOOP_LENGTH];
};

static void run_steps(struct random_task *task);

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
  struct random_task task = {{branch->seed}, branch->parent, branch->steps, {{0}}};
  ROOT_REGISTERS(task);
  for (uint32_t i = 0; i < REGISTERS; i++)
    task.registers[i] = branch->parent->registers[i];
  if (branch->awaited)
    invite_thief(branch->awaited);
  run_steps(&task);
  struct value result = *any_register(&task);
  branch->result = result.model;
  return result.ref;
}

/* The result looks like anything but a reference, which a collector must leave alone. */
static uint64_t run_word_branch(void *env) {
  run_branch(env);
  return ((struct branch *)env)->seed;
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
  if (rng_one_in(&task->rng, 4)) {
    hh_word_pair results = hh_par_words(run_word_branch, &left, run_word_branch, &right);
    CHECK(results.left == left.seed && results.right == right.seed);
  } else {
    hh_ref_pair results = hh_par(run_branch, &left, run_branch, &right);
    CHECK(!results.left == !left.result && !results.right == !right.result);
    *any_register(task) = (struct value){results.left, left.result};
    *any_register(task) = (struct value){results.right, right.result};
  }
  CHECK(atomic_load(&left.started) && atomic_load(&right.started));
}

static void run_iterations(size_t begin, size_t end, void *env) {
  struct loop *loop = env;
  for (size_t i = begin; i < end; i++) {
    loop->visits[i]++;
    run_branch(&(struct branch){
        .parent = loop->parent, .seed = loop->seed + i, .steps = loop->steps_each});
  }
}

static void step_parallel_for(struct random_task *task) {
  uint32_t length = 1 + rng_below(&task->rng, MAX_LOOP_LENGTH);
  struct loop loop = {.parent = task, .seed = rng_next(&task->rng)};
  loop.steps_each = take_steps(task) / length;
  hh_parallel_for(0, length, 1 + rng_below(&task->rng, 2), run_iterations, &loop);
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
  uint32_t percent;
} steps[] = {
    {step_new_record, 13},
    {step_new_array, 6},
    {step_new_hub, 3},
    {step_new_chain, 1},
    {step_make_garbage, 1},
    {step_new_ballast, 1},
    {step_walk, 13},
    {step_write_ref, 16},
    {step_cas_ref, 7},
    {step_write_data, 11},
    {step_compare_identity, 4},
    {step_use_hub, 12},
    {step_drop, 1},
    {step_fork, 8},
    {step_parallel_for, 1},
    {step_reach_safepoint, 2},
};

static void run_steps(struct random_task *task) {
  while (task->steps_left > 0) {
    task->steps_left--;
    uint32_t draw = rng_below(&task->rng, 100), step = 0;
    for (; step + 1 < COUNT(steps) && draw >= steps[step].percent; step++)
      draw -= steps[step].percent;
    steps[step].run(task);
  }
}

void run_random_program(uint64_t seed) {
  struct random_task task = {.rng = {seed}};
  ROOT_REGISTERS(task);
  task.steps_left =
      50 + rng_below(&task.rng, rng_one_in(&task.rng, 16) ? LONG_PROGRAM_STEPS : USUAL_STEPS);
  /* A root of its own keeps this hub, and so much of what the tasks publish, for the comparison. */
  struct value hub = task.registers[0] = hub_new(0);
  HH_ROOTS(&hub.ref);
  run_steps(&task);
  if (rng_one_in(&task.rng, 2))
    hh_collect();
  struct value roots[REGISTERS + 1] = {hub};
  for (uint32_t i = 0; i < REGISTERS; i++)
    roots[i + 1] = task.registers[i];
  compare_reachable(roots, COUNT(roots));
  model_forget_all();
}
