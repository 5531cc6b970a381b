#include "table.h"

#include "pool.h"

#include <math.h>

static const struct {
  Mark mark;
  const char *symbol, *meaning;
} legend[] = {
    {MARK_NOISY, "~",
     "noisy: a time in it has an interval over 10% of its median, or shared its cores."},
    {MARK_FAILURES, "!", "some repetitions failed; the median is of the others."},
    {MARK_OVERSUBSCRIBED, "^", "oversubscribed: more workers than cores."},
    {MARK_DISPUTED, "?", "checksums disagree on this benchmark: some answer is wrong."},
    {MARK_SUBSET, "*", "the mean lacks the rows without a figure; do not compare it with others."},
    {MARK_TOO_SHORT, "<",
     "too short to trust: a time in it is under 10 ms, where starting the workers counts."},
    {MARK_OTHER_PAGES, "#", "other pages: a system in it did not get the same pages as hh."},
};

Table *table_new(const char *title, const Heading *headings, size_t count, size_t key_columns) {
  Table *table = pool_alloc(sizeof *table);
  *table = (Table){.title = title, .key_columns = key_columns};
  for (size_t i = 0; i < count; i++)
    table_add_column(table, headings[i]);
  return table;
}

size_t table_add_column(Table *table, Heading heading) {
  POOL_APPEND(table->columns, table->column_count, (Column){.heading = heading});
  return table->column_count - 1;
}

size_t table_add_row(Table *table, Row row) {
  row.rule_above &= table->row_count > 0;
  POOL_APPEND(table->rows, table->row_count, row);
  return table->row_count - 1;
}

void table_cite(Table *table, Figure figure) {
  table->systems |= figure.systems;
  table->marks |= figure.marks;
}

void column_put_text(Table *table, size_t column, const char *text, Tone tone) {
  Column *into = &table->columns[column];
  POOL_APPEND(into->cells, into->cell_count, (Cell){text, figure_missing(NULL), tone});
}

void column_put_figure(Table *table, size_t column, Figure figure) {
  Column *into = &table->columns[column];
  const char *text = format_number(figure.value, into->heading.unit);
  POOL_APPEND(into->cells, into->cell_count, (Cell){text, figure, TONE_PLAIN});
  table_cite(table, figure);
}

static size_t next_column(const Table *table) {
  size_t column = 0;
  while (table->columns[column].cell_count == table->row_count)
    column++;
  return column;
}

void row_put_text(Table *table, const char *text, Tone tone) {
  column_put_text(table, next_column(table), text, tone);
}

void row_put_figure(Table *table, Figure figure) {
  column_put_figure(table, next_column(table), figure);
}

void table_start_named_row(Table *table, const char *name) {
  size_t rows = table->row_count;
  bool continues = rows && same_text(table->columns[0].cells[rows - 1].text, name);
  table_add_row(table, (Row){.rule_above = !continues});
  row_put_text(table, name, TONE_PLAIN);
}

void table_note(Table *table, const char *note) {
  if (note)
    words_intern(&table->notes, note);
}

typedef struct {
  Words rows, culprits;
} Absence;

void table_explain(Table *table) {
  Words reasons = {0};
  Absence *absences = NULL;
  size_t count = 0;
  for (size_t r = 0; r < table->row_count; r++)
    for (size_t c = 0; c < table->column_count; c++) {
      Figure figure = table->columns[c].cells[r].figure;
      if (!figure.reason)
        continue;
      size_t index = words_intern(&reasons, figure.reason);
      if (index >= count)
        POOL_APPEND(absences, count, (Absence){0});
      words_intern(&absences[index].rows, table->columns[0].cells[r].text);
      if (figure.culprit)
        words_intern(&absences[index].culprits, figure.culprit);
    }
  for (size_t i = 0; i < LENGTH_OF(legend); i++)
    if (table->marks & legend[i].mark)
      table_note(table, pool_format("%s %s", legend[i].symbol, legend[i].meaning));
  for (size_t i = 0; i < count; i++) {
    Words culprits = absences[i].culprits;
    table_note(table,
               pool_format(NO_FIGURE " in %s%s: %s.", words_abridge(absences[i].rows, 7),
                           culprits.count ? pool_format(" (%s)", words_abridge(culprits, 3)) : "",
                           reasons.items[i]));
  }
}

static const char *three_digits(double value) {
  // The factor moves 9.996 into the next decade, where it will be after rounding.
  int decade = value == 0 ? 2 : (int)floor(log10(fabs(value) * 1.0005));
  if (decade < -6 || decade > 9)
    return pool_format("%.2e", value);
  return pool_format("%.*f", decade < 2 ? 2 - decade : 0, value);
}

static const char *with_prefix(double value, const char *space, const char *unit) {
  static const char *const prefixes[] = {"", "k", "M", "G", "T", "P"};
  size_t prefix = 0;
  for (; fabs(value) >= 999.5 && prefix + 1 < LENGTH_OF(prefixes); prefix++)
    value /= 1000;
  const char *digits = prefix ? three_digits(value) : pool_format("%.4g", value);
  return pool_format("%s%s%s%s", digits, space, prefixes[prefix], unit);
}

const char *format_number(double value, Unit unit) {
  if (!isfinite(value))
    return NO_FIGURE;
  switch (unit) {
  case UNIT_INTEGER:
    return pool_format("%.0f", value);
  case UNIT_RATIO:
    if (value > 0 && value < 0.01)
      return pool_format("%.1g", value);
    return value < 100 ? pool_format("%.2f", value) : three_digits(value);
  case UNIT_FINE_RATIO:
    return pool_format("%.3f", value);
  case UNIT_SHARE:
    return pool_format("%.1f%%", 100 * value);
  case UNIT_COUNT:
    return with_prefix(value, "", "");
  case UNIT_BYTES:
    return with_prefix(value, " ", "B");
  case UNIT_MILLISECONDS:
    return three_digits(value * 1e3);
  case UNIT_MEGABYTES:
    return three_digits(value / 1e6);
  default:
    return three_digits(value);
  }
}

const char *marks_text(unsigned marks) {
  const char *text = "";
  for (size_t i = 0; i < LENGTH_OF(legend); i++)
    if (marks & legend[i].mark)
      text = pool_format("%s%s", text, legend[i].symbol);
  return text;
}

const char *format_figure(Figure figure, Unit unit) {
  return pool_format("%s%s", format_number(figure.value, unit), marks_text(figure.marks));
}

const char *heading_text(Heading heading) {
  return pool_format("%s%s", heading.name, heading.subscript ?: "");
}

bool column_is_text(const Column *column) {
  return column->heading.unit == UNIT_TEXT;
}

size_t table_group_end(const Table *table, size_t column, size_t limit) {
  const char *group = table->columns[column].heading.group;
  size_t end = column + 1;
  while (end < limit && same_text(table->columns[end].heading.group, group))
    end++;
  return end;
}

static size_t sum_of(const size_t *widths, size_t first, size_t end) {
  size_t sum = 0;
  while (first < end)
    sum += widths[first++];
  return sum;
}

static Panel *fill_panels(const Table *table, const size_t *widths, size_t room, size_t *count) {
  Panel *panels = NULL;
  *count = 0;
  Panel panel = {table->key_columns, table->key_columns};
  while (panel.end < table->column_count) {
    size_t end = table_group_end(table, panel.end, table->column_count);
    if (panel.end > panel.first && sum_of(widths, panel.first, end) > room) {
      POOL_APPEND(panels, *count, panel);
      panel.first = panel.end;
    }
    // A group that is too wide for a panel of its own is cut.
    while (end > panel.end + 1 && sum_of(widths, panel.first, end) > room)
      end--;
    panel.end = end;
  }
  POOL_APPEND(panels, *count, panel);
  return panels;
}

Panel *table_panels(const Table *table, const size_t *column_widths, size_t width, size_t *count) {
  size_t keys = sum_of(column_widths, 0, table->key_columns), widest_group = 1;
  size_t room = width > keys ? width - keys : 1;
  for (size_t c = table->key_columns; c < table->column_count; c++) {
    size_t group = sum_of(column_widths, c, table_group_end(table, c, table->column_count));
    widest_group = group > widest_group ? group : widest_group;
  }
  Panel *panels = fill_panels(table, column_widths, room, count);
  // Narrow the panels for as long as that takes no more of them.
  while (*count > 1 && room-- > widest_group) {
    size_t narrower_count;
    Panel *narrower = fill_panels(table, column_widths, room, &narrower_count);
    if (narrower_count > *count)
      break;
    panels = narrower;
  }
  return panels;
}

size_t *table_widths(const Table *table, size_t padding) {
  size_t *widths = pool_alloc(table->column_count * sizeof *widths);
  for (size_t c = 0; c < table->column_count; c++) {
    const Column *column = &table->columns[c];
    size_t width = columns_of(heading_text(column->heading));
    for (size_t r = 0; r < table->row_count; r++) {
      size_t cell = columns_of(column->cells[r].text ?: "");
      width = cell > width ? cell : width;
    }
    widths[c] = (column->heading.wrap ?: width) + padding;
  }
  for (size_t first = 0, end; first < table->column_count; first = end) {
    end = table_group_end(table, first, table->column_count);
    size_t spanned = 0, needed = columns_of(table->columns[first].heading.group ?: "");
    for (size_t c = first; c < end; c++)
      spanned += widths[c];
    widths[first] += needed > spanned ? needed - spanned : 0;
  }
  return widths;
}
