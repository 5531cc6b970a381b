/* The benchmarks that were linked into this program. */
#ifndef HARNESS_REGISTRY_H
#define HARNESS_REGISTRY_H

#include "benchmark.h"

size_t registry_count(void);
const struct benchmark *registry_at(size_t index);
/* Refuses an unknown name. */
const struct benchmark *registry_find(const char *name);

const char *benchmark_group_name(const struct benchmark *benchmark);
/* Its `order`, or a number after all of those. */
int benchmark_row(const struct benchmark *benchmark);

#endif
