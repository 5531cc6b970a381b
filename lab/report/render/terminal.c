#include "render.h"

#include "../pool.h"

#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { DEFAULT_COLUMNS = 120, FEWEST_COLUMNS = 60, MOST_PARAGRAPH_COLUMNS = 120 };
enum { COLUMN_GAP = 1, GROUP_GAP = 3 };

typedef struct {
  size_t gap, text, marks; // marks hang to the right, so that digits line up
} Widths;

typedef struct {
  FILE *out;
  const Table *table;
  Widths *widths;
  size_t *shown; // the columns of this panel
  size_t shown_count;
  size_t blanks; // owed to the line; dropped at its end
  bool colour;
} Printer;

static size_t larger(size_t a, size_t b) {
  return a > b ? a : b;
}
static size_t total(Widths widths) {
  return widths.gap + widths.text + widths.marks;
}

size_t terminal_columns(FILE *out) {
  struct winsize size;
  if (ioctl(fileno(out), TIOCGWINSZ, &size) != 0 || size.ws_col == 0)
    return DEFAULT_COLUMNS;
  return larger(size.ws_col, FEWEST_COLUMNS);
}

void render_paragraph(FILE *out, const char *text, size_t indent) {
  size_t columns = terminal_columns(out);
  if (columns > MOST_PARAGRAPH_COLUMNS)
    columns = MOST_PARAGRAPH_COLUMNS;
  Words lines = wrap_text(text, columns - indent - 2);
  for (size_t i = 0; i < lines.count; i++)
    fprintf(out, "%*s%s\n", (int)(indent + (i ? 2 : 0)), "", lines.items[i]);
}

static Words cell_lines(const Column *column, size_t row) {
  return wrap_text(column->cells[row].text ?: "", column->heading.wrap ?: SIZE_MAX);
}

static Widths measure_column(const Table *table, size_t c) {
  const Column *column = &table->columns[c];
  Widths widths = {.text = columns_of(heading_text(column->heading))};
  for (size_t r = 0; r < table->row_count; r++) {
    Words lines = cell_lines(column, r);
    for (size_t i = 0; i < lines.count; i++)
      widths.text = larger(widths.text, columns_of(lines.items[i]));
    widths.marks = larger(widths.marks, columns_of(marks_text(column->cells[r].figure.marks)));
  }
  if (c > 0) {
    const char *group = column->heading.group, *previous = column[-1].heading.group;
    bool same_group = group ? same_text(group, previous) : !previous;
    bool after_marks = !column_is_text(column) && !column_is_text(column - 1);
    widths.gap = !same_group ? GROUP_GAP : after_marks ? COLUMN_GAP : COLUMN_GAP + 1;
  }
  if (!column_is_text(column))
    widths.marks = larger(widths.marks, 1);
  return widths;
}

static Widths *measure_columns(const Table *table) {
  Widths *widths = pool_alloc(table->column_count * sizeof *widths);
  for (size_t first = 0, end; first < table->column_count; first = end) {
    end = table_group_end(table, first, table->column_count);
    size_t spanned = 0;
    for (size_t c = first; c < end; c++) {
      widths[c] = measure_column(table, c);
      spanned += total(widths[c]);
    }
    size_t needed = widths[first].gap + columns_of(table->columns[first].heading.group ?: "");
    if (needed > spanned)
      widths[first].text += needed - spanned;
  }
  return widths;
}

static void put(Printer *printer, const char *text, const char *style) {
  if (!*text)
    return;
  fprintf(printer->out, "%*s", (int)printer->blanks, "");
  printer->blanks = 0;
  if (printer->colour && style)
    fprintf(printer->out, "\033[%sm%s\033[0m", style, text);
  else
    fputs(text, printer->out);
}

static void end_line(Printer *printer) {
  printer->blanks = 0;
  fputc('\n', printer->out);
}

static void put_cell(Printer *printer, size_t c, const char *text, const char *marks,
                     const char *style) {
  Widths widths = printer->widths[c];
  size_t padding = widths.text - columns_of(text);
  bool left = column_is_text(&printer->table->columns[c]);
  printer->blanks += widths.gap + (left ? 0 : padding);
  put(printer, text, style);
  put(printer, marks, "33");
  printer->blanks += (left ? padding : 0) + widths.marks - columns_of(marks);
}

static void put_dashes(Printer *printer, size_t count) {
  while (count-- > 0)
    put(printer, "─", NULL);
}

static void print_rule(Printer *printer) {
  for (size_t i = 0; i < printer->shown_count; i++)
    put_dashes(printer, total(printer->widths[printer->shown[i]]));
  end_line(printer);
}

static void print_groups(Printer *printer, Panel panel) {
  bool any = false;
  for (size_t i = 0; i < printer->shown_count;) {
    size_t first = printer->shown[i], end = table_group_end(printer->table, first, panel.end);
    size_t room = 0;
    for (size_t c = first; c < end; c++, i++)
      room += total(printer->widths[c]);
    const char *group = printer->table->columns[first].heading.group;
    if (!group) {
      printer->blanks += room;
      continue;
    }
    any = true;
    size_t used = printer->widths[first].gap + columns_of(group);
    size_t spare = room > used ? room - used : 0, dashes = spare >= 4 ? spare - 2 : 0;
    printer->blanks += printer->widths[first].gap;
    put_dashes(printer, dashes / 2);
    printer->blanks += (spare - dashes) / 2;
    put(printer, group, "1");
    printer->blanks += (spare - dashes + 1) / 2;
    put_dashes(printer, (dashes + 1) / 2);
  }
  if (any)
    end_line(printer);
  printer->blanks = 0;
}

static void print_row(Printer *printer, size_t r) {
  static const char *const tones[] = {[TONE_GOOD] = "32", [TONE_BAD] = "31"};
  const Table *table = printer->table;
  for (size_t line = 0, height = 1; line < height; line++) {
    for (size_t i = 0; i < printer->shown_count; i++) {
      const Column *column = &table->columns[printer->shown[i]];
      Cell cell = column->cells[r];
      Words lines = cell_lines(column, r);
      height = larger(height, lines.count);
      put_cell(printer, printer->shown[i], line < lines.count ? lines.items[line] : "",
               marks_text(line ? 0 : cell.figure.marks),
               table->rows[r].summary ? "1" : tones[cell.tone]);
    }
    end_line(printer);
  }
}

static void print_panel(Printer *printer, Panel panel) {
  const Table *table = printer->table;
  printer->shown_count = 0;
  for (size_t c = 0; c < panel.end; c++)
    if (c < table->key_columns || c >= panel.first)
      printer->shown[printer->shown_count++] = c;
  print_groups(printer, panel);
  for (size_t i = 0; i < printer->shown_count; i++) {
    size_t c = printer->shown[i];
    put_cell(printer, c, heading_text(table->columns[c].heading), "", NULL);
  }
  end_line(printer);
  for (size_t r = 0; r < table->row_count; r++) {
    if (r == 0 || table->rows[r].rule_above)
      print_rule(printer);
    print_row(printer, r);
  }
  end_line(printer);
}

void render_terminal(FILE *out, const Table *table) {
  Printer printer = {.out = out,
                     .table = table,
                     .widths = measure_columns(table),
                     .shown = pool_alloc(table->column_count * sizeof(size_t)),
                     .colour = isatty(fileno(out)) && !getenv("NO_COLOR") &&
                               !same_text(getenv("TERM"), "dumb")};
  size_t *totals = pool_alloc(table->column_count * sizeof *totals), panel_count;
  for (size_t c = 0; c < table->column_count; c++)
    totals[c] = total(printer.widths[c]);
  Panel *panels = table_panels(table, totals, terminal_columns(out), &panel_count);

  put(&printer, table->title, "1;4");
  fputs("\n\n", out);
  for (size_t i = 0; i < panel_count; i++)
    print_panel(&printer, panels[i]);
  for (size_t i = 0; i < table->notes.count; i++)
    render_paragraph(out, table->notes.items[i], 2);
  fputs("\n\n", out);
}
