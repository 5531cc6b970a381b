#include "graph/formats/cells.h"

char cells_separator(struct row row) {
  bool quoted = false;
  for (const char *at = row.at; at < row.end; at++) {
    quoted ^= *at == '"';
    if (!quoted && (is_punctuation(*at) || *at == '\t'))
      return *at;
  }
  return ' ';
}

size_t cells_count(struct row row, char separator) {
  row_set_separator(&row, separator);
  size_t count = 0;
  for (; !row_is_done(&row); count++)
    row_cell(&row);
  return count;
}

struct span cells_at(struct row row, char separator, size_t column) {
  row_set_separator(&row, separator);
  for (; column > 0 && row.at < row.end; column--)
    row_cell(&row);
  return row_cell(&row);
}

size_t cells_as_numbers(struct row row, uint64_t *numbers, size_t most) {
  size_t count = 0;
  for (uint64_t number; !row_is_done(&row); count++) {
    if (span_number(row_cell(&row), &number) != NUMBER_OK)
      return 0;
    if (count < most)
      numbers[count] = number;
  }
  return count;
}

bool cells_count_up_from(struct row row, uint64_t first) {
  uint64_t expected = first;
  for (; !row_is_done(&row); expected++) {
    struct span cell = row_cell(&row);
    uint64_t number;
    bool bare_digits = cell.begin + scan_digits(cell.begin, &number) == cell.end;
    if (cell.begin == cell.end || !bare_digits || number != expected)
      return false;
  }
  return expected > first + 1;
}

bool cells_begin_with_quote(struct row row) {
  return *row.at == '"' || *row.at == '\'';
}

struct row comment_body(struct row comment) {
  const char *at = comment.at;
  while (at < comment.end && (*at == '#' || *at == '%' || *at == '/' || is_blank(*at)))
    at++;
  return (struct row){.at = at, .end = comment.end, .line = at};
}

bool take_data_row(struct span *lines, struct row *row) {
  while (take_row(lines, row))
    if (!row_is_done(row))
      return true;
  return false;
}
