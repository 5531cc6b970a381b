// The paper's figures beside ours.
#include "tables.h"

#include "../paper.h"
#include "../pool.h"

#include <math.h>

typedef struct {
  const char *title;
  Measure *measure;
  bool parallel;
  Unit unit;
  const char *columns[3]; // in paper-results.tsv, for each counterpart
} Quantity;

// Each compiler, and our versions of its design: as published, and tuned.
static const struct {
  const char *compiler, *systems[2];
} counterparts[] = {
    {"spoonhower", {"stw-paper", "stw"}}, {"manticore", {"dlg"}}, {"parmem", {"hh-paper", "hh"}}};

#define CREDIT                                                                                     \
  "The published figures are those of Guatto, Westrick, Raghunathan, Acar and Fluet (PPoPP "       \
  "2018), for ML compilers on a 72-core Xeon E7-8867 v4, relative to MLton. "

static const Quantity quantities[] = {
    {"overhead", measure_overhead, false, UNIT_RATIO, {"overhead", "overhead", "overhead"}},
    {"speedup", measure_speedup, true, UNIT_RATIO, {"speedup", "speedup", "speedup"}},
    {"GC share", measure_gc_share, true, UNIT_SHARE, {"GC72_pct", NULL, "GC72_pct"}},
    {"inflation", measure_inflation, false, UNIT_RATIO, {"I1", NULL, "I1"}},
    {"inflation", measure_inflation, true, UNIT_RATIO, {"I72", NULL, "I72"}},
};

static Figure published_value(const Case *c, Query query) {
  double value = paper_figure(c->benchmark, query.key);
  return isnan(value) ? figure_missing("the paper has no such figure") : figure_of(value);
}

static Figure published_share(const Case *c, Query query) {
  return figure_ratio(published_value(c, query), figure_of(100));
}

// As in the paper, fib has no inflation: there is next to no heap to divide by.
static Figure inflation_unless_fib(const Case *c, Query query) {
  return same_text(c->name, "fib") ? figure_missing("the paper has no such figure")
                                   : measure_inflation(c, query);
}

static void add_quantity(Grid *grid, Quantity quantity) {
  int workers = quantity.parallel ? grid->data->workers : 1;
  const char *group = quantity.parallel ? pool_format("%s: the paper on %d workers, ours on %d",
                                                      quantity.title, PAPER_WORKERS, workers)
                                        : pool_format("%s on 1 worker", quantity.title);
  bool share = quantity.unit == UNIT_SHARE, inflation = quantity.measure == measure_inflation;
  MeanKind mean = share ? MEAN_ARITHMETIC : MEAN_GEOMETRIC;
  grid->left_out = inflation && grid->sections[0].cases.count > 2 ? "fib" : NULL;
  for (size_t i = 0; i < LENGTH_OF(counterparts); i++) {
    if (!quantity.columns[i])
      continue;
    Query query = {.system = counterparts[i].compiler,
                   .workers = workers,
                   .key = pool_format("%s_%s", counterparts[i].compiler, quantity.columns[i])};
    grid_add(grid, (Heading){group, query.system, NULL, quantity.unit, 0},
             share ? published_share : published_value, query, mean);
    for (size_t s = 0; s < LENGTH_OF(counterparts[i].systems) && counterparts[i].systems[s]; s++) {
      query.system = counterparts[i].systems[s];
      grid_add(grid, (Heading){group, query.system, NULL, quantity.unit, 0},
               inflation ? inflation_unless_fib : quantity.measure, query, mean);
    }
  }
  grid->left_out = NULL;
}

static bool is_published(const Case *c) {
  return !c->label && paper_benchmark(c->name);
}

Table *published_table(const Dataset *data) {
  Grid grid = grid_new(data, "The paper beside both families", NULL);
  grid_add_rows(&grid, dataset_select(data, is_published), "mean");
  // The means of inflation have one row fewer than the others.
  if (grid.sections[0].has_mean)
    grid.table->columns[0].cells[grid.table->row_count - 1].text = "mean";
  for (size_t i = 0; i < LENGTH_OF(quantities); i++)
    if (!quantities[i].parallel || data->workers > 1)
      add_quantity(&grid, quantities[i]);
  table_note(grid.table, paper_size_note(data));
  return grid_finish(&grid, CREDIT "Our versions follow each compiler, relative to the sequential "
                                   "system of their own family. Means are geometric, those of GC "
                                   "arithmetic; those of inflation are without fib.");
}

static void add_published(Grid *grid, const char *compiler, Heading heading, const char *column) {
  bool share = heading.unit == UNIT_SHARE;
  heading.group = pool_format("published: %s", compiler);
  grid_add(grid, heading, share ? published_share : published_value,
           (Query){.system = compiler, .key = pool_format("%s_%s", compiler, column)},
           share                        ? MEAN_ARITHMETIC
           : heading.unit == UNIT_RATIO ? MEAN_GEOMETRIC
                                        : MEAN_NONE);
}

static const struct {
  const char *role, *compiler;
} parallel_compilers[] = {{"stw", "spoonhower"}, {"hh", "parmem"}};

static const char *as_published(const Dataset *data, const char *role) {
  return dataset_relative(data, "hh-paper", role);
}

// Empty if the run has none of the systems as published.
static Cases published_cases(const Dataset *data, bool (*wanted)(const Case *)) {
  for (size_t i = 0; i < data->systems.count; i++)
    if (system_is_as_published(data->systems.items[i]))
      return dataset_select(data, wanted);
  return (Cases){0};
}

static Table *paper_timing_table(const Dataset *data, const char *title,
                                 bool (*wanted)(const Case *)) {
  Grid grid = grid_new(data, title, NULL);
  grid_add_rows(&grid, published_cases(data, wanted), "mean");
  add_timing_columns(&grid, as_published(data, "seq"));
  add_published(&grid, "mlton", (Heading){NULL, "T", "s", UNIT_SECONDS, 0}, "Ts");
  add_published(&grid, "mlton", (Heading){NULL, "GC", "s", UNIT_SHARE, 0}, "GCs_pct");
  for (size_t i = 0; i < LENGTH_OF(parallel_compilers); i++) {
    const char *compiler = parallel_compilers[i].compiler;
    add_timing_columns(&grid, as_published(data, parallel_compilers[i].role));
    add_published(&grid, compiler, (Heading){NULL, "overhead", NULL, UNIT_RATIO, 0}, "overhead");
    add_published(&grid, compiler, (Heading){NULL, "speedup", "72", UNIT_RATIO, 0}, "speedup");
    add_published(&grid, compiler, (Heading){NULL, "GC", "72", UNIT_SHARE, 0}, "GC72_pct");
  }
  table_note(grid.table, paper_size_note(data));
  return grid_finish(&grid,
                     pool_format("Times in seconds. Overhead is T1/Ts, speedup Ts/T%d, and GC "
                                 "the share of all processor time. " CREDIT
                                 "Means are geometric; those of GC are arithmetic.",
                                 data->workers));
}

Table *paper_pure_table(const Dataset *data) {
  return paper_timing_table(data, "Pure benchmarks, on the systems as published", case_is_pure);
}

Table *paper_imperative_table(const Dataset *data) {
  return paper_timing_table(data, "Imperative benchmarks, on the systems as published",
                            case_is_imperative);
}

static Figure published_heap(const Case *c, Query query) {
  Figure heap = published_value(c, query);
  heap.value *= 1e9;
  return heap;
}

Table *paper_memory_table(const Dataset *data) {
  Grid grid = grid_new(data, "Memory, on the systems as published", "fib");
  grid_add_rows(&grid, published_cases(data, case_is_main), "mean");
  add_memory_columns(&grid, as_published(data, "seq"));
  grid_add(&grid, (Heading){"published: mlton", "M", "s", UNIT_MEGABYTES, 0}, published_heap,
           (Query){.system = "mlton", .key = "mlton_Ms_GB"}, MEAN_NONE);
  for (size_t i = 0; i < LENGTH_OF(parallel_compilers); i++) {
    const char *compiler = parallel_compilers[i].compiler;
    add_memory_columns(&grid, as_published(data, parallel_compilers[i].role));
    add_published(&grid, compiler, (Heading){NULL, "I", "1", UNIT_RATIO, 0}, "I1");
    add_published(&grid, compiler, (Heading){NULL, "I", "72", UNIT_RATIO, 0}, "I72");
  }
  table_note(grid.table, paper_size_note(data));
  return grid_finish(&grid,
                     "Ms is the sequential system's peak heap in MB, and I is a peak heap "
                     "over Ms. " CREDIT "Means are geometric, without fib, which has next to "
                     "no heap.");
}
