#include "heap_sweep.h"

#include "record.h"

#include <math.h>

void heap_sweep_learn(struct heap_facts *facts, const json_t *record) {
  if (lab_get_number(record, "heap_base_bytes"))
    facts->base_in_use = lab_get_number(record, "heap_base_bytes");
  if (!record_has_status(record, "ok"))
    return;
  if (lab_same(lab_get_text(record, "mode"), "live"))
    facts->live_bytes = lab_get_number(record, "live_bytes");
  double minimum = lab_get_number(record, "min_heap_bytes");
  if (minimum && (!facts->least_minimum || minimum < facts->least_minimum))
    facts->least_minimum = minimum;
}

static double base_of(const struct heap_facts *facts, const struct cell *cell) {
  if (facts->base_in_use)
    return facts->base_in_use;
  return cell->origin->heap.base_is_live ? facts->live_bytes : facts->least_minimum;
}

const char *heap_sweep_set_limit(const struct heap_facts *facts, struct cell *cell) {
  double base = base_of(facts, cell);
  if (!base)
    return cell->origin->heap.base_is_live
               ? "the limit is a multiple of the live data, and none was found"
               : "the limit is a multiple of the smallest minimum heap, and no search found one";
  cell->job.settings.value[SETTING_MAX_HEAP] =
      lab_format("%.0f", fmin(ceil(base * cell->job.heap_factor), 0x1p62));
  return NULL;
}

void heap_sweep_label(const struct heap_facts *facts, const struct cell *cell, json_t *record) {
  double base = base_of(facts, cell);
  json_object_set_new(record, "heap_base",
                      json_string(cell->origin->heap.base_is_live ? "live" : "minheap"));
  json_object_set_new(record, "heap_base_bytes",
                      base ? json_integer((json_int_t)base) : json_null());
}
