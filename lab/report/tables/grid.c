#include "grid.h"

#include "../pool.h"

#include <math.h>

const char *workers_text(int workers) {
  return counted((size_t)workers, "worker");
}
const char *subscript_of(int workers) {
  return pool_format("%d", workers);
}

size_t table_worker_counts(const Dataset *data, int counts[2]) {
  counts[0] = 1;
  counts[1] = data->workers;
  return data->workers > 1 ? 2 : 1;
}

Cases all_cases(const Dataset *data) {
  return (Cases){(const Case **)data->cases, data->case_count};
}

static const char *repetitions_of(Cases cases) {
  size_t fewest = SIZE_MAX, most = 0;
  for (size_t i = 0; i < cases.count; i++)
    for (size_t s = 0; s < cases.items[i]->series_count; s++) {
      const Series *series = cases.items[i]->series[s];
      size_t runs = series->span ? 0 : series->runs.count;
      fewest = runs && runs < fewest ? runs : fewest;
      most = runs > most ? runs : most;
    }
  if (most == 0)
    return "No timed run succeeded";
  if (most == 1)
    return "Single runs (1 repetition, so noise is unknown)";
  return fewest == most ? pool_format("Medians of %zu repetitions", most)
                        : pool_format("Medians of %zu to %zu repetitions", fewest, most);
}

static const char *generated_graphs(Cases cases) {
  Words sizes = {0};
  for (size_t i = 0; i < cases.count; i++) {
    const json_t *graph = json_object_get(cases.items[i]->example, "graph");
    if (json_is_true(json_object_get(graph, "generated")))
      words_intern(&sizes, value_text(json_object_get(graph, "vertices")));
  }
  if (sizes.count == 0)
    return "";
  return pool_format(" Graph input was generated (%s vertices); it is not orkut.",
                     words_join(sizes, ", "));
}

const char *provenance(const Dataset *data, Cases cases) {
  const json_t *machine = data->folders[0].machine;
  const char *cores = member_text(machine, "usable_cores") ?: member_text(machine, "cores");
  bool overridden = member_text(machine, "repetitions_override") != NULL;
  return pool_format(
      "%s%s on %s (cores: %s). seq, stw and dlg are our C versions of those designs, "
      "not the compilers.%s",
      repetitions_of(cases), overridden ? ", set by --repetitions," : "",
      value_text(json_object_get(machine, "cpu_model")), cores ?: "unknown",
      generated_graphs(cases));
}

Table *finish_table(Table *table, const Dataset *data, Cases cases, const char *explanation) {
  if (table->row_count == 0)
    return NULL;
  Words own_notes = table->notes;
  table->notes = (Words){0};
  table_note(table, explanation);
  table_explain(table);
  for (size_t i = 0; i < own_notes.count; i++)
    table_note(table, own_notes.items[i]);
  table_note(table, provenance(data, cases));
  if (data->warnings.count)
    table_note(table, pool_format("Warning: %s", words_join(data->warnings, " ")));
  return table;
}

static size_t averaged_count(const Grid *grid) {
  size_t count = 0;
  for (size_t i = 0; i < grid->averaged.count; i++)
    count += !same_text(grid->averaged.items[i]->name, grid->left_out);
  return count;
}

static void add_case_rows(Table *table, Cases cases) {
  for (size_t i = 0; i < cases.count; i++) {
    const Case *c = cases.items[i];
    table_add_row(table, (Row){.rule_above = i == 0 || (case_is_main(c) &&
                                                        c->group != cases.items[i - 1]->group)});
    row_put_text(table, c->name, TONE_PLAIN);
  }
}

Grid grid_new(const Dataset *data, const char *title, Cases averaged, Cases others,
              const char *left_out) {
  Grid grid = {.data = data,
               .table = table_new(title, &(Heading){.name = "benchmark"}, 1, 1),
               .averaged = averaged,
               .others = others,
               .left_out = left_out};
  add_case_rows(grid.table, averaged);
  if (averaged_count(&grid) > 1) {
    table_add_row(grid.table, (Row){.rule_above = true, .summary = true});
    row_put_text(grid.table, pool_format("mean of %zu", averaged_count(&grid)), TONE_PLAIN);
  }
  add_case_rows(grid.table, others);
  return grid;
}

static bool is_extra_program(const Case *c) {
  return case_is_program(c) && !case_is_main(c);
}

Grid grid_of_programs(const Dataset *data, const char *title, const char *left_out) {
  return grid_new(data, title, dataset_select(data, case_is_main),
                  dataset_select(data, is_extra_program), left_out);
}

static Cases cases_of(const Grid *grid) {
  Cases cases = {0};
  for (size_t i = 0; i < grid->averaged.count; i++)
    POOL_APPEND(cases.items, cases.count, grid->averaged.items[i]);
  for (size_t i = 0; i < grid->others.count; i++)
    POOL_APPEND(cases.items, cases.count, grid->others.items[i]);
  return cases;
}

static bool has_column(const Grid *grid, Measure *measure, Query query) {
  Cases cases = cases_of(grid);
  bool ran = false, known = false, inapplicable = false;
  for (size_t i = 0; i < cases.count; i++) {
    const Case *c = cases.items[i];
    Figure figure = measure(c, query);
    ran |= case_series(c, query.system, query.workers) &&
           (!query.other || case_series(c, query.other, query.workers));
    known |= figure_known(figure);
    inapplicable |= !figure_known(figure) && !figure.reason;
  }
  return known || (ran && !inapplicable);
}

static Figure mean_of(Grid *grid, const Column *column, MeanKind kind) {
  Sample sample = {0};
  unsigned marks = 0;
  for (size_t i = 0; i < grid->averaged.count; i++) {
    Figure figure = column->cells[i].figure;
    if (figure_known(figure) && !same_text(grid->averaged.items[i]->name, grid->left_out)) {
      sample_add(&sample, figure.value);
      marks |= figure.marks & ~(unsigned)MARK_NOISY;
    }
  }
  if (sample.count == 0)
    return figure_missing(NULL);
  if (sample.count < averaged_count(grid)) {
    marks |= MARK_SUBSET;
    words_add(&grid->subsets, pool_format("%s %s: %zu", column->heading.group ?: "",
                                          heading_text(column->heading), sample.count));
  }
  return (Figure){.value = (kind == MEAN_GEOMETRIC ? geometric_mean : arithmetic_mean)(sample),
                  .marks = marks};
}

static void put_figures(Table *table, size_t column, Cases cases, Measure *measure, Query query) {
  for (size_t i = 0; i < cases.count; i++) {
    Figure figure = measure(cases.items[i], query);
    if (!figure_known(figure) && !figure.reason)
      figure.reason = pool_format("not recorded by %s", query.system);
    column_put_figure(table, column, figure);
  }
}

void grid_add(Grid *grid, Heading heading, Measure *measure, Query query, MeanKind mean) {
  if (!has_column(grid, measure, query))
    return;
  Table *table = grid->table;
  size_t column = table_add_column(table, heading);
  put_figures(table, column, grid->averaged, measure, query);
  if (averaged_count(grid) > 1 && mean == MEAN_NONE)
    column_put_text(table, column, NULL, TONE_PLAIN);
  else if (averaged_count(grid) > 1)
    column_put_figure(table, column, mean_of(grid, &table->columns[column], mean));
  put_figures(table, column, grid->others, measure, query);
}

Table *grid_finish(Grid *grid, const char *explanation) {
  if (grid->table->column_count == 1)
    return NULL;
  if (grid->subsets.count)
    table_note(grid->table, pool_format("Rows in the means marked *, out of %zu: %s.",
                                        averaged_count(grid), words_abridge(grid->subsets, 12)));
  const char *system;
  json_t *reason;
  json_object_foreach(json_object_get(grid->data->folders[0].machine, "missing_systems"), system,
                      reason) {
    table_note(grid->table,
               pool_format("%s is missing: %s.", printable(system), value_text(reason)));
  }
  return finish_table(grid->table, grid->data, cases_of(grid), explanation);
}
