// One header row and bare numbers. Marks and notes go into two last columns.
#include "render.h"

#include "../pool.h"

#include <string.h>

static void put_field(FILE *out, const char *text) {
  bool quoted = strpbrk(text, ",;\"") != NULL;
  fputs(quoted ? "\"" : "", out);
  // A spreadsheet would run a field that starts like a formula.
  char first = text[strspn(text, " ")];
  if (first && strchr("=+-@", first))
    fputc('\'', out);
  for (; *text; text++) {
    if (*text == '"')
      fputc('"', out);
    fputc(*text, out);
  }
  fputs(quoted ? "\"" : "", out);
}

static const char *column_title(Heading heading) {
  static const char *const units[] = {
      [UNIT_SECONDS] = " (s)", [UNIT_MILLISECONDS] = " (ms)", [UNIT_NANOSECONDS] = " (ns)",
      [UNIT_SHARE] = " (%)",   [UNIT_BYTES] = " (bytes)",     [UNIT_MEGABYTES] = " (MB)"};
  return pool_format("%s%s%s%s", heading.group ?: "", heading.group ? " " : "",
                     heading_text(heading), units[heading.unit] ?: "");
}

static void put_cell(FILE *out, Cell cell, Unit unit) {
  if (!figure_known(cell.figure))
    put_field(out, cell.text ?: "");
  else if (unit == UNIT_INTEGER || unit == UNIT_COUNT || unit == UNIT_BYTES)
    fprintf(out, "%.15g", cell.figure.value);
  else
    fprintf(out, "%.6g",
            cell.figure.value * (unit == UNIT_SHARE          ? 100
                                 : unit == UNIT_MILLISECONDS ? 1e3
                                 : unit == UNIT_MEGABYTES    ? 1e-6
                                                             : 1));
}

void render_csv(FILE *out, const Table *table) {
  for (size_t c = 0; c < table->column_count; c++) {
    put_field(out, column_title(table->columns[c].heading));
    fputc(',', out);
  }
  fputs("marks,notes\n", out);
  for (size_t r = 0; r < table->row_count; r++) {
    Words marks = {0};
    for (size_t c = 0; c < table->column_count; c++) {
      Heading heading = table->columns[c].heading;
      Cell cell = table->columns[c].cells[r];
      put_cell(out, cell, heading.unit);
      fputc(',', out);
      if (cell.figure.marks)
        words_add(&marks,
                  pool_format("%s %s", column_title(heading), marks_text(cell.figure.marks)));
    }
    put_field(out, words_join(marks, "; "));
    fputc(',', out);
    put_field(out, r == 0 ? words_join(table->notes, " ") : "");
    fputc('\n', out);
  }
}
