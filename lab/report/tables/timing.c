// The paper's tables of times, and times relative to another system.
#include "tables.h"

#include "../pool.h"
#include "grid.h"

static void add_system(Grid *grid, const char *system) {
  int workers = grid->data->workers;
  bool sequential = same_text(system, "seq");
  Query one = {.system = system, .workers = 1}, many = {.system = system, .workers = workers};
  const char *p = subscript_of(workers);
  grid_add(grid, (Heading){system, "T", sequential ? "s" : "1", UNIT_SECONDS, 0}, measure_time, one,
           MEAN_NONE);
  if (sequential) {
    grid_add(grid, (Heading){system, "GC", "s", UNIT_SHARE, 0}, measure_gc_share, one,
             MEAN_ARITHMETIC);
    return;
  }
  grid_add(grid, (Heading){system, "overhead", NULL, UNIT_RATIO, 0}, measure_overhead, one,
           MEAN_GEOMETRIC);
  if (workers > 1) {
    grid_add(grid, (Heading){system, "T", p, UNIT_SECONDS, 0}, measure_time, many, MEAN_NONE);
    grid_add(grid, (Heading){system, "speedup", NULL, UNIT_RATIO, 0}, measure_speedup, many,
             MEAN_GEOMETRIC);
  }
  grid_add(grid, (Heading){system, "GC", p, UNIT_SHARE, 0}, measure_gc_share, many,
           MEAN_ARITHMETIC);
}

static Table *timing_table(const Dataset *data, const char *title, Cases averaged, Cases others) {
  Grid grid = grid_new(data, title, averaged, others, NULL);
  for (size_t i = 0; i < data->systems.count; i++)
    add_system(&grid, data->systems.items[i]);
  return grid_finish(
      &grid,
      pool_format("Times in seconds. Overhead is T1/Ts%s; GC is the share of all processor time.%s",
                  data->workers > 1 ? pool_format(", speedup Ts/T%d", data->workers) : "",
                  averaged.count > 1 ? " Means are geometric; those of GC are arithmetic." : ""));
}

Table *pure_table(const Dataset *data) {
  return timing_table(data, "Pure benchmarks", dataset_select(data, case_is_pure), (Cases){0});
}

Table *imperative_table(const Dataset *data) {
  return timing_table(data, "Imperative benchmarks", dataset_select(data, case_is_imperative),
                      (Cases){0});
}

static bool is_extra(const Case *c) {
  return !case_is_main(c) && !same_text(c->benchmark, "operations");
}

// A case that exists to be oversubscribed has a table of its own.
static bool is_plain_extra(const Case *c) {
  return is_extra(c) && !same_text(c->label, "oversubscribed");
}

Table *extra_table(const Dataset *data) {
  return timing_table(data, "Beyond the paper", (Cases){0}, dataset_select(data, is_plain_extra));
}

Table *baselines_table(const Dataset *data) {
  const char *subject = words_contain(data->systems, "hh") ? "hh" : "hh-paper";
  Grid grid =
      grid_of_programs(data, pool_format("Time of %s over that of each baseline", subject), NULL);
  int counts[2];
  for (size_t w = 0, count = table_worker_counts(data, counts); w < count; w++)
    for (size_t i = 0; i < data->systems.count; i++) {
      const char *other = data->systems.items[i];
      if (same_text(other, subject) || (same_text(other, "seq") && counts[w] > 1))
        continue;
      grid_add(&grid, (Heading){workers_text(counts[w]), other, NULL, UNIT_RATIO, 0},
               measure_time_ratio, (Query){.system = subject, .workers = counts[w], .other = other},
               MEAN_GEOMETRIC);
    }
  return grid_finish(&grid,
                     pool_format("Below 1, %s is the faster. Means are geometric.", subject));
}
