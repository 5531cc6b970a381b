#include "render.h"

#include "../pool.h"

enum { PAGE_COLUMNS = 150, COLUMN_PADDING = 3 };

void put_html(FILE *out, const char *text) {
  static const char *const entities[128] = {
      ['&'] = "&amp;", ['<'] = "&lt;", ['>'] = "&gt;", ['"'] = "&quot;", ['\''] = "&#39;"};
  for (; text && *text; text++) {
    unsigned char byte = (unsigned char)*text;
    if (byte < LENGTH_OF(entities) && entities[byte])
      fputs(entities[byte], out);
    else
      fputc(byte, out);
  }
}

static void open_cell(FILE *out, const char *tag, const Table *table, size_t c, Tone tone) {
  static const char *const tones[] = {"", "good", "bad"};
  const Column *column = &table->columns[c];
  Words classes = {0};
  if (column_is_text(column))
    words_add(&classes, column->heading.wrap ? "prose" : "text");
  if (c > 0 && column->heading.group && !same_text(column->heading.group, column[-1].heading.group))
    words_add(&classes, "first");
  if (tone != TONE_PLAIN)
    words_add(&classes, tones[tone]);
  fprintf(out, "<%s", tag);
  if (classes.count)
    fprintf(out, " class=\"%s\"", words_join(classes, " "));
}

static void put_groups(FILE *out, const Table *table, Panel panel) {
  bool grouped = false;
  for (size_t c = panel.first; c < panel.end; c++)
    grouped |= table->columns[c].heading.group != NULL;
  if (!grouped)
    return;
  fprintf(out, "<tr><td colspan=\"%zu\"></td>", table->key_columns);
  for (size_t c = panel.first; c < panel.end; c = table_group_end(table, c, panel.end)) {
    const char *group = table->columns[c].heading.group;
    fprintf(out, "<th%s colspan=\"%zu\">", group ? " class=\"group\"" : "",
            table_group_end(table, c, panel.end) - c);
    put_html(out, group);
    fputs("</th>", out);
  }
  fputs("</tr>\n", out);
}

static void put_heading(FILE *out, const Table *table, size_t c) {
  Heading heading = table->columns[c].heading;
  open_cell(out, "th", table, c, TONE_PLAIN);
  fputc('>', out);
  put_html(out, heading.name);
  if (heading.subscript)
    fprintf(out, "<sub>%s</sub>", heading.subscript);
  fputs("</th>", out);
}

static void put_cell(FILE *out, const Table *table, size_t c, size_t r) {
  Cell cell = table->columns[c].cells[r];
  open_cell(out, "td", table, c, cell.tone);
  if (cell.figure.reason) {
    fputs(" title=\"", out);
    put_html(out, figure_doubt(cell.figure));
    fputc('"', out);
  }
  fputc('>', out);
  put_html(out, cell.text);
  if (cell.figure.marks) {
    fputs("<i>", out);
    put_html(out, marks_text(cell.figure.marks));
    fputs("</i>", out);
  }
  fputs("</td>", out);
}

static void put_panel(FILE *out, const Table *table, Panel panel) {
  fputs("<div class=\"scroll\"><table><thead>\n", out);
  put_groups(out, table, panel);
  fputs("<tr>", out);
  for (size_t c = 0; c < panel.end; c = c + 1 == table->key_columns ? panel.first : c + 1)
    put_heading(out, table, c);
  fputs("</tr></thead><tbody>\n", out);
  for (size_t r = 0; r < table->row_count; r++) {
    Row row = table->rows[r];
    fprintf(out, "<tr%s>",
            row.summary      ? " class=\"mean\""
            : row.rule_above ? " class=\"rule\""
                             : "");
    for (size_t c = 0; c < panel.end; c = c + 1 == table->key_columns ? panel.first : c + 1)
      put_cell(out, table, c, r);
    fputs("</tr>\n", out);
  }
  fputs("</tbody></table></div>\n", out);
}

void render_html(FILE *out, const Table *table) {
  size_t count;
  Panel *panels = table_panels(table, table_widths(table, COLUMN_PADDING), PAGE_COLUMNS, &count);
  for (size_t i = 0; i < count; i++)
    put_panel(out, table, panels[i]);
  fputs("<ul class=\"notes\">\n", out);
  for (size_t i = 0; i < table->notes.count - table->common_notes; i++) {
    fputs("<li>", out);
    put_html(out, table->notes.items[i]);
    fputs("</li>\n", out);
  }
  fputs("</ul>\n", out);
}
