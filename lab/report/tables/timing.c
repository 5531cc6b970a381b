// Times in the shape of the paper's tables, and times relative to another system.
#include "tables.h"

#include "../pool.h"

#define ONE_WORKER_REMARK                                                                          \
  "One worker never splits a heap, so the overhead T1/Ts says little about the cost of the "       \
  "hierarchy"

void add_timing_columns(Grid *grid, const char *system) {
  int workers = grid->data->workers;
  bool sequential = system_is_sequential(system);
  Query one = {.system = system, .workers = 1}, many = {.system = system, .workers = workers};
  const char *p = subscript_of(workers);
  grid_add(grid, (Heading){system, "T", sequential ? "s" : "1", UNIT_SECONDS, 0}, measure_time, one,
           MEAN_NONE);
  if (sequential) {
    grid_add(grid, (Heading){system, "GC", "s", UNIT_SHARE, 0}, measure_gc_share, one,
             MEAN_ARITHMETIC);
    return;
  }
  grid_add_ratio_to_sequential(grid, (Heading){system, "overhead", NULL, UNIT_RATIO, 0},
                               measure_overhead, one);
  if (workers > 1) {
    grid_add(grid, (Heading){system, "T", p, UNIT_SECONDS, 0}, measure_time, many, MEAN_NONE);
    grid_add_ratio_to_sequential(grid, (Heading){system, "speedup", NULL, UNIT_RATIO, 0},
                                 measure_speedup, many);
  }
  grid_add(grid, (Heading){system, "GC", p, UNIT_SHARE, 0}, measure_gc_share, many,
           MEAN_ARITHMETIC);
}

static void note_families(Table *table, const Dataset *data) {
  uint64_t published = dataset_system_bit(data, "stw-paper") | dataset_system_bit(data, "hh-paper");
  if (!data->one_family && (table->systems & published))
    table_note(table, "Ratios stay within a family: Ts is seq-paper's for stw-paper and hh-paper, "
                      "and seq's for all others.");
}

static Table *timing_table(const Dataset *data, const char *title, bool (*wanted)(const Case *),
                           const char *mean) {
  Grid grid = grid_new(data, title, NULL);
  grid_add_rows(&grid, dataset_select(data, wanted), mean);
  for (size_t i = 0; i < data->systems.count; i++)
    add_timing_columns(&grid, data->systems.items[i]);
  note_families(grid.table, data);
  if (grid.table->systems & dataset_system_bit(data, "hh"))
    table_note(grid.table, "For hh: " ONE_WORKER_REMARK "; see the table overhead.");
  return grid_finish(
      &grid,
      pool_format("Times in seconds. Overhead is T1/Ts%s; GC is the share of all processor time.%s",
                  data->workers > 1 ? pool_format(", speedup Ts/T%d", data->workers) : "",
                  grid.sections[0].has_mean ? " Means are geometric; those of GC are arithmetic."
                                            : ""));
}

Table *pure_table(const Dataset *data) {
  return timing_table(data, "Pure benchmarks", case_is_pure, "mean");
}

Table *imperative_table(const Dataset *data) {
  return timing_table(data, "Imperative benchmarks", case_is_imperative, "mean");
}

static bool is_long(const Case *c) {
  return same_text(c->label, "long") && case_has(c, RUN_TIMED);
}

Table *long_table(const Dataset *data) {
  return timing_table(data, "Long cases, sized for this machine", is_long, "mean");
}

// Cases that exist for one purpose have a table of their own.
static bool is_extra(const Case *c) {
  return !case_is_main(c) && case_has(c, RUN_TIMED) && !is_long(c) &&
         !same_text(c->benchmark, "operations") && !same_text(c->label, "oversubscribed") &&
         !(c->label && case_was_swept(c));
}

Table *extra_table(const Dataset *data) {
  return timing_table(data, "Beyond the paper", is_extra, NULL);
}

Table *overhead_table(const Dataset *data) {
  Grid grid = grid_of_programs(data, "Overhead on one worker, and on all", NULL);
  const char *on_all = pool_format("C%d/Ts", data->workers);
  bool recorded = false;
  for (size_t i = 0; i < data->systems.count && data->workers > 1; i++) {
    Query query = {.system = data->systems.items[i], .workers = data->workers};
    if (system_is_sequential(query.system))
      continue;
    grid_add(&grid, (Heading){query.system, "T1/Ts", NULL, UNIT_RATIO, 0}, measure_overhead, query,
             MEAN_GEOMETRIC);
    size_t columns = grid.table->column_count;
    grid_add(&grid, (Heading){query.system, on_all, NULL, UNIT_RATIO, 0}, measure_processor_cost,
             query, MEAN_GEOMETRIC);
    recorded |= grid.table->column_count > columns;
  }
  if (!recorded)
    return NULL;
  note_families(grid.table, data);
  return grid_finish(
      &grid, pool_format("For hh and hh-paper: " ONE_WORKER_REMARK
                         ". C%d is the processor time, user and system, of a run on %s. It "
                         "includes that cost, and also the search for work. Means are geometric.",
                         data->workers, workers_text(data->workers)));
}

Table *baselines_table(const Dataset *data) {
  const char *subject = words_contain(data->systems, "hh") ? "hh" : "hh-paper";
  Grid grid =
      grid_of_programs(data, pool_format("Time of %s over that of each baseline", subject), NULL);
  Words other_family = {0};
  int counts[2];
  for (size_t w = 0, count = table_worker_counts(data, counts); w < count; w++)
    for (size_t i = 0; i < data->systems.count; i++) {
      const char *other = data->systems.items[i];
      bool crosses =
          !data->one_family && system_is_as_published(other) != system_is_as_published(subject);
      // Version 0.1.0 had a column for hh-paper, which the files keep.
      if (same_text(other, subject) || (system_is_sequential(other) && counts[w] > 1) ||
          (crosses && system_is_as_published(other) && !same_text(other, "hh-paper")))
        continue;
      size_t columns = grid.table->column_count;
      grid_add(&grid, (Heading){workers_text(counts[w]), other, NULL, UNIT_RATIO, 0},
               measure_time_ratio, (Query){.system = subject, .workers = counts[w], .other = other},
               MEAN_GEOMETRIC);
      if (crosses && grid.table->column_count > columns)
        words_intern(&other_family, other);
    }
  if (other_family.count) {
    const char *crossing = words_list(other_family);
    grid.table->title = pool_format("%s (across families: %s)", grid.table->title, crossing);
    table_note(grid.table, pool_format("The ratios to %s cross families.", crossing));
  }
  return grid_finish(&grid,
                     pool_format("Below 1, %s is the faster. Means are geometric.", subject));
}
