// A table, apart from the format that it is written in. All text is plain; renderers escape it.
#ifndef REPORT_TABLE_H
#define REPORT_TABLE_H

#include "figure.h"

#define NO_FIGURE "–"

typedef enum {
  UNIT_TEXT,
  UNIT_INTEGER,
  UNIT_SECONDS,
  UNIT_MILLISECONDS, // seconds, shown in thousandths
  UNIT_NANOSECONDS,
  UNIT_RATIO,
  UNIT_FINE_RATIO,
  UNIT_SHARE, // from 0 to 1, shown in percent
  UNIT_COUNT,
  UNIT_BYTES,
  UNIT_MEGABYTES, // bytes, shown in 10^6
} Unit;

typedef enum { TONE_PLAIN, TONE_GOOD, TONE_BAD } Tone;

typedef struct {
  const char *text; // NULL in an empty cell
  Figure figure;    // outside text columns
  Tone tone;
} Cell;

typedef struct {
  const char *group; // neighbours with the same group share a heading
  const char *name, *subscript;
  Unit unit;
  size_t wrap; // the width at which text breaks, or 0
} Heading;

typedef struct {
  Heading heading;
  Cell *cells;
  size_t cell_count;
} Column;

typedef struct {
  bool rule_above, summary;
} Row;

typedef struct {
  const char *name, *title;
  Column *columns;
  size_t column_count;
  size_t key_columns; // the leading columns that name a row, repeated in each panel
  Row *rows;
  size_t row_count;
  RunKind kind;     // of the runs that the figures come from
  uint64_t systems; // that they come from, as in dataset_system_bit
  unsigned marks;   // that they carry
  Words notes;
  size_t common_notes; // the last notes, which are about the whole run and not this table
} Table;

// The columns from `first` to before `end`, shown after the key columns.
typedef struct {
  size_t first, end;
} Panel;

Table *table_new(const char *title, const Heading *headings, size_t count, size_t key_columns);
size_t table_add_column(Table *table, Heading heading);
size_t table_add_row(Table *table, Row row);
// Each fills the next cell of a column.
void column_put_text(Table *table, size_t column, const char *text, Tone tone);
void column_put_figure(Table *table, size_t column, Figure figure);
// Each fills the next cell of the last row.
void row_put_text(Table *table, const char *text, Tone tone);
void row_put_figure(Table *table, Figure figure);
// Starts a row whose first cell is `name`, with a rule above it if the row before has another.
void table_start_named_row(Table *table, const char *name);
// For a figure that stands inside a text, so that the notes cover it.
void table_cite(Table *table, Figure figure);
// Ignores NULL, and a note that is there already.
void table_note(Table *table, const char *note);
// Adds notes on the marks and the missing figures in the cells.
void table_explain(Table *table);

const char *format_number(double value, Unit unit);
const char *marks_text(unsigned marks);
// A number with its marks, or NO_FIGURE.
const char *format_figure(Figure figure, Unit unit);
const char *heading_text(Heading heading);
bool column_is_text(const Column *column);
// The end of the run of columns that share this one's group, at most `limit`.
size_t table_group_end(const Table *table, size_t column, size_t limit);
// About how many characters each column takes in a typeset table.
size_t *table_widths(const Table *table, size_t padding);
// Splits the table between groups, into panels of similar width that fit in `width`.
Panel *table_panels(const Table *table, const size_t *column_widths, size_t width, size_t *count);

#endif
