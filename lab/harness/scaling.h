/* How a benchmark's work depends on its size, from the `growth` that it declares. */
#ifndef HARNESS_SCALING_H
#define HARNESS_SCALING_H

#include "benchmark.h"

/* The work at `size`, as a multiple of that at the default size. */
double relative_work(const struct benchmark *benchmark, uint64_t size);

/* A size that the benchmark accepts, with at least `factor` times the work of `trial`. If it
 * accepts none that large, the nearest that it does. */
uint64_t size_for_work(const struct benchmark *benchmark, struct trial trial, double factor);

#endif
