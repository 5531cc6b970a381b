/* The reference model: beside every managed object, a plain one that never moves or dies.
 *
 * A task claims a mutable field of the model, does the same to the real field, and lets go. Every
 * read thus has one right answer under any schedule, while promotions, collections and accesses to
 * the object's other fields still race with it. Hubs (hub.h) race on a single field.
 *
 * The model also knows whether an object has been stored in another, for until then any task may
 * write its data through hh_data. No task ever waits for the model: it does something else. */
#ifndef RANDOM_MODEL_H
#define RANDOM_MODEL_H

#include <hiheap.h>
#include <stdatomic.h>

enum shape { RECORD, REF_ARRAY, WORD_ARRAY, HUB, MESSAGE };

struct model_field {
  union {
    struct model *target;
    uint64_t word;
    uint32_t halves[2];
    uint8_t bytes[8];
  };
  atomic_bool claimed;
  bool constant; /* never changes after the object is made, even if that is mutable */
};

enum storage { UNSTORED, IN_PLAIN_USE, STORED };

struct model {
  enum shape shape;
  hh_mutability mutability;
  uint32_t refs, words;
  _Atomic enum storage storage;
  struct hub_model *hub; /* a hub's own, or that of the hub to which a message was sent */
  atomic_bool popped;    /* a message has left its hub's stack */
  hh_ref first_seen;     /* by the final comparison */
  struct model *next_to_compare;
  struct model_field fields[];
};

/* A reference, and what it should refer to. */
struct value {
  hh_ref ref;
  struct model *model;
};

/* Zeroed memory, which lasts until model_forget_all. */
void *model_allocate(size_t bytes);
struct model *model_new(enum shape shape, hh_mutability mutability, uint32_t refs, uint32_t words);
void model_forget_all(void);

/* False if another task has the field. Constant fields need no claim and always grant it. */
bool model_claim(struct model *model, uint32_t field);
void model_release(struct model *model, uint32_t field);

/* Call before storing a value in an object, and store what it returns: the same value, or a null
 * one if another task is using its data through hh_data. */
struct value for_storing(struct value value);
/* If true, nobody has stored the object, and nobody will before model_end_plain_use. */
bool model_begin_plain_use(struct model *model);
void model_end_plain_use(struct model *model, enum storage outcome);

#endif
