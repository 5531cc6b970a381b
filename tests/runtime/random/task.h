/* A task of a random program: a few rooted registers, and steps drawn from its own generator. */
#ifndef RANDOM_TASK_H
#define RANDOM_TASK_H

#include "model.h"
#include "rng.h"

#define REGISTERS 6

struct random_task {
  struct rng rng;
  const struct random_task *parent;
  uint32_t steps_left; /* its own and its descendants' */
  struct value registers[REGISTERS];
};

static inline struct value *any_register(struct random_task *task) {
  return &task->registers[rng_below(&task->rng, REGISTERS)];
}

/* One of this task's registers or, one time in three, an ancestor's. */
static inline struct value any_value(struct random_task *task) {
  const struct random_task *owner = task;
  if (rng_one_in(&task->rng, 3))
    do
      owner = owner->parent ? owner->parent : owner;
    while (rng_one_in(&task->rng, 2));
  return owner->registers[rng_below(&task->rng, REGISTERS)];
}

/* allocate.c */
void step_new_record(struct random_task *task);
void step_new_array(struct random_task *task);
void step_new_hub(struct random_task *task);
void step_new_chain(struct random_task *task);
void step_new_ballast(struct random_task *task);
void step_make_garbage(struct random_task *task);

/* access.c */
void step_walk(struct random_task *task);
void step_write_ref(struct random_task *task);
void step_cas_ref(struct random_task *task);
void step_write_data(struct random_task *task);
void step_compare_identity(struct random_task *task);
void step_use_hub(struct random_task *task);

/* program.c: generates, runs and checks one program, inside a run. */
void run_random_program(uint64_t seed);

#endif
