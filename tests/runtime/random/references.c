/* The steps that read and write references. */
#include "../support/check.h"
#include "compare.h"
#include "hub.h"
#include "task.h"

static bool has_mutable_refs(const struct model *model) {
  return !is_hub(model) && model->shape != MESSAGE && model->mutability == HH_MUTABLE &&
         model->refs > 0;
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

/* A reference field that this task has claimed, and what it holds. */
struct slot {
  struct value object, current;
  uint32_t field;
};

static bool claim_slot(struct random_task *task, struct value object, struct slot *slot) {
  if (!object.model)
    return false;
  uint32_t field = any_index(task, object.model->refs);
  if (object.model->fields[field].constant || !model_claim(object.model, field))
    return false;
  *slot = (struct slot){object, compare_ref_field(object, field), field};
  return true;
}

static void write_and_release(struct slot slot, struct value target) {
  target = for_storing(target);
  hh_write_ref(slot.object.ref, slot.field, target.ref);
  slot.object.model->fields[slot.field].target = target.model;
  model_release(slot.object.model, slot.field);
}

void store_somewhere(struct random_task *task, struct value target) {
  struct slot slot;
  if (claim_slot(task, find_value(task, has_mutable_refs), &slot))
    write_and_release(slot, target);
}

void step_write_ref(struct random_task *task) {
  store_somewhere(task, any_value(task));
}

static void swap_and_release(struct random_task *task, struct slot slot, struct value expected,
                             struct value desired) {
  /* A register may hold an older copy of what the field holds. */
  for (uint32_t i = 0; i < REGISTERS; i++)
    if (task->registers[i].model == expected.model)
      expected = task->registers[i];
  bool wins = expected.model == slot.current.model;
  if (wins) {
    desired = for_storing(desired);
    slot.object.model->fields[slot.field].target = desired.model;
  }
  CHECK_EQUAL(hh_cas_ref(slot.object.ref, slot.field, expected.ref, desired.ref), wins);
  model_release(slot.object.model, slot.field);
}

void step_cas_ref(struct random_task *task) {
  struct slot slot;
  if (!claim_slot(task, find_value(task, has_mutable_refs), &slot))
    return;
  struct value expected = rng_one_in(&task->rng, 2) ? slot.current : any_value(task);
  swap_and_release(task, slot, expected, any_value(task));
}

void lose_swap(struct random_task *task, struct value desired) {
  struct slot slot;
  if (claim_slot(task, find_value(task, has_mutable_refs), &slot))
    swap_and_release(task, slot, slot.current.model ? (struct value){0} : slot.object, desired);
}

/* Moves references between two objects and drops some, which leaves chunks partly dead and objects
 * reachable only from fields that were written late. */
void step_move_refs(struct random_task *task) {
  struct value from = find_value(task, has_mutable_refs), to = find_value(task, has_mutable_refs);
  uint32_t moves = from.model ? 1 + rng_below(&task->rng, 2 * from.model->refs) : 0;
  for (struct slot slot; moves > 0; moves--) {
    if (!claim_slot(task, from, &slot))
      continue;
    struct value moved = slot.current;
    write_and_release(slot, (struct value){0});
    if (moved.model && claim_slot(task, to, &slot))
      write_and_release(slot, moved);
  }
}

void step_compare_identity(struct random_task *task) {
  struct value value = any_value(task);
  for (uint32_t i = 0; i < REGISTERS; i++)
    CHECK_EQUAL(hh_same(value.ref, task->registers[i].ref),
                value.model == task->registers[i].model);
}

void step_use_hub(struct random_task *task) {
  struct value hub = find_value(task, is_hub);
  if (!hub.model)
    return;
  switch (rng_below(&task->rng, 6)) {
  case 0:
    hub_push(hub, any_value(task));
    break;
  case 1:
    hub_push_in_place(hub, any_value(task));
    break;
  case 2:
    hub_post(hub, any_value(task));
    break;
  case 3: {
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
