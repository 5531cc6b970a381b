#include "graph/formats/survey.h"

#include "graph/formats/cells.h"

static void note_cell(struct surveyed_column *column, size_t row, struct span cell) {
  uint64_t value = 0;
  column->whole &= span_number(cell, &value) == NUMBER_OK;
  column->values[row] = value;
  range_include(&column->range, value);
  column->sorted &= row == 0 || value >= column->values[row - 1];
  column->increasing &= row == 0 || value > column->values[row - 1];
}

static void note_row(struct survey *survey, struct row row, char separator, size_t first_column) {
  size_t width = cells_count(row, separator);
  survey->narrowest = min_u64(survey->narrowest, width);
  survey->widest = max_u64(survey->widest, width);
  bool quoted = cells_begin_with_quote(row);
  row_set_separator(&row, separator);
  for (size_t column = 0; column < first_column + SURVEY_COLUMNS; column++) {
    if (column == 1 && quoted) {
      survey->quoted_rows++;
      survey->half_quoted_rows += !cells_begin_with_quote(row);
    }
    struct span cell = row_cell(&row);
    if (column >= first_column)
      note_cell(&survey->columns[column - first_column], survey->rows, cell);
  }
  survey->rows++;
}

void survey_take(struct survey *survey, struct span lines, char separator, size_t first_column) {
  memset(survey, 0, sizeof *survey);
  survey->narrowest = SIZE_MAX;
  for (size_t i = 0; i < SURVEY_COLUMNS; i++) {
    struct surveyed_column *column = &survey->columns[i];
    column->whole = column->sorted = column->increasing = true;
    column->range = EMPTY_RANGE;
  }
  for (struct row row; survey->rows < SURVEY_ROWS && take_row(&lines, &row);)
    if (!row_is_done(&row))
      note_row(survey, row, separator, first_column);
    else
      survey->numbered_comments += cells_as_numbers(comment_body(row), NULL, 0) == 1;
}

// The margin keeps the columns of a graph with a handful of edges from looking unlike by chance.
static bool mostly_near(const struct survey *survey, size_t column, struct range range) {
  uint64_t margin = (range.most - range.least) / 4 + 2;
  size_t near = 0;
  for (size_t row = 0; row < survey->rows; row++) {
    uint64_t value = survey->columns[column].values[row];
    near += value + margin >= range.least && value <= range.most + margin;
  }
  return 2 * near >= survey->rows;
}

bool survey_columns_are_alike(const struct survey *survey, size_t a, size_t b) {
  return survey->columns[a].whole && survey->columns[b].whole &&
         mostly_near(survey, a, survey->columns[b].range) &&
         mostly_near(survey, b, survey->columns[a].range);
}

size_t survey_count_equal(const struct survey *survey, size_t a, size_t b) {
  size_t count = 0;
  for (size_t row = 0; row < survey->rows; row++)
    count += survey->columns[a].values[row] == survey->columns[b].values[row];
  return count;
}
