#include "hub.h"

#include "../support/check.h"
#include "compare.h"

enum { STACK, MAILBOX, PODIUM, HUB_REFS, COUNTER = HUB_REFS };
enum { PAYLOAD, NEXT, MESSAGE_REFS, MODEL_ADDRESS = MESSAGE_REFS, HEIGHT, MESSAGE_FIELDS };

struct hub_model {
  _Atomic uint64_t counts_begun, counts_done, stack_height, posts;
};

static void tally(_Atomic uint64_t *total, int change) {
  atomic_fetch_add_explicit(total, (uint64_t)change, memory_order_relaxed);
}

bool is_hub(const struct model *model) {
  return model->shape == HUB;
}

struct value hub_new(uint32_t padding_words) {
  struct model *model = model_new(HUB, HH_MUTABLE, HUB_REFS, 1 + padding_words);
  for (uint32_t i = COUNTER + 1; i < HUB_REFS + model->words; i++)
    model->fields[i].constant = true;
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

static uint64_t height_above(struct value message) {
  return message.model ? message.model->fields[HEIGHT].word + 1 : 1;
}

static struct value new_message(struct model *hub, hh_mutability mutability, struct value payload,
                                struct value next) {
  struct model *model = model_new(MESSAGE, mutability, MESSAGE_REFS, MESSAGE_FIELDS - MESSAGE_REFS);
  payload = for_storing(payload);
  model->hub = hub->hub;
  atomic_init(&model->storage, STORED); /* before any other task can reach it */
  model->fields[PAYLOAD].target = payload.model;
  model->fields[NEXT].target = next.model;
  hh_ref message = hh_new_record(mutability, MESSAGE_REFS, (hh_ref[]){payload.ref, next.ref},
                                 MESSAGE_FIELDS - MESSAGE_REFS);
  uint64_t *data = hh_data(message);
  data[MODEL_ADDRESS] = model->fields[MODEL_ADDRESS].word = (uintptr_t)model;
  data[HEIGHT] = model->fields[HEIGHT].word = height_above(next);
  return (struct value){message, model};
}

/* The model cannot say which message a racy read finds, so the message names its own model. */
static struct value read_message(struct value hub, uint32_t field) {
  hh_ref message = hh_read_ref(hub.ref, field);
  if (!message)
    return (struct value){0};
  struct model *model = (struct model *)(uintptr_t)hh_get_word(message, MODEL_ADDRESS);
  CHECK(model && model->shape == MESSAGE && model->hub == hub.model->hub);
  compare_word_field((struct value){message, model}, HEIGHT);
  return (struct value){message, model};
}

void hub_push(struct value hub, struct value payload) {
  struct value top = {0}, message;
  HH_ROOTS(&hub.ref, &payload.ref, &top.ref);
  do {
    top = read_message(hub, STACK);
    message = new_message(hub.model, HH_IMMUTABLE, payload, top);
  } while (!hh_cas_ref(hub.ref, STACK, top.ref, message.ref));
  tally(&hub.model->hub->stack_height, 1);
}

void hub_push_in_place(struct value hub, struct value payload) {
  struct value top = read_message(hub, STACK);
  HH_ROOTS(&hub.ref, &top.ref);
  /* The allocation may collect, or let a thief in, so `top` is often out of date by the swap. */
  struct value message = new_message(hub.model, HH_MUTABLE, payload, top);
  uint64_t *data = hh_data(message.ref);
  while (!hh_cas_ref(hub.ref, STACK, top.ref, message.ref)) {
    top = read_message(hub, STACK);
    hh_write_ref(message.ref, NEXT, top.ref);
    message.model->fields[NEXT].target = top.model;
    data[HEIGHT] = message.model->fields[HEIGHT].word = height_above(top);
  }
  tally(&hub.model->hub->stack_height, 1);
}

struct value hub_pop(struct value hub) {
  struct value top;
  do {
    top = read_message(hub, STACK);
    if (!top.ref)
      return top;
  } while (!hh_cas_ref(hub.ref, STACK, top.ref, compare_ref_field(top, NEXT).ref));
  CHECK(!atomic_exchange_explicit(&top.model->popped, true, memory_order_relaxed));
  tally(&hub.model->hub->stack_height, -1);
  return top;
}

void hub_post(struct value hub, struct value payload) {
  HH_ROOTS(&hub.ref);
  struct value message = new_message(hub.model, HH_IMMUTABLE, payload, (struct value){0});
  hh_write_ref(hub.ref, MAILBOX, message.ref);
  atomic_fetch_add(&hub.model->hub->posts, 1);
}

struct value hub_read_mailbox(struct value hub) {
  bool posted = atomic_load(&hub.model->hub->posts) > 0;
  struct value message = read_message(hub, MAILBOX);
  CHECK(message.ref || !posted);
  return message;
}

bool hub_race_for_podium(struct value hub, hh_ref contestant) {
  return hh_cas_ref(hub.ref, PODIUM, hh_read_ref(hub.ref, PODIUM), contestant);
}

void hub_settle(struct value hub) {
  hh_write_ref(hub.ref, PODIUM, NULL); /* the model cannot say who won last */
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
