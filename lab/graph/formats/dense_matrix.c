// Dense adjacency matrices: an entry other than 0 in row i and column j is an edge from i to j.
// Titles, a count or a header may stand above the matrix, and each row may begin with a label.
// Only the number of rows shows whether it does, so the file is read twice.
//
// Such a file is read only under --graph-format matrix. A square table of numbers can as well hold
// distances or correlations, and reading those as edges would give a complete graph.
#include "graph/formats/cells.h"
#include "graph/formats/direction.h"
#include "graph/formats/formats.h"
#include "graph/support.h"

// A table of this size is hardly ever square by chance.
enum { CONVINCING_SIZE = 8 };

// The last run of equally wide rows in which every cell is a number, except perhaps the first.
struct table {
  uint64_t first_line;
  size_t rows, width;
  size_t rows_above;    // other rows, without blank lines and comments
  bool numbered_header; // the first row of the run is 0, 1, 2 ... or 1, 2, 3 ...
  bool text_corner;     // its first cell is text
  bool text_labels;     // a later row begins with text
  bool rising_labels;   // the first cells are whole numbers that rise
  uint64_t last_label;
  // These leave out the first row if it may be a header.
  bool binary_entries;   // only 0 and 1 behind the first column
  bool binary_labels;    // and in the first column
  bool zero_diagonal[3]; // for the cells (i, i - 1), (i, i) and (i, i + 1)
};

// The width of a row that can belong to a matrix, or 0.
static size_t table_width(struct row row) {
  if (span_is(row_cell(&row), ""))
    return 0;
  size_t width = 1;
  for (; !row_is_done(&row); width++)
    if (!span_looks_numeric(row_cell(&row)))
      return 0;
  return width;
}

// Labels may contain blanks if something else separates the cells.
static struct row with_separator(struct row row) {
  char separator = cells_separator(row);
  if (is_punctuation(separator) || (separator == '\t' && !is_digit(*row.line) && *row.line != ' '))
    row_set_separator(&row, separator);
  return row;
}

static bool is_binary(struct span cell) {
  uint64_t value;
  return span_is_zero(cell) || (span_number(cell, &value) == NUMBER_OK && value == 1);
}

static void note_label(struct table *table, struct span label) {
  uint64_t value = 0;
  bool text = !span_looks_numeric(label);
  if (table->rows == 0 && text) {
    table->text_corner = true;
    return;
  }
  bool first_number = table->rows == table->text_corner;
  table->text_labels |= text;
  table->rising_labels &=
      span_number(label, &value) == NUMBER_OK && (first_number || value > table->last_label);
  table->last_label = value;
}

static void table_add_row(struct table *table, struct row row, uint64_t line) {
  row = with_separator(row);
  size_t width = table_width(row);
  if (width != table->width || width == 0)
    *table = (struct table){.first_line = line,
                            .width = width,
                            .rows_above = table->rows_above + table->rows,
                            .numbered_header =
                                cells_count_up_from(row, 0) || cells_count_up_from(row, 1),
                            .rising_labels = true,
                            .binary_entries = true,
                            .binary_labels = true,
                            .zero_diagonal = {true, true, true}};
  note_label(table, cells_at(row, row.separator, 0));
  size_t i = table->rows++;
  if (i == 0 && (table->numbered_header || table->text_corner))
    return;
  for (size_t column = 0; column < width; column++) {
    struct span cell = row_cell(&row);
    *(column == 0 ? &table->binary_labels : &table->binary_entries) &= is_binary(cell);
    if (column + 1 >= i && column <= i + 1)
      table->zero_diagonal[column + 1 - i] &= span_is_zero(cell);
  }
}

struct layout {
  size_t size;
  bool header;   // the first row of the table is one
  bool labelled; // the first column holds labels
};

static bool find_layout(const struct table *table, struct layout *layout) {
  bool has_labels = table->text_labels || table->rising_labels;
  if (table->rows == table->width && !table->text_labels && !table->text_corner)
    *layout = (struct layout){table->width, false, false};
  else if (table->rows == table->width && table->text_corner)
    *layout = (struct layout){table->width - 1, true, true};
  else if (table->rows + 1 == table->width && (has_labels || !table->binary_labels))
    *layout = (struct layout){table->rows, false, true};
  else if (table->rows == table->width + 1 && table->numbered_header)
    *layout = (struct layout){table->width, true, false};
  else
    return false;
  return layout->size > 0;
}

bool resembles_dense_matrix(struct span lines, bool whole_file) {
  enum { MOST_ROWS_ABOVE = 8, SAMPLE_ROWS = 1024 };
  struct table table = {0};
  for (struct row row; table.rows < SAMPLE_ROWS && take_data_row(&lines, &row);) {
    table_add_row(&table, row, 0);
    if (table.rows_above > MOST_ROWS_ABOVE)
      return false;
  }
  // Whether square or not, a table of 0 and 1 has too few distinct pairs to be a list of edges.
  if (table.binary_entries && table.width > 4 && table.rows > 3)
    return true;
  if (!whole_file)
    return table.width >= 4 * (size_t)CONVINCING_SIZE && table.rows <= table.width + 1 &&
           table.rows > 2 &&
           (table.zero_diagonal[0] || table.zero_diagonal[1] || table.zero_diagonal[2]);
  struct layout layout;
  if (!find_layout(&table, &layout) || layout.size < 3)
    return false;
  return layout.size >= CONVINCING_SIZE ||
         table.zero_diagonal[1 + layout.labelled - layout.header] ||
         (table.binary_entries &&
          (layout.labelled ? table.rows_above + layout.header > 0 : table.binary_labels));
}

// Moves to the first row of the matrix itself.
static bool seek_matrix(struct text *text, const struct table *table, const struct layout *layout,
                        struct row *row) {
  text_rewind(text);
  while (text_data_row(text, row))
    if (text->line >= table->first_line)
      return !layout->header || text_data_row(text, row);
  return false;
}

// A vertex's id is its row's label if all labels are whole numbers, else the number above its
// column, else its position, counted from 0. Returns whether the labels were used.
static bool read_ids(struct text *text, const struct table *table, const struct layout *layout,
                     uint64_t *ids) {
  struct row row;
  bool from_labels = layout->labelled && seek_matrix(text, table, layout, &row);
  for (size_t i = 0; from_labels && i < layout->size; i++) {
    row = with_separator(row);
    from_labels = span_number(row_cell(&row), &ids[i]) == NUMBER_OK &&
                  (i + 1 == layout->size || text_data_row(text, &row));
  }
  if (from_labels)
    return true;
  uint64_t first = 0;
  if (layout->header && !layout->labelled && seek_matrix(text, table, &(struct layout){0}, &row))
    first = cells_count_up_from(row, 1);
  for (size_t i = 0; i < layout->size; i++)
    ids[i] = first + i;
  return false;
}

// The columns are taken to be in the order of the rows. A header of numbers can show otherwise.
static bool check_column_labels(struct text *text, const struct table *table,
                                const struct layout *layout, const uint64_t *ids) {
  text_rewind(text);
  for (struct row row;
       text_data_row(text, &row) && text->line < table->first_line + layout->header;) {
    row = with_separator(row);
    size_t width = cells_count(row, row.separator);
    if (width != layout->size && width != layout->size + 1)
      continue;
    if (width > layout->size)
      row_cell(&row);
    uint64_t id;
    for (size_t i = 0; i < layout->size && span_number(row_cell(&row), &id) == NUMBER_OK; i++)
      if (id != ids[i] && layout->size > 1)
        return text_fail(text,
                         "column %zu is labelled %" PRIu64 ", but row %zu is labelled %" PRIu64
                         "; the rows and the columns must list the same vertices in the same order",
                         i + 1, id, i + 1, ids[i]);
  }
  return true;
}

static bool read_entries(struct reader *reader, const struct table *table,
                         const struct layout *layout, const uint64_t *ids) {
  struct text *text = &reader->text;
  struct row row;
  bool more = seek_matrix(text, table, layout, &row);
  for (size_t i = 0; more && i < layout->size; i++, more = text_data_row(text, &row)) {
    row = with_separator(row);
    if (layout->labelled)
      row_cell(&row);
    // The loop on the diagonal is dropped later, and keeps an isolated vertex in the graph.
    for (size_t j = 0; j < layout->size; j++)
      if ((!span_is_zero(row_cell(&row)) || i == j) && !reader_add(reader, ids[i], ids[j]))
        return false;
  }
  return !text->failed;
}

static bool read_dense_matrix(struct reader *reader) {
  struct text *text = &reader->text;
  text->byte_limit = 0; // a part of the file does not show the layout
  direction_from_leading_comments(reader);
  struct table table = {0};
  for (struct row row; text_data_row(text, &row);)
    table_add_row(&table, row, text->line);
  struct layout layout;
  if (text->failed)
    return false;
  if (!find_layout(&table, &layout)) {
    text->line = table.first_line;
    if (table.width == 0)
      return text_fail(text, "expected a row of a matrix, with a number in every cell");
    return text_fail(text,
                     "the table that begins here is %zu by %zu, but an adjacency matrix is "
                     "square, and has a number in every cell",
                     table.rows, table.width);
  }

  struct block ids = {0};
  if (!block_allocate(&ids, layout.size * sizeof(uint64_t)))
    return reader_fail_memory(reader);
  bool from_labels = read_ids(text, &table, &layout, ids.data);
  SET_TEXT(reader->notes.remark, "%s",
           from_labels ? "ids from the row labels" : "vertices numbered by row");
  bool read = (!from_labels || check_column_labels(text, &table, &layout, ids.data)) &&
              read_entries(reader, &table, &layout, ids.data);
  block_free(&ids);
  return read;
}

const struct format dense_matrix_format = {
    .name = "matrix",
    .aliases = {"dense", "adjacency-matrix"},
    .read = read_dense_matrix,
};
