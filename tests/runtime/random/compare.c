#include "compare.h"

#include "../support/check.h"
#include "hub.h"

struct value compare_ref_field(struct value object, uint32_t field) {
  const struct model_field *expected = &object.model->fields[field];
  struct value target = {expected->constant ? hh_get_ref(object.ref, field)
                                            : hh_read_ref(object.ref, field),
                         expected->target};
  CHECK_EQUAL(target.ref == NULL, target.model == NULL);
  if (target.model && (target.model->shape == REF_ARRAY || target.model->shape == WORD_ARRAY))
    CHECK_EQUAL(hh_length(target.ref), target.model->refs + target.model->words);
  return target;
}

void compare_word_field(struct value object, uint32_t field) {
  const struct model_field *expected = &object.model->fields[field];
  bool immutable = object.model->mutability == HH_IMMUTABLE;
  if (immutable || expected->constant)
    CHECK_EQUAL(hh_get_word(object.ref, field), expected->word);
  if (immutable) {
    CHECK_EQUAL(((const uint64_t *)hh_data(object.ref))[field], expected->word);
    return;
  }
  CHECK_EQUAL(hh_read_word(object.ref, field), expected->word);
  CHECK_EQUAL(hh_read_u32(object.ref, field * 2 + field % 2), expected->halves[field % 2]);
  CHECK_EQUAL(hh_read_u8(object.ref, field * 8 + field % 8), expected->bytes[field % 8]);
}

void compare_ends(struct value object) {
  CHECK_EQUAL(object.ref == NULL, object.model == NULL);
  uint32_t fields = object.model ? object.model->refs + object.model->words : 0;
  if (!fields || object.model->shape == HUB)
    return;
  for (uint32_t field = 0; field<fields; field += fields> 1 ? fields - 1 : 1) {
    if (!model_claim(object.model, field))
      continue;
    if (field < object.model->refs)
      compare_ref_field(object, field);
    else
      compare_word_field(object, field);
    model_release(object.model, field);
  }
}

static void discover(struct value value, struct model **pending) {
  if (!value.model)
    return;
  if (value.model->first_seen) {
    CHECK(hh_same(value.ref, value.model->first_seen));
    return;
  }
  value.model->first_seen = value.ref;
  value.model->next_to_compare = *pending;
  *pending = value.model;
}

void compare_reachable(const struct value *roots, size_t count) {
  struct model *pending = NULL;
  for (size_t i = 0; i < count; i++)
    discover(roots[i], &pending);
  while (pending) {
    struct value object = {pending->first_seen, pending};
    pending = pending->next_to_compare;
    if (object.model->shape == HUB)
      hub_settle(object);
    for (uint32_t i = 0; i < object.model->refs; i++)
      discover(compare_ref_field(object, i), &pending);
    for (uint32_t i = 0; i < object.model->words; i++)
      compare_word_field(object, object.model->refs + i);
  }
}
