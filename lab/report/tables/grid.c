#include "grid.h"

#include "../pool.h"

const char *subscript_of(int workers) {
  return pool_format("%d", workers);
}

size_t table_worker_counts(const Dataset *data, int counts[2]) {
  counts[0] = 1;
  counts[1] = data->workers;
  return data->workers > 1 ? 2 : 1;
}

static size_t averaged_count(const Grid *grid, Cases cases) {
  size_t count = 0;
  for (size_t i = 0; i < cases.count; i++)
    count += !same_text(cases.items[i]->name, grid->left_out);
  return count;
}

Grid grid_new(const Dataset *data, const char *title, const char *left_out) {
  return (Grid){.data = data,
                .table = table_new(title, &(Heading){.name = "benchmark"}, 1, 1),
                .left_out = left_out};
}

void grid_add_rows(Grid *grid, Cases cases, const char *mean) {
  for (size_t i = 0; i < cases.count; i++) {
    const Case *c = cases.items[i];
    table_add_row(
        grid->table,
        (Row){.rule_above = i == 0 || (!c->label && c->group != cases.items[i - 1]->group)});
    row_put_text(grid->table, c->name, TONE_PLAIN);
  }
  size_t averaged = mean ? averaged_count(grid, cases) : 0;
  if (averaged > 1) {
    table_add_row(grid->table, (Row){.rule_above = true, .summary = true});
    row_put_text(grid->table, pool_format("%s of %zu", mean, averaged), TONE_PLAIN);
  }
  POOL_APPEND(grid->sections, grid->section_count, (Section){cases, averaged > 1});
}

Grid grid_of_programs(const Dataset *data, const char *title, const char *left_out) {
  Grid grid = grid_new(data, title, left_out);
  grid_add_rows(&grid, dataset_select(data, case_is_main), "mean");
  grid_add_rows(&grid, dataset_select(data, case_is_allocation), "allocation mean");
  grid_add_rows(&grid, dataset_select(data, case_is_other_program), NULL);
  return grid;
}

static Cases cases_of(const Grid *grid) {
  Cases cases = {0};
  for (size_t s = 0; s < grid->section_count; s++)
    for (size_t i = 0; i < grid->sections[s].cases.count; i++)
      POOL_APPEND(cases.items, cases.count, grid->sections[s].cases.items[i]);
  return cases;
}

static bool has_column(const Grid *grid, Measure *measure, Query query) {
  Cases cases = cases_of(grid);
  Query other = {.system = query.other, .workers = query.workers, .kind = query.kind};
  bool ran = false, known = false, inapplicable = false;
  for (size_t i = 0; i < cases.count; i++) {
    const Case *c = cases.items[i];
    Figure figure = measure(c, query);
    ran |= query_series(c, query) && (!query.other || query_series(c, other));
    known |= figure_known(figure);
    inapplicable |= !figure_known(figure) && !figure.reason;
  }
  return known || (ran && !inapplicable);
}

// The mean of the column's last cells, which are those of `cases`.
static Figure mean_of(Grid *grid, const Column *column, Cases cases, MeanKind kind) {
  const Cell *cells = column->cells + column->cell_count - cases.count;
  Sample sample = {0};
  unsigned marks = 0;
  for (size_t i = 0; i < cases.count; i++)
    if (figure_known(cells[i].figure) && !same_text(cases.items[i]->name, grid->left_out)) {
      sample_add(&sample, cells[i].figure.value);
      marks |= cells[i].figure.marks & ~(unsigned)MARK_NOISY;
    }
  if (sample.count == 0)
    return figure_missing(NULL);
  if (sample.count < averaged_count(grid, cases)) {
    marks |= MARK_SUBSET;
    words_add(&grid->subsets, pool_format("%s %s has %zu of %zu", column->heading.group ?: "",
                                          heading_text(column->heading), sample.count,
                                          averaged_count(grid, cases)));
  }
  return (Figure){.value = (kind == MEAN_GEOMETRIC ? geometric_mean : arithmetic_mean)(sample),
                  .marks = marks};
}

void grid_add(Grid *grid, Heading heading, Measure *measure, Query query, MeanKind mean) {
  if (!has_column(grid, measure, query))
    return;
  Table *table = grid->table;
  size_t column = table_add_column(table, heading);
  for (size_t s = 0; s < grid->section_count; s++) {
    Section section = grid->sections[s];
    for (size_t i = 0; i < section.cases.count; i++) {
      Figure figure = measure(section.cases.items[i], query);
      if (!figure_known(figure) && !figure.reason)
        figure.reason = pool_format("not recorded by %s", query.system);
      column_put_figure(table, column, figure);
    }
    if (section.has_mean && mean == MEAN_NONE)
      column_put_text(table, column, NULL, TONE_PLAIN);
    else if (section.has_mean)
      column_put_figure(table, column, mean_of(grid, &table->columns[column], section.cases, mean));
  }
}

void grid_add_ratio_to_sequential(Grid *grid, Heading heading, Measure *measure, Query query) {
  grid_add(grid, heading, measure, query, MEAN_GEOMETRIC);
  const char *own = dataset_relative(grid->data, query.system, "seq");
  query.other = same_text(own, "seq") ? "seq-paper" : "seq";
  if (words_contain(grid->data->systems, own) || !words_contain(grid->data->systems, query.other))
    return;
  heading.name = pool_format("%s over %s", heading_text(heading), query.other);
  heading.subscript = NULL;
  grid_add(grid, heading, measure, query, MEAN_GEOMETRIC);
}

Table *grid_finish(Grid *grid, const char *explanation) {
  if (grid->table->column_count == 1)
    return NULL;
  if (grid->subsets.count)
    table_note(grid->table,
               pool_format("Rows in the means marked *: %s.", words_abridge(grid->subsets, 8)));
  return finish_table(grid->table, grid->data, cases_of(grid), explanation);
}
