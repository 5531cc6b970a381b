/* The steps that build tall stacks of roots, and assign to roots far down in them. */
#include "../support/system.h"
#include "compare.h"
#include "task.h"

/* Over a task and its ancestors, which may all share one stack. */
#define MOST_FRAMES (CHECKING || INSTRUMENTED ? 300 : 2500)

/* Steps run on the way down, at the bottom and on the way up, so that collections find the stack at
 * every height, with old references under new ones and new ones under old. */
static void recurse(struct random_task *task, uint32_t calls, uint32_t step_odds) {
  struct frame frame = {any_value(task), task->frames};
  HH_ROOTS(&frame.value.ref);
  task->frames = &frame;
  task->frame_count++;
  run_steps(task, rng_one_in(&task->rng, step_odds));
  if (calls > 1)
    recurse(task, calls - 1, step_odds);
  else
    run_steps(task, rng_below(&task->rng, 60));
  run_steps(task, rng_one_in(&task->rng, step_odds));
  compare_ends(frame.value);
  if (rng_one_in(&task->rng, step_odds))
    *any_register(task) = frame.value;
  task->frames = frame.caller;
  task->frame_count--;
}

void step_recurse(struct random_task *task) {
  uint32_t used = task->frames_below + task->frame_count;
  if (used >= MOST_FRAMES)
    return;
  uint32_t room = MOST_FRAMES - used;
  uint32_t calls = 1 + rng_below(&task->rng, rng_one_in(&task->rng, 4) ? room / 2 : 20);
  recurse(task, calls, 1 + calls / 12);
}

/* A callee assigns to a caller's root, through a pointer. */
void step_swap_with_frame(struct random_task *task) {
  if (task->frames)
    swap_values(&any_frame(task, task)->value, any_register(task));
}

/* As a function does that roots whatever variables it is given: they are roots already, may be the
 * same one, and may be an ancestor's. */
void step_root_again(struct random_task *task) {
  struct value *own = any_register(task);
  const struct value *any = any_root(task);
  HH_ROOTS(&own->ref, (hh_ref *)&any->ref, &own->ref);
  run_steps(task, rng_below(&task->rng, 40));
  compare_ends(*own);
  compare_ends(*any);
}
