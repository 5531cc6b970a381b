// The paper's figures beside ours.
#include "tables.h"

#include "../paper.h"
#include "../pool.h"
#include "grid.h"

#include <math.h>

typedef struct {
  const char *title;
  Measure *measure;
  bool parallel;
  Unit unit;
  const char *columns[3]; // in paper-results.tsv, for each counterpart
} Quantity;

static const struct {
  const char *compiler, *system;
} counterparts[] = {{"spoonhower", "stw"}, {"manticore", "dlg"}, {"parmem", "hh-paper"}};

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
  grid->left_out = inflation && grid->averaged.count > 2 ? "fib" : NULL;
  for (size_t i = 0; i <= LENGTH_OF(counterparts); i++) {
    bool has_counterpart = i < LENGTH_OF(counterparts);
    if (has_counterpart && !quantity.columns[i])
      continue;
    Query query = {.system = has_counterpart ? counterparts[i].system : "hh", .workers = workers};
    if (has_counterpart) {
      Query published = query;
      published.key = pool_format("%s_%s", counterparts[i].compiler, quantity.columns[i]);
      grid_add(grid, (Heading){group, counterparts[i].compiler, NULL, quantity.unit, 0},
               share ? published_share : published_value, published, mean);
    }
    grid_add(grid, (Heading){group, query.system, NULL, quantity.unit, 0},
             inflation ? inflation_unless_fib : quantity.measure, query, mean);
  }
  grid->left_out = NULL;
}

static bool is_published(const Case *c) {
  return !c->label && paper_benchmark(c->name);
}

Table *published_table(const Dataset *data) {
  Grid grid =
      grid_new(data, "The paper beside us", dataset_select(data, is_published), (Cases){0}, NULL);
  // The means of inflation have one row fewer than the others.
  if (grid.averaged.count > 1)
    grid.table->columns[0].cells[grid.averaged.count].text = "mean";
  for (size_t i = 0; i < LENGTH_OF(quantities); i++)
    if (!quantities[i].parallel || data->workers > 1)
      add_quantity(&grid, quantities[i]);
  table_note(grid.table, paper_size_note(data));
  return grid_finish(
      &grid, "spoonhower, manticore and parmem are the compilers as published by Guatto, Westrick, "
             "Raghunathan, Acar and Fluet (PPoPP 2018), on a 72-core Xeon E7-8867 v4 and relative "
             "to MLton. Our version follows each, relative to seq. Means are geometric, those of "
             "GC arithmetic; those of inflation are without fib.");
}
