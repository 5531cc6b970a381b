/* The kinds of value in a record. */
#ifndef HARNESS_JSON_VALUES_H
#define HARNESS_JSON_VALUES_H

#include "clock.h"
#include "support/support.h"

#include <hiheap.h>

static inline void set(json_t *object, const char *key, json_t *value) {
  json_object_set_new(object, key, value);
}

/* For names that come from the user or from a benchmark, and need not be UTF-8. */
static inline void set_named(json_t *object, const char *name, json_t *value) {
  json_t *key = lab_json_text(name);
  set(object, json_string_value(key), value);
  json_decref(key);
}

static inline json_t *count(uint64_t value) {
  return value == HH_NOT_MEASURED ? json_null() : json_integer((json_int_t)value);
}

static inline json_t *seconds(uint64_t ns) {
  return ns == HH_NOT_MEASURED ? json_null() : json_real(seconds_of(ns));
}

#endif
