#include "model.h"

#include <string.h>

#include "../support/check.h"

static uint64_t arena[(size_t)8 << 20];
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
  return model;
}

void model_forget_all(void) {
  atomic_store(&used_words, 0);
}

bool model_claim(struct model *model, uint32_t field) {
  return model->mutability == HH_IMMUTABLE ||
         !atomic_exchange_explicit(&model->fields[field].claimed, true, memory_order_acquire);
}

void model_release(struct model *model, uint32_t field) {
  if (model->mutability == HH_MUTABLE)
    atomic_store_explicit(&model->fields[field].claimed, false, memory_order_release);
}
