/* The benchmarks that were linked into this program. */
#ifndef HARNESS_REGISTRY_H
#define HARNESS_REGISTRY_H

#include "benchmark.h"

size_t registry_count(void);
const struct benchmark *registry_at(size_t index);
/* Refuses an unknown name. */
const struct benchmark *registry_find(const char *name);

const char *benchmark_group_name(const struct benchmark *benchmark);
/* Another group that selects it in a config, or NULL. Three benchmarks of `allocation` were in
 * `extra` in version 0.1, whose configs must still run them. */
const char *benchmark_second_group(const struct benchmark *benchmark);
/* Its default grain. */
uint64_t benchmark_grain(const struct benchmark *benchmark);
/* Its `order`, or a number after all of those. */
int benchmark_row(const struct benchmark *benchmark);

#endif
