// The benchmarks in which the memory manager is much of the work: time beside memory.
#include "tables.h"

#include "../pool.h"

static void add_for_each_system(Grid *grid, const char *group, const char *key, Unit unit,
                                int workers) {
  for (size_t i = 0; i < grid->data->systems.count; i++) {
    const char *system = grid->data->systems.items[i];
    if (workers == 1 || !system_is_sequential(system))
      grid_add(grid, (Heading){group, system, NULL, unit, 0}, measure_median,
               (Query){.system = system, .workers = workers, .key = key}, MEAN_GEOMETRIC);
  }
}

Table *allocation_table(const Dataset *data) {
  Grid grid = grid_new(data, "Allocation benchmarks", NULL);
  grid_add_rows(&grid, dataset_select(data, case_is_allocation), "mean");
  const char *workers = workers_text(data->workers);
  for (size_t i = 0; i < data->systems.count; i++) {
    const char *other = data->systems.items[i];
    if (!same_text(other, "hh") && !system_is_as_published(other) && !system_is_sequential(other))
      grid_add(&grid, (Heading){"hh's time over", other, NULL, UNIT_RATIO, 0}, measure_time_ratio,
               (Query){.system = "hh", .workers = data->workers, .other = other}, MEAN_GEOMETRIC);
  }
  add_for_each_system(&grid, pool_format("time on %s", workers), "time_s", UNIT_SECONDS,
                      data->workers);
  add_for_each_system(&grid, pool_format("peak RSS on %s", workers), "max_rss_bytes",
                      UNIT_MEGABYTES, data->workers);
  if (data->workers > 1)
    add_for_each_system(&grid, "time on 1 worker", "time_s", UNIT_SECONDS, 1);
  return grid_finish(&grid, pool_format("Times in seconds, RSS in MB. The ratios are on %s; below "
                                        "1, hh is the faster. Means are geometric.",
                                        workers));
}
