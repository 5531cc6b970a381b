// Peak heap, peak resident set and minimum heap.
#include "tables.h"

#include "../pool.h"

void add_memory_columns(Grid *grid, const char *system) {
  if (system_is_sequential(system)) {
    grid_add(grid, (Heading){system, "M", "s", UNIT_MEGABYTES, 0}, measure_median,
             (Query){.system = system, .workers = 1, .key = "peak_heap_bytes"}, MEAN_NONE);
    return;
  }
  int counts[2];
  for (size_t w = 0, count = table_worker_counts(grid->data, counts); w < count; w++)
    grid_add_ratio_to_sequential(
        grid, (Heading){system, "I", subscript_of(counts[w]), UNIT_RATIO, 0}, measure_inflation,
        (Query){.system = system, .workers = counts[w]});
}

Table *memory_table(const Dataset *data) {
  Grid grid = grid_of_programs(data, "Memory: peak heap and inflation", "fib");
  for (size_t i = 0; i < data->systems.count; i++)
    add_memory_columns(&grid, data->systems.items[i]);
  return grid_finish(
      &grid, "Ms is the sequential system's peak heap in MB, fragmentation included. I is a "
             "peak heap over the Ms of its own family. Means are geometric, without fib, "
             "which has next to no heap. The table rss also has the systems that record no "
             "peak heap.");
}

Table *rss_table(const Dataset *data) {
  Grid grid = grid_of_programs(data, "Memory: peak resident set", NULL);
  int counts[2];
  size_t count = table_worker_counts(data, counts);
  for (size_t i = 0; i < data->systems.count; i++) {
    const char *system = data->systems.items[i];
    bool sequential = system_is_sequential(system);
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

static bool was_searched(const Case *c) {
  return case_has(c, RUN_MINHEAP) || case_has(c, RUN_LIVE);
}

// The worker counts that some search had, in ascending order.
static Sample searched_workers(Cases cases) {
  Sample counts = {0};
  Words seen = {0};
  for (size_t i = 0; i < cases.count; i++)
    for (size_t s = 0; s < cases.items[i]->series_count; s++) {
      SeriesKey key = cases.items[i]->series[s]->key;
      if (key.kind == RUN_MINHEAP && words_intern(&seen, subscript_of(key.workers)) == counts.count)
        sample_add(&counts, key.workers);
    }
  sample_sort(counts);
  return counts;
}

static void add_min_heaps(Grid *grid, const char *title, Measure *measure, Unit unit) {
  Sample counts = searched_workers(grid->sections[0].cases);
  for (size_t w = 0; w < counts.count; w++)
    for (size_t s = 0; s < grid->data->systems.count; s++) {
      Query query = {.system = grid->data->systems.items[s],
                     .workers = (int)counts.values[w],
                     .kind = RUN_MINHEAP};
      if (query.workers == 1 || !system_is_sequential(query.system))
        grid_add(grid,
                 (Heading){pool_format("%s on %s", title, workers_text(query.workers)),
                           query.system, NULL, unit, 0},
                 measure, query, MEAN_NONE);
    }
}

Table *min_heap_table(const Dataset *data) {
  Grid grid = grid_new(data, "Minimum heaps", NULL);
  grid_add_rows(&grid, dataset_select(data, was_searched), NULL);
  grid.table->kind = RUN_MINHEAP;
  grid_add(&grid, (Heading){NULL, "live data", NULL, UNIT_MEGABYTES, 0}, measure_live_data,
           (Query){.system = "hh", .kind = RUN_LIVE}, MEAN_NONE);
  bool has_live_data = grid.table->column_count > 1;
  add_min_heaps(&grid, "minimum heap", measure_min_heap, UNIT_MEGABYTES);
  if (has_live_data)
    add_min_heaps(&grid, "over live data", measure_min_heap_over_live, UNIT_RATIO);
  return grid_finish(&grid, "Sizes in MB. A minimum heap is the smallest --max-heap in which the "
                            "run completes, to within 2%. Live data is the most that a forced "
                            "collection of everything keeps.");
}
