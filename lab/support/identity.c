#include "identity.h"

#include <math.h>
#include <stdlib.h>

// Identical nodes report slightly different totals, since firmware and kernel reserve some.
#define MEMORY_TOLERANCE 0.02

enum comparison {
  EXACT,
  BY_MEMBER,     // an object, whose members are named one by one
  NEARLY,        // within MEMORY_TOLERANCE
  GRAPH_READING, // irrelevant where the fingerprints show that the same graph came of it
};

struct field {
  enum identity_part part;
  const char *object, *key; // `object` is NULL for a field of the record itself
  const char *null_means;   // NULL where null stands for "not recorded"
  enum comparison comparison;
};

static const struct field fields[] = {
    {IDENTITY_INPUT, NULL, "benchmark", NULL, EXACT},
    {IDENTITY_INPUT, NULL, "size", "a graph file", EXACT},
    {IDENTITY_INPUT, NULL, "grain", NULL, EXACT},
    {IDENTITY_INPUT, NULL, "iterations", NULL, EXACT},
    {IDENTITY_INPUT, NULL, "seed", NULL, EXACT},
    {IDENTITY_INPUT, NULL, "source", NULL, EXACT},
    {IDENTITY_INPUT, "graph", "name", NULL, GRAPH_READING},
    {IDENTITY_INPUT, "graph", "format", NULL, GRAPH_READING},
    {IDENTITY_INPUT, "graph", "columns", NULL, GRAPH_READING},
    {IDENTITY_INPUT, "graph", "directed", NULL, GRAPH_READING},
    // The report takes these two from the config of a run by version 0.1.0.
    {IDENTITY_INPUT, "graph", "format_in_config", "not set", GRAPH_READING},
    {IDENTITY_INPUT, "graph", "directed_in_config", "not set", GRAPH_READING},
    {IDENTITY_INPUT, "graph", "generated", NULL, EXACT},
    {IDENTITY_INPUT, "graph", "vertices", NULL, EXACT},
    {IDENTITY_INPUT, "graph", "edges", NULL, EXACT},
    {IDENTITY_INPUT, "graph", "fingerprint", NULL, EXACT},
    {IDENTITY_METHOD, NULL, "warmup", NULL, EXACT},
    {IDENTITY_METHOD, NULL, "prime", "automatic", EXACT},
    {IDENTITY_SYSTEM, NULL, "system", NULL, EXACT},
    {IDENTITY_SYSTEM, NULL, "policies", NULL, EXACT},
    {IDENTITY_SYSTEM, NULL, "max_heap_bytes", "no limit", EXACT},
    {IDENTITY_SYSTEM, NULL, "library", NULL, EXACT},
    {IDENTITY_PROCESS, NULL, "environment", NULL, BY_MEMBER},
    {IDENTITY_PROCESS, NULL, "affinity", NULL, EXACT},
    {IDENTITY_PROCESS, NULL, "pinning", NULL, EXACT},
    {IDENTITY_PROCESS, "simulation", "costs", NULL, BY_MEMBER},
    {IDENTITY_MACHINE, NULL, "cpu_model", "unknown", EXACT},
    {IDENTITY_MACHINE, NULL, "usable_cores", NULL, EXACT},
    {IDENTITY_MACHINE, NULL, "sockets", NULL, EXACT},
    {IDENTITY_MACHINE, NULL, "cores", NULL, EXACT},
    {IDENTITY_MACHINE, NULL, "threads", NULL, EXACT},
    {IDENTITY_MACHINE, NULL, "numa_nodes", NULL, EXACT},
    {IDENTITY_MACHINE, NULL, "memory_bytes", NULL, NEARLY},
    {IDENTITY_MACHINE, NULL, "kernel", "unknown", EXACT},
    {IDENTITY_MACHINE, NULL, "governor", "none", EXACT},
    {IDENTITY_MACHINE, NULL, "huge_pages", "none", EXACT},
    {IDENTITY_BUILD, NULL, "commit", "unknown", EXACT},
    {IDENTITY_BUILD, NULL, "compiler", "unknown", EXACT},
    {IDENTITY_BUILD, NULL, "flags", "unknown", EXACT},
    {IDENTITY_BUILD, NULL, "libraries", NULL, BY_MEMBER},
    {IDENTITY_BUILD, NULL, "build_id", "unknown", EXACT},
};

// NULL if the field was not recorded.
static json_t *value_of(const json_t *source, const struct field *field) {
  json_t *value =
      json_object_get(field->object ? json_object_get(source, field->object) : source, field->key);
  return json_is_null(value) && !field->null_means ? NULL : value;
}

static const char *shown(const json_t *value, const char *null_means) {
  if (!value || json_is_null(value))
    return null_means;
  if (json_is_string(value))
    return json_string_length(value) ? json_string_value(value) : "none";
  if (json_is_integer(value))
    return lab_format("%" JSON_INTEGER_FORMAT, json_integer_value(value));
  if (json_is_real(value))
    return lab_format("%.15g", json_real_value(value));
  if (json_is_boolean(value))
    return json_is_true(value) ? "yes" : "no";
  char *dumped = json_dumps(value, JSON_COMPACT | JSON_SORT_KEYS);
  const char *text = lab_format("%s", dumped ? dumped : "?");
  free(dumped);
  return text;
}

// One reader may hold a number as an integer, and another as a real.
static bool equal(const json_t *a, const json_t *b) {
  if (json_is_number(a) && json_is_number(b) && json_typeof(a) != json_typeof(b))
    return json_number_value(a) == json_number_value(b);
  return json_equal(a, b);
}

static void add_difference(struct words *found, const char *name, const json_t *a, const json_t *b,
                           const char *null_means) {
  lab_append(found,
             lab_format("%s (%s against %s)", name, shown(a, null_means), shown(b, null_means)));
}

static void compare_members(struct words *found, const char *name, json_t *a, json_t *b) {
  const char *key;
  json_t *value;
  json_object_foreach(a, key, value) {
    if (!equal(value, json_object_get(b, key)))
      add_difference(found, lab_format("%s %s", name, key), value, json_object_get(b, key), "none");
  }
  json_object_foreach(b, key, value) {
    if (!json_object_get(a, key))
      add_difference(found, lab_format("%s %s", name, key), NULL, value, "none");
  }
}

static bool have_same_fingerprint(const json_t *a, const json_t *b) {
  const json_t *first = json_object_get(json_object_get(a, "graph"), "fingerprint");
  return first && !json_is_null(first) &&
         equal(first, json_object_get(json_object_get(b, "graph"), "fingerprint"));
}

struct words identity_differences(const json_t *a, const json_t *b, unsigned parts) {
  struct words found = {0};
  for (const struct field *field = fields; field < fields + LAB_COUNT(fields); field++) {
    if (!(parts & field->part))
      continue;
    json_t *x = value_of(a, field), *y = value_of(b, field);
    if (!x || !y || equal(x, y))
      continue;
    if (field->comparison == GRAPH_READING && have_same_fingerprint(a, b))
      continue;
    if (field->comparison == NEARLY &&
        fabs(json_number_value(x) / json_number_value(y) - 1) <= MEMORY_TOLERANCE)
      continue;
    const char *name = field->object ? lab_format("%s %s", field->object, field->key) : field->key;
    if (field->comparison == BY_MEMBER && json_is_object(x) && json_is_object(y))
      compare_members(&found, name, x, y);
    else
      add_difference(&found, name, x, y, field->null_means);
  }
  return found;
}

void identity_learn(json_t *known, const json_t *record, unsigned parts) {
  for (const struct field *field = fields; field < fields + LAB_COUNT(fields); field++) {
    json_t *value = parts & field->part ? value_of(record, field) : NULL;
    if (!value || value_of(known, field))
      continue;
    if (field->object && !json_is_object(json_object_get(known, field->object)))
      json_object_set_new(known, field->object, json_object());
    json_object_set(field->object ? json_object_get(known, field->object) : known, field->key,
                    value);
  }
}
