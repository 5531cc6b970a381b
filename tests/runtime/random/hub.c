#include "hub.h"

#include "../support/check.h"

enum { STACK, MAILBOX, HUB_REFS, COUNTER = HUB_REFS };
enum { PAYLOAD, NEXT, MESSAGE_REFS, MODEL_ADDRESS = MESSAGE_REFS };

struct hub_model {
  _Atomic uint64_t counts_begun, counts_done, stack_height, posts;
};

static void tally(_Atomic uint64_t *total, int change) {
  atomic_fetch_add_explicit(total, (uint64_t)change, memory_order_relaxed);
}

struct value hub_new(uint32_t padding_words) {
  struct model *model = model_new(HUB, HH_MUTABLE, HUB_REFS, 1 + padding_words);
  model->hub = model_allocate(sizeof *model->hub);
  hh_ref hub = hh_new_record(HH_MUTABLE, HUB_REFS, NULL, model->words);
  for (uint32_t i = 0; i < model->words; i++)
    ((uint64_t *)hh_data(hub))[HUB_REFS + i] = 0;
  return (struct value){hub, model};
}

void hub_count(struct value hub) {
  struct hub_model *totals = hub.model->hub;
  uint64_t at_least = atomic_load(&totals->counts_done), count;
  tally(&totals->counts_begun, 1);
  do
    count = hh_read_word(hub.ref, COUNTER);
  while (!hh_cas_word(hub.ref, COUNTER, count, count + 1));
  CHECK_THAT(count, >=, at_least);
  CHECK_THAT(count, <, atomic_load(&totals->counts_begun));
  atomic_fetch_add(&totals->counts_done, 1);
}

static struct value new_message(struct model *hub, struct value payload, struct value next) {
  struct model *model = model_new(MESSAGE, HH_IMMUTABLE, MESSAGE_REFS, 1);
  model->hub = hub->hub;
  model->fields[PAYLOAD].target = payload.model;
  model->fields[NEXT].target = next.model;
  model->fields[MODEL_ADDRESS].word = (uintptr_t)model;
  hh_ref message = hh_new_record(HH_IMMUTABLE, MESSAGE_REFS, (hh_ref[]){payload.ref, next.ref}, 1);
  ((uint64_t *)hh_data(message))[MODEL_ADDRESS] = (uintptr_t)model;
  return (struct value){message, model};
}

/* The model cannot say which message a racy read finds, so the message names its own model. */
static struct value read_message(struct value hub, uint32_t field) {
  hh_ref message = hh_read_ref(hub.ref, field);
  if (!message)
    return (struct value){0};
  struct model *model = (struct model *)(uintptr_t)hh_get_word(message, MODEL_ADDRESS);
  CHECK(model && model->shape == MESSAGE && model->hub == hub.model->hub);
  return (struct value){message, model};
}

void hub_push(struct value hub, struct value payload) {
  struct value top = {0}, message;
  HH_ROOTS(&hub.ref, &payload.ref, &top.ref);
  do {
    top = read_message(hub, STACK);
    message = new_message(hub.model, payload, top);
  } while (!hh_cas_ref(hub.ref, STACK, top.ref, message.ref));
  tally(&hub.model->hub->stack_height, 1);
}

struct value hub_pop(struct value hub) {
  struct value top;
  do {
    top = read_message(hub, STACK);
    if (!top.ref)
      return top;
  } while (!hh_cas_ref(hub.ref, STACK, top.ref, hh_get_ref(top.ref, NEXT)));
  CHECK(!atomic_exchange_explicit(&top.model->popped, true, memory_order_relaxed));
  tally(&hub.model->hub->stack_height, -1);
  return top;
}

void hub_post(struct value hub, struct value payload) {
  HH_ROOTS(&hub.ref);
  struct value message = new_message(hub.model, payload, (struct value){0});
  hh_write_ref(hub.ref, MAILBOX, message.ref);
  atomic_fetch_add(&hub.model->hub->posts, 1);
}

struct value hub_read_mailbox(struct value hub) {
  bool posted = atomic_load(&hub.model->hub->posts) > 0;
  struct value message = read_message(hub, MAILBOX);
  CHECK(message.ref || !posted);
  return message;
}

void hub_settle(struct value hub) {
  struct model_field *fields = hub.model->fields;
  fields[COUNTER].word = atomic_load(&hub.model->hub->counts_done);
  fields[MAILBOX].target = hub_read_mailbox(hub).model;
  fields[STACK].target = read_message(hub, STACK).model;
  uint64_t height = 0;
  for (struct model *message = fields[STACK].target; message;
       message = message->fields[NEXT].target) {
    CHECK(!atomic_load(&message->popped));
    height++;
  }
  CHECK_EQUAL(height, atomic_load(&hub.model->hub->stack_height));
}
