/* The steps that allocate. */
#include "../support/system.h"
#include "hub.h"
#include "task.h"

#define FEW_REFS 4
#define SLOW (CHECKING || INSTRUMENTED)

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

/* An immutable object's data may change until it is stored, and a mutable one's fields need not. */
static struct model *any_model(struct random_task *task, enum shape shape, uint32_t refs,
                               uint32_t words) {
  struct model *model = model_new(shape, any_mutability(task), refs, words);
  if (refs + words == 0 || rng_one_in(&task->rng, 2))
    return model;
  if (model->mutability == HH_MUTABLE)
    model->fields[rng_below(&task->rng, refs + words)].constant = rng_one_in(&task->rng, 2);
  else
    for (uint32_t i = refs; i < refs + words; i++)
      model->fields[i].constant = false;
  return model;
}

static void fill_words(struct random_task *task, struct value object) {
  uint64_t *data = hh_data(object.ref);
  for (uint32_t i = object.model->refs; i < object.model->refs + object.model->words; i++)
    data[i] = object.model->fields[i].word = any_word(task);
}

/* Until the next call that may collect, a program is free to make any other call. */
static void do_something_else(struct random_task *task) {
  static void (*const steps[])(struct random_task * task) = {step_write_ref, step_write_ref,
                                                             step_cas_ref, step_use_plain_data};
  if (rng_one_in(&task->rng, 16))
    hh_read_stats(hh_worker_index());
  else
    steps[rng_below(&task->rng, COUNT(steps))](task);
}

/* Sets some fields, which may have values already; some to the object itself. */
static void init_refs(struct random_task *task, struct value object) {
  uint32_t refs = object.model->refs;
  for (uint32_t i = 0; i < refs; i += 1 + rng_below(&task->rng, 2 + refs / 8)) {
    if (rng_one_in(&task->rng, 8))
      do_something_else(task);
    uint32_t field = rng_one_in(&task->rng, 8) ? refs - 1 : i;
    struct value target = for_storing(rng_one_in(&task->rng, 8) ? object : any_value(task));
    if (object.model->fields[field].constant || !rng_one_in(&task->rng, 8) ||
        target.ref == object.ref)
      hh_init_ref(object.ref, field, target.ref);
    else
      hh_write_ref(object.ref, field, target.ref);
    object.model->fields[field].target = target.model;
  }
}

/* A constant number of references takes another path through the header. */
static hh_ref allocate_record(const struct model *model, hh_ref *initial) {
  switch (model->refs) {
  case 1:
    return hh_new_record(model->mutability, 1, initial, model->words);
  case 3:
    return hh_new_record(model->mutability, 3, initial, model->words);
  default:
    return hh_new_record(model->mutability, model->refs, initial, model->words);
  }
}

/* The first field gets `first`. */
static struct value new_record(struct random_task *task, struct value first, uint32_t refs,
                               uint32_t words) {
  struct model *model = any_model(task, RECORD, refs, words);
  hh_ref few[FEW_REFS] = {0};
  hh_ref *initial = refs <= FEW_REFS ? few : model_allocate(refs * sizeof(hh_ref));
  for (uint32_t i = 0; i < refs; i++) {
    struct value target = for_storing(i ? any_value(task) : first);
    initial[i] = target.ref;
    model->fields[i].target = target.model;
  }
  struct value record = {allocate_record(model, initial), model};
  fill_words(task, record);
  return record;
}

static struct value new_null_record(struct random_task *task, uint32_t refs, uint32_t words) {
  struct model *model = any_model(task, RECORD, refs, words);
  struct value record = {allocate_record(model, NULL), model};
  fill_words(task, record);
  return record;
}

void step_new_record(struct random_task *task) {
  uint32_t refs =
      rng_one_in(&task->rng, 8) ? any_length(task) : rng_below(&task->rng, FEW_REFS + 1);
  uint32_t words = any_length(task);
  if (rng_one_in(&task->rng, SLOW ? 1000 : 250)) {
    refs = any_index(task, HH_MAX_RECORD_FIELDS + 1);
    words = HH_MAX_RECORD_FIELDS - refs;
  }
  bool starts_null = rng_one_in(&task->rng, 4);
  struct value record = starts_null ? new_null_record(task, refs, words)
                                    : new_record(task, any_value(task), refs, words);
  if (starts_null || rng_one_in(&task->rng, 8))
    init_refs(task, record);
  *any_register(task) = record;
}

static struct value new_ref_array(struct random_task *task, uint32_t length) {
  struct model *model = any_model(task, REF_ARRAY, length, 0);
  struct value array = {hh_new_ref_array(model->mutability, length), model};
  init_refs(task, array);
  return array;
}

static struct value new_word_array(struct random_task *task, uint32_t length) {
  struct model *model = any_model(task, WORD_ARRAY, 0, length);
  struct value array = {hh_new_word_array(model->mutability, length), model};
  fill_words(task, array);
  return array;
}

void step_new_array(struct random_task *task) {
  uint32_t length = any_length(task);
  struct value array =
      rng_one_in(&task->rng, 2) ? new_word_array(task, length) : new_ref_array(task, length);
  *any_register(task) = array;
}

void step_new_hub(struct random_task *task) {
  struct value hub = hub_new(any_length(task));
  *any_register(task) = hub;
}

/* Long enough to span chunks, and to keep a promotion going while others meet it. */
void step_new_chain(struct random_task *task) {
  struct value *head = any_register(task);
  uint32_t most = !SLOW && rng_one_in(&task->rng, 8) ? 4000 : 40;
  for (uint32_t cells = rng_below(&task->rng, most); cells > 0; cells--)
    *head = new_record(task, *head, 2, 1);
}

static void make_small_garbage(size_t bytes) {
  for (size_t made = 0; made < bytes; made += 64 * sizeof(uint64_t))
    hh_new_ref_array(HH_MUTABLE, 63);
}

/* An array that grows old while it is filled with new objects, which only it keeps. Many have no
 * fields, so that some lie at the very end of a chunk, where a reference points past it. */
void step_new_brood(struct random_task *task) {
  uint32_t length = rng_below(&task->rng, SLOW ? 80 : 3000);
  struct value array = {hh_new_ref_array(HH_MUTABLE, length),
                        model_new(REF_ARRAY, HH_MUTABLE, length, 0)};
  HH_ROOTS(&array.ref);
  for (uint32_t i = 0; i < length; i++) {
    struct value child = rng_one_in(&task->rng, 2)
                             ? new_word_array(task, rng_one_in(&task->rng, 4))
                             : new_record(task, array, rng_below(&task->rng, 2), i % 2);
    hh_write_ref(array.ref, i, for_storing(child).ref);
    array.model->fields[i].target = child.model;
    if (!SLOW && rng_one_in(&task->rng, 1000))
      make_small_garbage(MIB);
  }
  *any_register(task) = array;
}

/* Makes collections fall due by size. Nothing reads it, so its model is an empty record. */
void step_new_ballast(struct random_task *task) {
  uint32_t length = rng_below(&task->rng, task->ballast_words);
  struct value ballast = {hh_new_word_array(HH_IMMUTABLE, length),
                          model_new(RECORD, HH_IMMUTABLE, 0, 0)};
  *any_register(task) = ballast;
}

void step_make_garbage(struct random_task *task) {
  if (!SLOW && rng_one_in(&task->rng, 3))
    make_small_garbage(rng_below(&task->rng, 3 * MIB));
  for (uint32_t objects = rng_below(&task->rng, 16); objects > 0; objects--)
    hh_new_word_array(HH_IMMUTABLE, rng_below(&task->rng, 2 * HH_LARGE_FIELDS));
}

/* Whatever a swap does with its value takes longer if that reaches other new objects. */
void run_contestant(struct random_task *task, const struct value *hub) {
  for (uint32_t races = rng_below(&task->rng, SLOW ? 12 : 300); races > 0; races--) {
    struct value object = {0};
    for (uint32_t cells = 1 + rng_below(&task->rng, 3); cells > 0; cells--)
      object = new_record(task, object, 1, 1 + rng_below(&task->rng, 2));
    if (enter_race(task, *hub, object))
      *any_register(task) = object;
  }
}
