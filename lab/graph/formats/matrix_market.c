// Matrix Market coordinate files: a banner, "rows columns entries", then "row column [value]".
// Network Repository publishes some with the size line turned into a comment.
#include "graph/formats/cells.h"
#include "graph/formats/formats.h"
#include "graph/support.h"

static bool is_banner(struct row row) {
  if (!row_is_comment(&row))
    return false;
  return span_is(row_word(&row), "MatrixMarket") && span_is(row_word(&row), "matrix");
}

bool matrix_market_banner_is_symmetric(struct row banner) {
  return row_has_word(banner, "symmetric") || row_has_word(banner, "hermitian");
}

static bool read_banner(struct reader *reader, struct row row) {
  bool symmetric = matrix_market_banner_is_symmetric(row);
  if (!row_has_word(row, "coordinate"))
    return text_fail(&reader->text, "only a 'coordinate' matrix is a graph, not a dense array");
  if (symmetric == row_has_word(row, "general") && reader->direction == GRAPH_AS_DECLARED)
    return text_fail(&reader->text, "the banner must say either 'general' or 'symmetric'; or "
                                    "pass --directed or --undirected");
  reader_set_direction(reader, symmetric ? FILE_UNDIRECTED : FILE_DIRECTED);
  return true;
}

struct size {
  uint64_t vertices, entries;
  uint64_t line; // 0 if none was found
};

// "% N N ENTRIES", or "% ENTRIES N N" as in the KONECT files that some were converted from.
static void note_commented_size(struct row comment, uint64_t line, struct size *size) {
  uint64_t number[3];
  if (cells_as_numbers(comment_body(comment), number, COUNT_OF(number)) != COUNT_OF(number))
    return;
  if (number[0] == number[1])
    *size = (struct size){number[0], number[2], line};
  else if (number[1] == number[2])
    *size = (struct size){number[1], number[0], line};
}

// Tells a size line from a first entry such as "1 1 5": the entries that follow must fit the size.
static bool is_size_line(struct row row, struct span following) {
  uint64_t number[3], entries = 0, id;
  if (cells_as_numbers(row, number, COUNT_OF(number)) != COUNT_OF(number) || number[0] != number[1])
    return false;
  for (; take_data_row(&following, &row); entries++)
    for (int end = 0; end < 2; end++)
      if (span_number(row_cell(&row), &id) == NUMBER_OK && id > number[0])
        return false;
  return entries <= number[2];
}

static bool read_size_line(struct reader *reader, struct row row) {
  struct text *text = &reader->text;
  uint64_t rows, columns, entries;
  if (cells_count(row, 0) == 2)
    return text_fail(text, "the line 'rows columns entries' is missing; to read the rows as edges "
                           "without it, pass --graph-format edges");
  if (!text_number(text, &row, "row count", &rows) ||
      !text_number(text, &row, "column count", &columns) ||
      !text_number(text, &row, "entry count", &entries))
    return false;
  if (rows != columns)
    return text_fail(text, "the matrix is %" PRIu64 " by %" PRIu64 ", but a graph's is square",
                     rows, columns);
  return reader_declare_range(reader, 1, rows, entries);
}

static inline __attribute__((always_inline)) bool read_entry(struct reader *reader,
                                                             struct row row) {
  uint64_t source, target;
  if (reader->builder.added == reader->declared_edges)
    return reader_fail_surplus(reader, reader->declared_edges, "entries");
  return reader_vertex(reader, &row, &source) && reader_vertex(reader, &row, &target) &&
         reader_add(reader, source, target);
}

// Reads up to the first row that is not a comment, and that row too.
static bool read_size(struct reader *reader) {
  struct text *text = &reader->text;
  struct size commented = {0};
  struct row row;
  do {
    if (!text_row(text, &row))
      return text_fail(text, "truncated: the line 'rows columns entries' is missing");
    if (row_is_comment(&row))
      note_commented_size(row, text->line, &commented);
  } while (row_is_done(&row));
  if (commented.line == 0 || is_size_line(row, text->lines))
    return read_size_line(reader, row);
  if (!reader_declare_range(reader, 1, commented.vertices, commented.entries))
    return false;
  reader->declared_on_line = commented.line;
  SET_TEXT(reader->notes.remark, "size from the comment on line %" PRIu64, commented.line);
  return read_entry(reader, row);
}

static bool read_matrix_market(struct reader *reader) {
  struct row row;
  if (!format_find_signature(&matrix_market_format, &reader->text, &row,
                             "the banner '%%MatrixMarket matrix coordinate ...'") ||
      !read_banner(reader, row) || !read_size(reader))
    return false;
  while (text_data_row(&reader->text, &row))
    if (!read_entry(reader, row))
      return false;
  return reader_check_complete(reader, reader->builder.added, reader->declared_edges, "entries");
}

const struct format matrix_market_format = {
    .name = "mtx",
    .aliases = {"matrix-market", "matrixmarket", "mm"},
    .extensions = {"mtx", "mm"},
    .is_signature = is_banner,
    .read = read_matrix_market,
};
