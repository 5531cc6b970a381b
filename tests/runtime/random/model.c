#include "model.h"

#include <string.h>

#include "../support/check.h"

static uint64_t arena[(size_t)32 << 20];
static atomic_size_t used_words;

void *model_allocate(size_t bytes) {
  size_t words = (bytes + 7) / 8;
  /* Relaxed: the model must not order the tasks, or ThreadSanitizer would miss races. */
  size_t start = atomic_fetch_add_explicit(&used_words, words, memory_order_relaxed);
  CHECK_THAT(start + words, <=, sizeof arena / sizeof *arena);
  return memset(arena + start, 0, bytes);
}

struct model *model_new(enum shape shape, hh_mutability mutability, uint32_t refs, uint32_t words) {
  struct model *model = model_allocate(sizeof *model + (refs + words) * sizeof *model->fields);
  model->shape = shape;
  model->mutability = mutability;
  model->refs = refs;
  model->words = words;
  for (uint32_t i = 0; i < refs + words; i++)
    model->fields[i].constant = mutability == HH_IMMUTABLE;
  return model;
}

void model_forget_all(void) {
  atomic_store(&used_words, 0);
}

bool model_claim(struct model *model, uint32_t field) {
  return model->fields[field].constant ||
         !atomic_exchange_explicit(&model->fields[field].claimed, true, memory_order_acquire);
}

void model_release(struct model *model, uint32_t field) {
  if (!model->fields[field].constant)
    atomic_store_explicit(&model->fields[field].claimed, false, memory_order_release);
}

/* Returns the state that it found. Acquire: pairs with model_end_plain_use. */
static enum storage leave_unstored(struct model *model, enum storage next) {
  enum storage found = UNSTORED;
  atomic_compare_exchange_strong_explicit(&model->storage, &found, next, memory_order_acquire,
                                          memory_order_acquire);
  return found;
}

struct value for_storing(struct value value) {
  return value.model && leave_unstored(value.model, STORED) != IN_PLAIN_USE ? value
                                                                            : (struct value){0};
}

bool model_begin_plain_use(struct model *model) {
  return leave_unstored(model, IN_PLAIN_USE) == UNSTORED;
}

void model_end_plain_use(struct model *model, enum storage outcome) {
  atomic_store_explicit(&model->storage, outcome, memory_order_release);
}
