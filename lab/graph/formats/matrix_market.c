// Matrix Market coordinate files: a banner, "rows columns entries", then "row column [value]".
#include "graph/formats/formats.h"

static bool is_banner(struct row row) {
  if (!row_is_comment(&row))
    return false;
  return span_is(row_word(&row), "MatrixMarket") && span_is(row_word(&row), "matrix");
}

static bool read_banner(struct reader *reader, struct row row) {
  bool coordinate = false, symmetric = false, general = false;
  while (row.at < row.end) {
    struct span word = row_word(&row);
    coordinate |= span_is(word, "coordinate");
    symmetric |= span_is(word, "symmetric") || span_is(word, "hermitian");
    general |= span_is(word, "general");
  }
  if (!coordinate)
    return text_fail(&reader->text, "only a 'coordinate' matrix is a graph, not a dense array");
  if (symmetric == general && reader->direction == GRAPH_AS_DECLARED)
    return text_fail(&reader->text, "the banner must say either 'general' or 'symmetric'; or "
                                    "pass --directed or --undirected");
  reader_set_undirected(reader, symmetric);
  return true;
}

static bool read_size(struct reader *reader) {
  struct text *text = &reader->text;
  struct row row;
  uint64_t rows, columns, entries;
  if (!text_data_row(text, &row))
    return text_fail(text, "truncated: the line 'rows columns entries' is missing");
  if (!text_number(text, &row, "row count", &rows) ||
      !text_number(text, &row, "column count", &columns) ||
      !text_number(text, &row, "entry count", &entries))
    return false;
  if (rows != columns)
    return text_fail(text, "the matrix is %" PRIu64 " by %" PRIu64 ", but a graph's is square",
                     rows, columns);
  return reader_declare_range(reader, 1, rows, entries);
}

static bool read_matrix_market(struct reader *reader) {
  struct row row;
  if (!format_find_signature(&matrix_market_format, &reader->text, &row,
                             "the banner '%%MatrixMarket matrix coordinate ...'") ||
      !read_banner(reader, row) || !read_size(reader))
    return false;
  while (text_data_row(&reader->text, &row))
    if (!reader_entry(reader, &row, "entries"))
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
