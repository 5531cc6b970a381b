#include "registry.h"

#include "exit.h"
#include "support/support.h"

#include <string.h>

enum { LAST_ROW = 1000 };

static const struct benchmark **benchmarks;
static size_t count;

/* Configs split at other characters, and ignore letter case. */
static bool is_plain_name(const char *name) {
  return name && *name && *name != '-' &&
         !name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-")];
}

void register_benchmark(const struct benchmark *benchmark) {
  if (!is_plain_name(benchmark->name))
    refuse_usage("BENCHMARK: the name '%s' must be made of a-z, 0-9 and '-'",
                 benchmark->name ? benchmark->name : "");
  if (!benchmark->run || !benchmark->verify)
    refuse_usage("BENCHMARK: %s needs both .run and .verify", benchmark->name);
  for (size_t i = 0; i < count; i++)
    if (lab_same(benchmarks[i]->name, benchmark->name))
      refuse_usage("BENCHMARK: two files define %s", benchmark->name);
  benchmarks = lab_grow(benchmarks, count, sizeof *benchmarks);
  benchmarks[count++] = benchmark;
}

size_t registry_count(void) {
  return count;
}

const struct benchmark *registry_at(size_t index) {
  return benchmarks[index];
}

const struct benchmark *registry_find(const char *name) {
  for (size_t i = 0; i < count; i++)
    if (lab_same(benchmarks[i]->name, name))
      return benchmarks[i];
  refuse_usage("unknown benchmark '%s'; --list shows them", name);
}

const char *benchmark_group_name(const struct benchmark *benchmark) {
  static const char *const names[] = {[GROUP_EXTRA] = "extra",
                                      [GROUP_PURE] = "pure",
                                      [GROUP_IMPERATIVE] = "imperative",
                                      [GROUP_MICRO] = "micro",
                                      [GROUP_ALLOCATION] = "allocation"};
  return names[benchmark->group];
}

const char *benchmark_second_group(const struct benchmark *benchmark) {
  static const char *const also_extra[] = {"binary-trees", "hash-set", "churn"};
  for (size_t i = 0; i < LAB_COUNT(also_extra); i++)
    if (lab_same(also_extra[i], benchmark->name))
      return "extra";
  return NULL;
}

uint64_t benchmark_grain(const struct benchmark *benchmark) {
  return benchmark->grain ? benchmark->grain : 1;
}

int benchmark_row(const struct benchmark *benchmark) {
  return benchmark->order ? benchmark->order : LAST_ROW;
}
