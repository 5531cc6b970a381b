#include "render.h"

#include <string.h>

static void put_markdown(FILE *out, const char *text) {
  for (; text && *text; text++) {
    if (strchr("\\`*_[]<>|~&#$", *text))
      fputc('\\', out);
    fputc(*text, out);
  }
}

static void put_headings(FILE *out, const Table *table) {
  for (size_t c = 0; c < table->column_count; c++) {
    Heading heading = table->columns[c].heading;
    fputs("| ", out);
    put_markdown(out, heading.group);
    fputs(heading.group ? " " : "", out);
    put_markdown(out, heading_text(heading));
    fputc(' ', out);
  }
  fputs("|\n", out);
  for (size_t c = 0; c < table->column_count; c++)
    fputs(column_is_text(&table->columns[c]) ? "|---" : "|--:", out);
  fputs("|\n", out);
}

void render_markdown(FILE *out, const Table *table) {
  fputs("## ", out);
  put_markdown(out, table->title);
  fputs("\n\n", out);
  put_headings(out, table);
  for (size_t r = 0; r < table->row_count; r++) {
    for (size_t c = 0; c < table->column_count; c++) {
      Cell cell = table->columns[c].cells[r];
      fputs("| ", out);
      put_markdown(out, cell.text);
      put_markdown(out, marks_text(cell.figure.marks));
      fputc(' ', out);
    }
    fputs("|\n", out);
  }
  fputc('\n', out);
  for (size_t i = 0; i < table->notes.count; i++) {
    fputs("- ", out);
    put_markdown(out, table->notes.items[i]);
    fputc('\n', out);
  }
}
