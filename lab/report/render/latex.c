#include "render.h"

#include "../pool.h"

#include <string.h>

// Sizes in characters of \footnotesize, for a text block of 17.5 cm by 22 cm.
enum { PAGE_COLUMNS = 122, COLUMN_PADDING = 2, PAGE_LINES = 56 };
#define CHARACTER_EM 0.46

static const char *replacement(uint32_t character) {
  static const struct {
    uint32_t character;
    const char *command;
  } commands[] = {
      {'\\', "\\textbackslash{}"},
      {'~', "$\\sim$"},
      {'^', "\\textasciicircum{}"},
      {'<', "\\textless{}"},
      {'>', "\\textgreater{}"},
      {'|', "\\textbar{}"},
      {'"', "\\texttt{\\char34}"},
      {'`', "\\texttt{\\char18}"},
      {'[', "{[}"},
      {'*', "{*}"},
      {'$', "{\\char36}"},
      {0x2013, "--"},
      {0x2264, "$\\leq$"},
      {0x2265, "$\\geq$"},
      {0xD7, "$\\times$"},
      {0xB5, "$\\mu$"},
  };
  for (size_t i = 0; i < LENGTH_OF(commands); i++)
    if (commands[i].character == character)
      return commands[i].command;
  return NULL;
}

// The Latin-1 letters that pdflatex sets without a font package: all but eth and thorn.
static bool is_plain_letter(uint32_t character) {
  uint32_t lower = character | 0x20;
  return character >= 0xC0 && character <= 0xFF && lower != 0xF0 && lower != 0xF7 && lower != 0xFE;
}

static void put_latex(FILE *out, const char *text) {
  while (text && *text) {
    const char *start = text;
    uint32_t character = next_character(&text);
    const char *command = replacement(character);
    if (command)
      fputs(command, out);
    else if (character < 0x80 && strchr("#%&_{}", (int)character))
      fprintf(out, "\\%c", (int)character);
    else if (character == '-' && *text == '-')
      fputs("-{}", out);
    else if (character < 0x80 || is_plain_letter(character))
      fwrite(start, 1, (size_t)(text - start), out);
    else
      fprintf(out, "{[}U+%04X]", (unsigned)character);
  }
}

static bool is_shown(const Table *table, Panel panel, size_t column) {
  return column < table->key_columns || column >= panel.first;
}

static void put_groups(FILE *out, const Table *table, Panel panel) {
  Words rules = {0};
  for (size_t c = panel.first; c < panel.end; c = table_group_end(table, c, panel.end)) {
    size_t from = table->key_columns + c - panel.first + 1;
    size_t span = table_group_end(table, c, panel.end) - c;
    if (table->columns[c].heading.group)
      words_add(&rules, pool_format("\\cmidrule(lr){%zu-%zu}", from, from + span - 1));
  }
  if (rules.count == 0)
    return;
  for (size_t c = 1; c < table->key_columns; c++)
    fputs(" &", out);
  for (size_t c = panel.first; c < panel.end; c = table_group_end(table, c, panel.end)) {
    fprintf(out, " & \\multicolumn{%zu}{c}{", table_group_end(table, c, panel.end) - c);
    put_latex(out, table->columns[c].heading.group);
    fputc('}', out);
  }
  fprintf(out, " \\\\\n%s\n", words_join(rules, ""));
}

static void open_tabular(FILE *out, const Table *table, Panel panel) {
  fputs("\\begin{tabular}{", out);
  for (size_t c = 0; c < panel.end; c++) {
    const Column *column = &table->columns[c];
    if (is_shown(table, panel, c) && column->heading.wrap)
      fprintf(out, "p{%.1fem}", CHARACTER_EM * (double)column->heading.wrap);
    else if (is_shown(table, panel, c))
      fputc(column_is_text(column) ? 'l' : 'r', out);
  }
  fputs("}\n\\toprule\n", out);
  put_groups(out, table, panel);
  for (size_t c = 0; c < panel.end; c++) {
    Heading heading = table->columns[c].heading;
    if (!is_shown(table, panel, c))
      continue;
    fputs(c ? " & " : "", out);
    if (heading.subscript)
      fprintf(out, "$\\mathit{%s}_{%s}$", heading.name, heading.subscript);
    else
      put_latex(out, heading.name);
  }
  fputs(" \\\\\n\\midrule\n", out);
}

static void close_tabular(FILE *out) {
  fputs("\\bottomrule\n\\end{tabular}\\par\\medskip\n", out);
}

// Returns about how many lines the row takes.
static size_t put_row(FILE *out, const Table *table, Panel panel, size_t r) {
  size_t lines = 1;
  for (size_t c = 0; c < panel.end; c++) {
    if (!is_shown(table, panel, c))
      continue;
    Cell cell = table->columns[c].cells[r];
    size_t wrap = table->columns[c].heading.wrap;
    fputs(c ? " & " : "", out);
    fputs(wrap ? "\\raggedright " : "", out);
    put_latex(out, cell.text);
    if (cell.figure.marks) {
      fputs("\\rlap{\\textsuperscript{", out);
      put_latex(out, marks_text(cell.figure.marks));
      fputs("}}", out);
    }
    size_t height = wrap && cell.text ? wrap_text(cell.text, wrap).count : 1;
    lines = height > lines ? height : lines;
  }
  // \raggedright redefines the usual row end.
  fputs(table->columns[panel.end - 1].heading.wrap ? " \\tabularnewline\n" : " \\\\\n", out);
  return lines;
}

// A tabular cannot break across pages, so a long table becomes several.
static void put_panel(FILE *out, const Table *table, Panel panel) {
  open_tabular(out, table, panel);
  for (size_t r = 0, lines = 0; r < table->row_count; r++) {
    if (lines >= PAGE_LINES) {
      close_tabular(out);
      open_tabular(out, table, panel);
      lines = 0;
    } else if (table->rows[r].rule_above) {
      fputs("\\midrule\n", out);
      lines++;
    }
    lines += put_row(out, table, panel, r);
  }
  close_tabular(out);
}

void render_latex(FILE *out, const Table *table) {
  fprintf(out, "%% %s\n%% Needs \\usepackage{booktabs}.\n", table->title);
  fputs("\\begingroup\\centering\\footnotesize\\setlength{\\tabcolsep}{4.5pt}\n", out);
  size_t count;
  Panel *panels = table_panels(table, table_widths(table, COLUMN_PADDING), PAGE_COLUMNS, &count);
  for (size_t i = 0; i < count; i++)
    put_panel(out, table, panels[i]);
  fputs("\\raggedright\\scriptsize\n", out);
  for (size_t i = 0; i < table->notes.count; i++) {
    put_latex(out, table->notes.items[i]);
    fputs("\\par\n", out);
  }
  fputs("\\endgroup\n", out);
}

void render_latex_document(FILE *out, Words titles, Words files) {
  fputs("\\documentclass{article}\n"
        "\\usepackage[a4paper,margin=15mm,includefoot]{geometry}\n"
        "\\usepackage{booktabs}\n"
        "\\begin{document}\n",
        out);
  for (size_t i = 0; i < files.count; i++) {
    fputs("\\subsection*{", out);
    put_latex(out, titles.items[i]);
    fprintf(out, "}\n\\input{./%s}\n", files.items[i]);
  }
  fputs("\\end{document}\n", out);
}
