/* The steps that allocate. */
#include "../support/system.h"
#include "hub.h"
#include "task.h"

#define MAX_RECORD_REFS 4

static hh_mutability any_mutability(struct random_task *task) {
  return rng_one_in(&task->rng, 3) ? HH_IMMUTABLE : HH_MUTABLE;
}

/* Mostly small; else on either side of the size at which an object gets its own chunk, or above. */
static uint32_t any_length(struct random_task *task) {
  if (!rng_one_in(&task->rng, 8))
    return rng_below(&task->rng, 7);
  if (rng_one_in(&task->rng, 2))
    return HH_LARGE_FIELDS - 2 + rng_below(&task->rng, 4);
  return rng_below(&task->rng, rng_one_in(&task->rng, 8) ? 5000 : 2 * HH_LARGE_FIELDS);
}

static void fill_words(struct random_task *task, struct value object) {
  uint64_t *data = hh_data(object.ref);
  for (uint32_t i = object.model->refs; i < object.model->refs + object.model->words; i++)
    data[i] = object.model->fields[i].word = rng_next(&task->rng);
}

static struct value new_record(struct random_task *task, const struct value *targets, uint32_t refs,
                               uint32_t words) {
  struct model *model = model_new(RECORD, any_mutability(task), refs, words);
  hh_ref initial[MAX_RECORD_REFS];
  for (uint32_t i = 0; i < refs; i++) {
    initial[i] = targets[i].ref;
    model->fields[i].target = targets[i].model;
  }
  struct value record = {hh_new_record(model->mutability, refs, initial, words), model};
  fill_words(task, record);
  return record;
}

void step_new_record(struct random_task *task) {
  struct value targets[MAX_RECORD_REFS];
  for (uint32_t i = 0; i < MAX_RECORD_REFS; i++)
    targets[i] = any_value(task);
  uint32_t refs = rng_below(&task->rng, MAX_RECORD_REFS + 1);
  struct value record = new_record(task, targets, refs, any_length(task));
  *any_register(task) = record;
}

static struct value new_ref_array(struct random_task *task, uint32_t length) {
  struct model *model = model_new(REF_ARRAY, any_mutability(task), length, 0);
  struct value array = {hh_new_ref_array(model->mutability, length), model};
  for (uint32_t i = 0; i < length; i += 1 + rng_below(&task->rng, 2 + length / 8)) {
    struct value target = rng_one_in(&task->rng, 8) ? array : any_value(task);
    hh_init_ref(array.ref, i, target.ref);
    model->fields[i].target = target.model;
  }
  return array;
}

static struct value new_word_array(struct random_task *task, uint32_t length) {
  struct model *model = model_new(WORD_ARRAY, any_mutability(task), 0, length);
  struct value array = {hh_new_word_array(model->mutability, length), model};
  fill_words(task, array);
  return array;
}

void step_new_array(struct random_task *task) {
  uint32_t length = any_length(task);
  struct value array =
      rng_one_in(&task->rng, 3) ? new_word_array(task, length) : new_ref_array(task, length);
  *any_register(task) = array;
}

void step_new_hub(struct random_task *task) {
  struct value hub = hub_new(any_length(task));
  *any_register(task) = hub;
}

/* Long enough to span chunks, and to keep a promotion going while others meet it. */
void step_new_chain(struct random_task *task) {
  struct value *head = any_register(task);
  for (uint32_t cells = rng_below(&task->rng, 40); cells > 0; cells--) {
    struct value targets[] = {*head, any_value(task)};
    *head = new_record(task, targets, 2, 1);
  }
}

/* Makes collections fall due by size. Nothing reads it, so its model is an empty record. */
void step_new_ballast(struct random_task *task) {
  uint32_t length = rng_below(&task->rng, CHECKING || INSTRUMENTED ? 2000 : MIB / 8);
  struct value ballast = {hh_new_word_array(HH_IMMUTABLE, length),
                          model_new(RECORD, HH_IMMUTABLE, 0, 0)};
  *any_register(task) = ballast;
}

void step_make_garbage(struct random_task *task) {
  for (uint32_t objects = rng_below(&task->rng, 16); objects > 0; objects--)
    hh_new_word_array(HH_IMMUTABLE, rng_below(&task->rng, 2 * HH_LARGE_FIELDS));
}
