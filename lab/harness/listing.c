#include "listing.h"

#include "counters.h"
#include "registry.h"
#include "support/support.h"
#include "system.h"

static json_t *policies(void) {
  json_t *array = json_array();
  for (const hh_policy_info *info = hh_policies(); info->name; info++)
    json_array_append_new(array, json_pack("{ss sb ss}", "name", info->name, "default",
                                           !(this_system.disabled_policies & info->policy),
                                           "summary", info->summary));
  return array;
}

static json_t *growth(struct growth growth) {
  return growth.base ? json_pack("{sf}", "base", growth.base)
                     : json_pack("{sf}", "power", growth.power ? growth.power : 1);
}

static json_t *entry(const struct benchmark *benchmark) {
  json_t *object =
      json_pack("{ss ss si so sI sI sb so}", "name", benchmark->name, "group",
                benchmark_group_name(benchmark), "order", benchmark_row(benchmark), "summary",
                lab_json_text(benchmark->summary), "size", (json_int_t)benchmark->size, "grain",
                (json_int_t)benchmark_grain(benchmark), "graph", benchmark->uses_graph, "growth",
                growth(benchmark->growth));
  if (benchmark_second_group(benchmark))
    json_object_set_new(object, "also_in", json_string(benchmark_second_group(benchmark)));
  return object;
}

static json_t *benchmarks(void) {
  json_t *array = json_array();
  for (size_t i = 0; i < registry_count(); i++)
    json_array_append_new(array, entry(registry_at(i)));
  return array;
}

json_t *listing_of_build(void) {
  return json_pack("{ss ss ss so ss? ss? so so}", "system", this_system.name, "version",
                   hh_version(), "compiler", lab_trimmed(this_system.compiler), "flags",
                   lab_json_text(this_system.flags), "library",
                   this_system.library ? this_system.library() : NULL, "papi", counters_library(),
                   "policies", policies(), "benchmarks", benchmarks());
}
