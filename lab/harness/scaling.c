#include "scaling.h"

#include "graph/graph.h"

#include <math.h>

static double power_of(struct growth growth) {
  return growth.power > 0 ? growth.power : 1;
}

double relative_work(const struct benchmark *benchmark, uint64_t size) {
  double n = (double)size, full = (double)benchmark->size;
  if (benchmark->growth.base > 0)
    return pow(benchmark->growth.base, n - full);
  return full > 0 ? pow(n / full, power_of(benchmark->growth)) : 1;
}

static bool accepts(const struct benchmark *benchmark, struct trial trial, uint64_t size) {
  if (benchmark->uses_graph)
    return size >= 1 && size <= GRAPH_MAX_VERTICES;
  trial.size = size;
  return !benchmark->refuse || !benchmark->refuse(&trial);
}

static uint64_t power_of_two_from(uint64_t size) {
  uint64_t power = 1;
  while (power < size)
    power *= 2;
  return power;
}

uint64_t size_for_work(const struct benchmark *benchmark, struct trial trial, double factor) {
  struct growth growth = benchmark->growth;
  double exact = growth.base > 0 ? (double)trial.size + log(factor) / log(growth.base)
                                 : (double)trial.size * pow(factor, 1 / power_of(growth));
  /* The margin keeps a rounding error from adding one. */
  uint64_t wanted = (uint64_t)fmin(fmax(ceil(exact - 1e-6), 1), 0x1p62);
  if (accepts(benchmark, trial, wanted))
    return wanted;
  if (accepts(benchmark, trial, power_of_two_from(wanted)))
    return power_of_two_from(wanted);
  /* Bisects for the benchmark's limit. Trying powers of two first serves those that take no other.
   */
  uint64_t good = trial.size, bad = wanted;
  while (2 * power_of_two_from(good) < bad &&
         accepts(benchmark, trial, power_of_two_from(good + 1)))
    good = power_of_two_from(good + 1);
  while ((good < bad ? bad - good : good - bad) > 1) {
    uint64_t middle = (good + bad) / 2;
    *(accepts(benchmark, trial, middle) ? &good : &bad) = middle;
  }
  return good;
}
