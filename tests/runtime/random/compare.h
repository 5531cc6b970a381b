/* Comparing the heap with the model. Nothing here collects. */
#ifndef RANDOM_COMPARE_H
#define RANDOM_COMPARE_H

#include "model.h"

/* The caller has claimed the field. */
struct value compare_ref_field(struct value object, uint32_t field);
void compare_word_field(struct value object, uint32_t field);

/* The first and the last field, if they can be claimed. Accepts a null value. */
void compare_ends(struct value object);

/* Every field and identity of all that `roots` reach. Once in a program, after its last join. */
void compare_reachable(const struct value *roots, size_t count);

#endif
