// Tables in each output format. Every renderer keeps the table's text from being read as markup.
#ifndef REPORT_RENDER_H
#define REPORT_RENDER_H

#include "../table.h"

#include <stdio.h>

// The terminal's width, or 120 where the output is not a terminal.
size_t terminal_columns(FILE *out);
void render_paragraph(FILE *out, const char *text, size_t indent);
void render_terminal(FILE *out, const Table *table);
void render_markdown(FILE *out, const Table *table);
void render_csv(FILE *out, const Table *table);
// Needs booktabs. It has no float of its own, so that it can go inside the user's.
void render_latex(FILE *out, const Table *table);
// A document that inputs the tables' files.
void render_latex_document(FILE *out, Words titles, Words files);
// Leaves out the notes about the whole run, which the page gives once.
void render_html(FILE *out, const Table *table);
void put_html(FILE *out, const char *text);

#endif
