// Questions about a dataset. loading.c builds it.
#include "dataset.h"

#include "pool.h"

#include <math.h>

bool case_is_pure(const Case *c) {
  return !c->label && c->group == GROUP_PURE;
}
bool case_is_imperative(const Case *c) {
  return !c->label && c->group == GROUP_IMPERATIVE;
}
bool case_is_allocation(const Case *c) {
  return !c->label && c->group == GROUP_ALLOCATION;
}
bool case_is_main(const Case *c) {
  return case_is_pure(c) || case_is_imperative(c);
}
bool case_is_other_program(const Case *c) {
  return !c->label && c->group == GROUP_EXTRA;
}
bool case_is_program(const Case *c) {
  return !c->label && c->group != GROUP_MICRO;
}

const Case *dataset_case(const Dataset *data, const char *name) {
  for (size_t i = 0; i < data->case_count; i++)
    if (same_text(data->cases[i]->name, name))
      return data->cases[i];
  return NULL;
}

Cases cases_select(Cases all, bool (*wanted)(const Case *)) {
  Cases cases = {0};
  for (size_t i = 0; i < all.count; i++)
    if (wanted(all.items[i]))
      POOL_APPEND(cases.items, cases.count, all.items[i]);
  return cases;
}

Cases dataset_select(const Dataset *data, bool (*wanted)(const Case *)) {
  return cases_select(dataset_cases(data), wanted);
}

Cases dataset_cases(const Dataset *data) {
  return (Cases){(const Case **)data->cases, data->case_count};
}

const char *dataset_relative(const Dataset *data, const char *system, const char *role) {
  if (!system_is_as_published(system) || (data->one_family && !same_text(role, "hh")))
    return role;
  return same_text(role, "seq") ? "seq-paper" : same_text(role, "stw") ? "stw-paper" : "hh-paper";
}

int dataset_cores(const Dataset *data) {
  const json_t *machine = data->folders[0].machine;
  double cores = NAN;
  for (size_t i = 0; i < data->case_count && !(cores >= 1); i++)
    cores = member_number(data->cases[i]->example, "cores");
  cores = cores >= 1 ? cores : member_number(machine, "usable_cores");
  cores = cores >= 1 ? cores : member_number(machine, "cores");
  return cores >= 1 ? (int)fmin(cores, 1e6) : 1;
}

int most_simulated_workers(const Dataset *data) {
  return data->simulated.count ? data->simulated.items[data->simulated.count - 1] : 0;
}

// Past 63 systems and variants the rest share a bit, which can only add notes to a table.
uint64_t dataset_system_bit(const Dataset *data, const char *system) {
  size_t place = system_rank(system);
  for (size_t i = 0; place >= KNOWN_SYSTEMS && i < data->variant_count; i++)
    if (same_text(data->variants[i].name, system))
      place = KNOWN_SYSTEMS + 1 + i;
  return UINT64_C(1) << (place < 63 ? place : 63);
}

SeriesKey series_key_of(const json_t *record) {
  static const char *const modes[RUN_KINDS] = {[RUN_SPAN] = "span",
                                               [RUN_SIMULATED] = "simulated",
                                               [RUN_MINHEAP] = "minheap",
                                               [RUN_LIVE] = "live"};
  SeriesKey key = {.system = member_text(record, "variant") ?: member_text(record, "system"),
                   .workers = (int)member_number(record, "workers")};
  const char *mode = member_text(record, "mode");
  for (RunKind kind = 0; kind < RUN_KINDS; kind++)
    if (same_text(mode, modes[kind]))
      key.kind = kind;
  double factor = member_number(record, "heap_factor");
  double scale = member_number(record, "sim_cost_scale");
  if (key.kind == RUN_TIMED && factor > 0) {
    key.kind = RUN_SWEEP;
    key.heap_factor = factor;
  }
  if (key.kind == RUN_SIMULATED && scale > 0 && scale != 1)
    key.cost_scale = scale;
  return key;
}

const Series *case_find(const Case *c, SeriesKey key) {
  for (size_t i = 0; c && i < c->series_count; i++) {
    SeriesKey other = c->series[i]->key;
    if (other.kind == key.kind && other.heap_factor == key.heap_factor &&
        other.cost_scale == key.cost_scale && same_text(other.system, key.system) &&
        (other.workers == key.workers || system_is_sequential(key.system)))
      return c->series[i];
  }
  return NULL;
}

const Series *case_timed(const Case *c, const char *system, int workers) {
  return case_find(c, (SeriesKey){.system = system, .workers = workers});
}

const Series *case_any(const Case *c, const char *system, RunKind kind) {
  const Series *found = NULL;
  for (size_t i = 0; c && i < c->series_count; i++) {
    SeriesKey key = c->series[i]->key;
    if (key.kind == kind && same_text(key.system, system) &&
        (!found || key.workers > found->key.workers))
      found = c->series[i];
  }
  return found;
}

bool case_has(const Case *c, RunKind kind) {
  for (size_t i = 0; i < c->series_count; i++)
    if (c->series[i]->key.kind == kind)
      return true;
  return false;
}

const json_t *series_record(const Series *series) {
  return (series->runs.count ? series->runs : series->failures).items[0];
}

const char *series_title(SeriesKey key) {
  const char *plain =
      system_is_sequential(key.system)
          ? key.system
          : pool_format("%s on %s", key.system, counted((size_t)key.workers, "worker"));
  switch (key.kind) {
  case RUN_SPAN:
    return pool_format("the span run of %s", key.system);
  case RUN_SWEEP:
    return pool_format("%s at heap factor %g", plain, key.heap_factor);
  case RUN_SIMULATED:
    return pool_format("simulated %s%s", plain,
                       key.cost_scale ? pool_format(" with costs × %g", key.cost_scale) : "");
  case RUN_MINHEAP:
    return pool_format("the minimum heap of %s", key.system);
  case RUN_LIVE:
    return pool_format("the live data of %s", key.system);
  default:
    return plain;
  }
}

bool is_gap_in_sweep(const json_t *record) {
  return member_number(record, "heap_factor") > 0 &&
         same_text(member_text(record, "status"), "out-of-memory");
}
