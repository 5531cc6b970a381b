/* The steps that write data: directly, through a view, and through hh_data. */
#include "../support/check.h"
#include "compare.h"
#include "hub.h"
#include "task.h"

static bool has_words(const struct model *model) {
  return model->shape != HUB && model->shape != MESSAGE && model->words > 0;
}

static bool has_mutable_words(const struct model *model) {
  return has_words(model) && model->mutability == HH_MUTABLE;
}

static bool can_be_viewed(const struct model *model) {
  return has_mutable_words(model) && model->shape == WORD_ARRAY;
}

static bool seems_unstored(const struct model *model) {
  return has_words(model) &&
         atomic_load_explicit(&model->storage, memory_order_relaxed) == UNSTORED;
}

/* Claims a word that may change, and checks it. Returns NULL if it finds none. */
static struct model_field *claim_word(struct random_task *task, struct value object,
                                      uint32_t *field) {
  *field = object.model->refs + any_index(task, object.model->words);
  if (object.model->fields[*field].constant || !model_claim(object.model, *field))
    return NULL;
  compare_word_field(object, *field);
  return &object.model->fields[*field];
}

/* A write, or a compare-and-swap that must fail and one that must succeed. */
#define UPDATE(prefix, target, width, index, modelled)                                             \
  do {                                                                                             \
    __typeof__(modelled) fresh = (__typeof__(modelled))any_word(task);                             \
    CHECK_EQUAL(prefix##read_##width(target, index), modelled);                                    \
    if (rng_one_in(&task->rng, 2)) {                                                               \
      prefix##write_##width(target, index, fresh);                                                 \
    } else {                                                                                       \
      CHECK(!prefix##cas_##width(target, index, (modelled) ^ 1, fresh));                           \
      CHECK(prefix##cas_##width(target, index, modelled, fresh));                                  \
    }                                                                                              \
    (modelled) = fresh;                                                                            \
  } while (0)

#define DEFINE_UPDATE(name, prefix, type)                                                          \
  static void name(struct random_task *task, type target, uint32_t field,                          \
                   struct model_field *modelled) {                                                 \
    uint32_t part = rng_below(&task->rng, 8), width = rng_below(&task->rng, 3);                    \
    if (width == 0)                                                                                \
      UPDATE(prefix, target, word, field, modelled->word);                                         \
    else if (width == 1)                                                                           \
      UPDATE(prefix, target, u32, field * 2 + part % 2, modelled->halves[part % 2]);               \
    else                                                                                           \
      UPDATE(prefix, target, u8, field * 8 + part, modelled->bytes[part]);                         \
  }

DEFINE_UPDATE(update_directly, hh_, hh_ref)
DEFINE_UPDATE(update_through_view, hh_view_, hh_view)

void step_write_data(struct random_task *task) {
  struct value object = find_value(task, has_mutable_words);
  uint32_t field = 0;
  struct model_field *modelled = object.model ? claim_word(task, object, &field) : NULL;
  if (!modelled)
    return;
  update_directly(task, object.ref, field, modelled);
  model_release(object.model, field);
}

/* A view outlasts every call that does not collect, even one that promotes its array. */
void step_use_view(struct random_task *task) {
  struct value array = find_value(task, can_be_viewed);
  if (!array.model)
    return;
  hh_view view = hh_view_of(array.ref);
  for (uint32_t accesses = 1 + rng_below(&task->rng, 6); accesses > 0; accesses--) {
    if (rng_one_in(&task->rng, 4))
      store_somewhere(task, array);
    uint32_t field = 0;
    struct model_field *modelled = claim_word(task, array, &field);
    if (!modelled)
      continue;
    update_through_view(task, view, field, modelled);
    compare_word_field(array, field);
    model_release(array.model, field);
  }
}

static void mix_accesses(struct random_task *task, struct value object, uint64_t *data) {
  uint32_t field = 0;
  struct model_field *modelled = claim_word(task, object, &field);
  if (!modelled)
    return;
  CHECK_EQUAL(data[field], modelled->word);
  if (object.model->mutability == HH_MUTABLE && rng_one_in(&task->rng, 2))
    update_directly(task, object.ref, field, modelled);
  else
    data[field] = modelled->word = any_word(task);
  CHECK_EQUAL(data[field], modelled->word);
  compare_word_field(object, field);
  model_release(object.model, field);
}

/* An object that was never stored may be of any age, be an ancestor's or a child's result, and have
 * lost swaps. A swap does not collect, so a pointer from before it is as good as a new one. */
void step_use_plain_data(struct random_task *task) {
  struct value object = find_value(task, seems_unstored);
  if (!object.model || !model_begin_plain_use(object.model))
    return;
  uint64_t *data = hh_data(object.ref);
  for (uint32_t accesses = 1 + rng_below(&task->rng, 4); accesses > 0; accesses--) {
    if (rng_one_in(&task->rng, 3))
      lose_swap(task, object);
    mix_accesses(task, object, rng_one_in(&task->rng, 2) ? data : hh_data(object.ref));
  }
  model_end_plain_use(object.model, UNSTORED);
  if (rng_one_in(&task->rng, 4))
    store_somewhere(task, object);
}

/* A swap that loses a real race may have got further than one that was bound to fail. */
bool enter_race(struct random_task *task, struct value hub, struct value object) {
  if (!model_begin_plain_use(object.model))
    return false;
  uint64_t *data = hh_data(object.ref);
  bool won = hub_race_for_podium(hub, object.ref);
  for (uint32_t accesses = won ? 0 : 3; accesses > 0; accesses--)
    mix_accesses(task, object, rng_one_in(&task->rng, 2) ? data : hh_data(object.ref));
  model_end_plain_use(object.model, won ? STORED : UNSTORED);
  return !won;
}
