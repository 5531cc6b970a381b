/* The operands of a step. */
#include "task.h"

struct frame *any_frame(struct random_task *task, const struct random_task *owner) {
  struct frame *frame = owner->frames;
  for (uint32_t calls = any_index(task, owner->frame_count); calls > 0; calls--)
    frame = frame->caller;
  return frame;
}

const struct value *any_root(struct random_task *task) {
  const struct random_task *owner = task;
  if (rng_one_in(&task->rng, 3))
    do
      owner = owner->parent ? owner->parent : owner;
    while (rng_one_in(&task->rng, 2));
  if (owner->frames && rng_one_in(&task->rng, 8))
    return &any_frame(task, owner)->value;
  return &owner->registers[rng_below(&task->rng, REGISTERS)];
}

struct value any_value(struct random_task *task) {
  return *any_root(task);
}

struct value find_value(struct random_task *task, bool (*suits)(const struct model *model)) {
  for (uint32_t tries = 0; tries < 8; tries++) {
    struct value value = any_value(task);
    if (value.model && suits(value.model))
      return value;
  }
  return (struct value){0};
}

uint32_t any_index(struct random_task *task, uint32_t length) {
  if (rng_one_in(&task->rng, 2))
    return rng_one_in(&task->rng, 2) ? 0 : length - 1;
  return rng_below(&task->rng, length);
}

uint64_t any_word(struct random_task *task) {
  uint64_t word = rng_next(&task->rng);
  return word % 8 ? word : (uintptr_t)task->registers[word / 8 % REGISTERS].ref;
}
