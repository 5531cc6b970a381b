// DIMACS: "c" comments, "p sp VERTICES ARCS", then "a source target weight". Also its undirected
// relatives: "p edge" with "e" lines, and PACE's "p tw" with bare pairs.
#include "graph/formats/formats.h"

static bool is_problem_line(struct row row) {
  if (!span_is(row_cell(&row), "p"))
    return false;
  struct span kind = row_cell(&row);
  return !span_looks_numeric(kind) && span_looks_numeric(row_cell(&row));
}

static bool read_problem_line(struct reader *reader, struct row row) {
  row_cell(&row);
  struct span kind = row_cell(&row);
  reader_set_undirected(reader,
                        span_is(kind, "edge") || span_is(kind, "col") || span_is(kind, "tw"));
  uint64_t vertices, arcs;
  return text_number(&reader->text, &row, "vertex count", &vertices) &&
         text_number(&reader->text, &row, "arc count", &arcs) &&
         reader_declare_range(reader, 1, vertices, arcs);
}

// Takes the row's leading letter, in lower case. A bare pair counts as an arc.
static char take_kind(struct row *row) {
  if (is_digit(*row->at))
    return 'a';
  if (row->at[0] == 'a' && row->at[1] == ' ' && is_digit(row->at[2])) { // nearly every line
    row->at += 2;
    return 'a';
  }
  struct span cell = row_cell(row);
  if (cell.begin == cell.end)
    return '?';
  char letter = (char)(*cell.begin | 0x20);
  return (char)(cell.end - cell.begin == 1 || letter == 'c' ? letter : '?');
}

static bool read_dimacs(struct reader *reader) {
  struct row row;
  if (!format_find_signature(&dimacs_format, &reader->text, &row,
                             "the problem line 'p sp VERTICES ARCS'") ||
      !read_problem_line(reader, row))
    return false;
  while (text_data_row(&reader->text, &row)) {
    char kind = take_kind(&row);
    if (kind == 'c' || kind == 'n') // a comment, or a vertex's attributes
      continue;
    if (kind != 'a' && kind != 'e')
      return text_fail(&reader->text, "expected an arc, 'a SOURCE TARGET WEIGHT'");
    if (!reader_entry(reader, &row, "arcs"))
      return false;
  }
  return reader_check_complete(reader, reader->builder.added, reader->declared_edges, "arcs");
}

const struct format dimacs_format = {
    .name = "dimacs",
    .aliases = {"gr"},
    .extensions = {"gr", "dimacs"},
    .is_signature = is_problem_line,
    .read = read_dimacs,
};
