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
  for (size_t i = 0; i < c->series_count; i++)
    if (c->series[i]->key.kind == RUN_MINHEAP || c->series[i]->key.kind == RUN_LIVE)
      return true;
  return false;
}

Table *min_heap_table(const Dataset *data) {
  Grid grid = grid_new(data, "Minimum heaps", NULL);
  Cases cases = dataset_select(data, was_searched);
  grid_add_rows(&grid, cases, NULL);
  grid.table->kind = RUN_MINHEAP;
  grid_add(&grid, (Heading){NULL, "live data", NULL, UNIT_MEGABYTES, 0}, measure_live_data,
           (Query){.system = "hh", .kind = RUN_LIVE}, MEAN_NONE);
  bool has_live_data = grid.table->column_count > 1;
  Words workers = {0};
  for (size_t over_live = 0; over_live <= has_live_data; over_live++)
    for (size_t s = 0; s < data->systems.count; s++) {
      Query query = {.system = data->systems.items[s], .kind = RUN_MINHEAP};
      for (size_t i = 0; i < cases.count; i++) {
        const Series *search = case_any(cases.items[i], query.system, RUN_MINHEAP);
        query.workers = search ? search->key.workers : query.workers;
        if (search && !system_is_sequential(query.system))
          words_intern(&workers, workers_text(query.workers));
      }
      if (over_live)
        grid_add(&grid, (Heading){"over live data", query.system, NULL, UNIT_RATIO, 0},
                 measure_min_heap_over_live, query, MEAN_NONE);
      else
        grid_add(&grid, (Heading){"minimum heap", query.system, NULL, UNIT_MEGABYTES, 0},
                 measure_min_heap, query, MEAN_NONE);
    }
  if (workers.count)
    table_note(grid.table,
               pool_format("The parallel systems had %s.", words_join(workers, " or ")));
  return grid_finish(&grid, "Sizes in MB. A minimum heap is the smallest --max-heap in which the "
                            "run completes, to within 2%. Live data is the most that a forced "
                            "collection of everything keeps.");
}
