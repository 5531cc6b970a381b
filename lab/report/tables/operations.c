// The cost of each operation, in the shape of the paper's Figure 8.
#include "tables.h"

#include "../pool.h"

static const char *const places[] = {"local", "distant", "promoted"};
static const struct {
  const char *key, *group, *name;
} accesses[] = {{"read-immutable", "read", "immutable"},
                {"read-mutable", "read", "mutable"},
                {"write-data", "write", "data"},
                {"write-pointer", "write", "pointer"},
                {"write-promoting", "write", "promoting"}};
static const char *const primitives[] = {"fork", "steal", "allocate"};

// From the fewest workers that measured it: a steal needs two.
static Figure cost_of(const Case *c, const char *system, const char *key) {
  Figure cost = figure_missing("not applicable, or not measured with these workers");
  for (size_t s = 0; s < c->series_count && !figure_known(cost); s++) {
    const Series *series = c->series[s];
    if (series->key.kind != RUN_TIMED || !same_text(series->key.system, system))
      continue;
    Figure median = series_median(c, series, "metrics", key);
    if (figure_known(median) || median.reason)
      cost = median;
  }
  return cost;
}

static void add_system(Table *table, const Case *c, const char *system) {
  for (size_t p = 0; p < LENGTH_OF(places); p++) {
    Figure costs[LENGTH_OF(accesses)];
    bool any = false;
    for (size_t a = 0; a < LENGTH_OF(accesses); a++) {
      costs[a] = cost_of(c, system, pool_format("%s/%s", places[p], accesses[a].key));
      any |= figure_known(costs[a]);
    }
    if (p > 0 && !any)
      continue;
    table_add_row(table, (Row){.rule_above = p == 0});
    row_put_text(table, c->label ? pool_format("%s (%s)", system, c->label) : system, TONE_PLAIN);
    row_put_text(table, places[p], TONE_PLAIN);
    for (size_t a = 0; a < LENGTH_OF(accesses); a++)
      row_put_figure(table, costs[a]);
    for (size_t i = 0; i < LENGTH_OF(primitives); i++)
      if (p == 0)
        row_put_figure(table, cost_of(c, system, primitives[i]));
      else
        row_put_text(table, NULL, TONE_PLAIN);
  }
}

static bool is_operations(const Case *c) {
  return same_text(c->benchmark, "operations");
}

Table *operations_table(const Dataset *data) {
  static const Heading keys[] = {{.name = "system"}, {.name = "object"}};
  Table *table = table_new("Nanoseconds per operation", keys, LENGTH_OF(keys), LENGTH_OF(keys));
  for (size_t a = 0; a < LENGTH_OF(accesses); a++)
    table_add_column(table,
                     (Heading){accesses[a].group, accesses[a].name, NULL, UNIT_NANOSECONDS, 0});
  for (size_t i = 0; i < LENGTH_OF(primitives); i++)
    table_add_column(table, (Heading){NULL, primitives[i], NULL, UNIT_NANOSECONDS, 0});

  Cases cases = dataset_select(data, is_operations);
  for (size_t i = 0; i < cases.count; i++) {
    const Case *c = cases.items[i];
    Words systems = {0};
    for (size_t s = 0; s < c->series_count; s++)
      words_intern(&systems, c->series[s]->key.system);
    for (size_t s = 0; s < systems.count; s++)
      add_system(table, c, systems.items[s]);
  }
  return finish_table(
      table, data, cases,
      "A local object is in the task's own heap, a distant one in an ancestor's; a "
      "promoted one has been copied up. Figures are throughputs on a cached object, "
      "from the fewest workers that measured them. A steal is timed from fork to join.");
}
