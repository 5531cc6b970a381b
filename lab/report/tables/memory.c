#include "tables.h"

#include "../pool.h"
#include "grid.h"

Table *memory_table(const Dataset *data) {
  Grid grid = grid_of_programs(data, "Memory: peak heap and inflation", "fib");
  grid_add(&grid, (Heading){"seq", "M", "s", UNIT_MEGABYTES, 0}, measure_median,
           (Query){.system = "seq", .workers = 1, .key = "peak_heap_bytes"}, MEAN_NONE);
  int counts[2];
  size_t count = table_worker_counts(data, counts);
  for (size_t i = 0; i < data->systems.count; i++) {
    const char *system = data->systems.items[i];
    for (size_t w = 0; w < count && !same_text(system, "seq"); w++)
      grid_add(&grid, (Heading){system, "I", subscript_of(counts[w]), UNIT_RATIO, 0},
               measure_inflation, (Query){.system = system, .workers = counts[w]}, MEAN_GEOMETRIC);
  }
  return grid_finish(&grid,
                     "Ms is seq's peak heap in MB, fragmentation included; I is a peak heap over "
                     "Ms. Means are geometric, without fib, which has next to no heap. The table "
                     "rss also has the systems that record no peak heap.");
}

Table *rss_table(const Dataset *data) {
  Grid grid = grid_of_programs(data, "Memory: peak resident set", NULL);
  int counts[2];
  size_t count = table_worker_counts(data, counts);
  for (size_t i = 0; i < data->systems.count; i++) {
    const char *system = data->systems.items[i];
    bool sequential = same_text(system, "seq");
    for (size_t w = 0; w < (sequential ? 1 : count); w++)
      grid_add(
          &grid,
          (Heading){system, "R", sequential ? "s" : subscript_of(counts[w]), UNIT_MEGABYTES, 0},
          measure_median, (Query){.system = system, .workers = counts[w], .key = "max_rss_bytes"},
          MEAN_GEOMETRIC);
  }
  return grid_finish(&grid, "R is the peak RSS of the whole process in MB, inputs and stacks "
                            "included, by number of workers. Means are geometric.");
}
