/* The steps that read and write. */
#include "../support/check.h"
#include "compare.h"
#include "hub.h"
#include "task.h"

static bool is_hub(const struct model *model) {
  return model->shape == HUB;
}

static bool has_mutable_refs(const struct model *model) {
  return !is_hub(model) && model->mutability == HH_MUTABLE && model->refs > 0;
}

static bool has_mutable_words(const struct model *model) {
  return !is_hub(model) && model->mutability == HH_MUTABLE && model->words > 0;
}

/* A null value if a few tries find none that suits. */
static struct value find(struct random_task *task, bool (*suits)(const struct model *model)) {
  for (uint32_t tries = 0; tries < 8; tries++) {
    struct value value = any_value(task);
    if (value.model && suits(value.model))
      return value;
  }
  return (struct value){0};
}

/* Favours the two ends, so that tasks meet in large objects too. */
static uint32_t any_index(struct random_task *task, uint32_t length) {
  if (rng_one_in(&task->rng, 2))
    return rng_one_in(&task->rng, 2) ? 0 : length - 1;
  return rng_below(&task->rng, length);
}

static void compare_any_word(struct random_task *task, struct value object) {
  uint32_t field = object.model->refs + any_index(task, object.model->words);
  if (object.model->words > 0 && model_claim(object.model, field)) {
    compare_word_field(object, field);
    model_release(object.model, field);
  }
}

static struct value follow_any_ref(struct random_task *task, struct value object) {
  uint32_t field = any_index(task, object.model->refs);
  if (object.model->refs == 0 || !model_claim(object.model, field))
    return (struct value){0};
  struct value target = compare_ref_field(object, field);
  model_release(object.model, field);
  return target;
}

void step_walk(struct random_task *task) {
  struct value *reached = any_register(task);
  struct value object = any_value(task);
  for (uint32_t hops = 1 + rng_below(&task->rng, 8); hops > 0 && object.model; hops--) {
    *reached = object;
    if (is_hub(object.model)) {
      object = hub_read_mailbox(object);
    } else {
      compare_any_word(task, object);
      object = follow_any_ref(task, object);
    }
  }
}

void step_write_ref(struct random_task *task) {
  struct value object = find(task, has_mutable_refs), target = any_value(task);
  if (!object.model)
    return;
  uint32_t field = any_index(task, object.model->refs);
  if (!model_claim(object.model, field))
    return;
  compare_ref_field(object, field);
  hh_write_ref(object.ref, field, target.ref);
  object.model->fields[field].target = target.model;
  model_release(object.model, field);
}

void step_cas_ref(struct random_task *task) {
  struct value object = find(task, has_mutable_refs);
  struct value expected = any_value(task), desired = any_value(task);
  if (!object.model)
    return;
  uint32_t field = any_index(task, object.model->refs);
  if (!model_claim(object.model, field))
    return;
  struct value current = compare_ref_field(object, field);
  if (rng_one_in(&task->rng, 2))
    expected = current;
  /* A register may hold an older copy of what the field holds. */
  for (uint32_t i = 0; i < REGISTERS; i++)
    if (task->registers[i].model == expected.model)
      expected = task->registers[i];
  bool swapped = hh_cas_ref(object.ref, field, expected.ref, desired.ref);
  CHECK_EQUAL(swapped, expected.model == current.model);
  if (swapped)
    object.model->fields[field].target = desired.model;
  model_release(object.model, field);
}

/* A write, a compare-and-swap that must succeed, or one that must fail. */
#define UPDATE(width, index, modelled)                                                             \
  do {                                                                                             \
    __typeof__(modelled) fresh = (__typeof__(modelled))rng_next(&task->rng);                       \
    if (rng_one_in(&task->rng, 2)) {                                                               \
      hh_write_##width(object.ref, index, fresh);                                                  \
    } else {                                                                                       \
      CHECK(!hh_cas_##width(object.ref, index, (modelled) ^ 1, fresh));                            \
      CHECK(hh_cas_##width(object.ref, index, modelled, fresh));                                   \
    }                                                                                              \
    (modelled) = fresh;                                                                            \
  } while (0)

void step_write_data(struct random_task *task) {
  struct value object = find(task, has_mutable_words);
  if (!object.model)
    return;
  uint32_t field = object.model->refs + any_index(task, object.model->words);
  if (!model_claim(object.model, field))
    return;
  compare_word_field(object, field);
  struct model_field *modelled = &object.model->fields[field];
  uint32_t part = rng_below(&task->rng, 8), width = rng_below(&task->rng, 3);
  if (width == 0)
    UPDATE(word, field, modelled->word);
  else if (width == 1)
    UPDATE(u32, field * 2 + part % 2, modelled->halves[part % 2]);
  else
    UPDATE(u8, field * 8 + part, modelled->bytes[part]);
  model_release(object.model, field);
}

void step_compare_identity(struct random_task *task) {
  struct value value = any_value(task);
  for (uint32_t i = 0; i < REGISTERS; i++)
    CHECK_EQUAL(hh_same(value.ref, task->registers[i].ref),
                value.model == task->registers[i].model);
}

void step_use_hub(struct random_task *task) {
  struct value hub = find(task, is_hub);
  if (!hub.model)
    return;
  switch (rng_below(&task->rng, 5)) {
  case 0:
    hub_push(hub, any_value(task));
    break;
  case 1:
    hub_post(hub, any_value(task));
    break;
  case 2: {
    struct value message = hub_pop(hub);
    if (message.model)
      *any_register(task) = message;
    break;
  }
  default:
    for (uint32_t counts = 1 + rng_below(&task->rng, 8); counts > 0; counts--)
      hub_count(hub);
  }
}
