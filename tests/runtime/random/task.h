/* A task of a random program: a few rooted registers, and steps drawn from its own generator.
 * Between them, the steps use every freedom that hiheap.h and docs/api.md give a program. */
#ifndef RANDOM_TASK_H
#define RANDOM_TASK_H

#include "model.h"
#include "rng.h"

#define REGISTERS 6

/* One call of a recursion, with one root. */
struct frame {
  struct value value;
  struct frame *caller;
};

struct random_task {
  struct rng rng;
  const struct random_task *parent;
  uint32_t steps_left; /* its own and its descendants' */
  uint32_t ballast_words;
  struct frame *frames;               /* the newest */
  uint32_t frame_count, frames_below; /* its own, and its ancestors' */
  struct value registers[REGISTERS];
};

static inline void swap_values(struct value *a, struct value *b) {
  struct value first = *a;
  *a = *b;
  *b = first;
}

static inline struct value *any_register(struct random_task *task) {
  return &task->registers[rng_below(&task->rng, REGISTERS)];
}

/* choose.c */
/* One of this task's roots or, one time in three, an ancestor's. */
const struct value *any_root(struct random_task *task);
struct value any_value(struct random_task *task);
/* A null value if a few tries find none that suits. */
struct value find_value(struct random_task *task, bool (*suits)(const struct model *model));
/* One of the frames of `owner`, which must have some. */
struct frame *any_frame(struct random_task *task, const struct random_task *owner);
/* Favours the two ends, so that tasks meet in large objects too. */
uint32_t any_index(struct random_task *task, uint32_t length);
/* Now and then, the address of an object. */
uint64_t any_word(struct random_task *task);

/* allocate.c */
void step_new_record(struct random_task *task);
void step_new_array(struct random_task *task);
void step_new_hub(struct random_task *task);
void step_new_chain(struct random_task *task);
void step_new_brood(struct random_task *task);
void step_new_ballast(struct random_task *task);
void step_make_garbage(struct random_task *task);
/* Races new objects for the podium of `hub`, a root, and keeps some losers in registers. */
void run_contestant(struct random_task *task, const struct value *hub);

/* references.c: only step_use_hub may collect. */
void step_walk(struct random_task *task);
void step_write_ref(struct random_task *task);
void step_cas_ref(struct random_task *task);
void step_move_refs(struct random_task *task);
void step_compare_identity(struct random_task *task);
void step_use_hub(struct random_task *task);
/* Stores `target` in some object, if one suits. */
void store_somewhere(struct random_task *task, struct value target);
/* Offers `desired` to a compare-and-swap that is sure to fail, if an object suits. */
void lose_swap(struct random_task *task, struct value desired);

/* data.c: none collects. */
void step_write_data(struct random_task *task);
void step_use_view(struct random_task *task);
void step_use_plain_data(struct random_task *task);
/* Tries to swap an object that has words onto the hub's podium. True if it tried, and lost. */
bool enter_race(struct random_task *task, struct value hub, struct value object);

/* roots.c */
void step_recurse(struct random_task *task);
void step_swap_with_frame(struct random_task *task);
void step_root_again(struct random_task *task);

/* program.c */
void run_steps(struct random_task *task, uint32_t most);
/* Generates, runs and checks one program, inside a run. A `heap_limit` of 0 is none. */
void run_random_program(uint64_t seed, size_t heap_limit);

#endif
