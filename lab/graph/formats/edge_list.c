// Edge lists: SNAP, KONECT, CSV and the like. Each row is "source target ...". Comments above the
// data may give the direction and the size; other text there is a title or names the columns.
#include "graph/formats/columns.h"
#include "graph/formats/formats.h"
#include "graph/support.h"

// More text than this above the first edge is a list of edges between names.
enum { MOST_TITLE_ROWS = 16 };

struct preamble {
  bool refuse_bipartite;
  bool undirected;
  bool konect;
  struct columns columns;
  bool has_header;
  unsigned title_rows;
  // What to report if a row that was passed over as a title turns out to be a broken edge.
  struct graph_error suspect_error;
  size_t suspect_cells; // 0 if no row was half numbers
};

static bool is_konect_line(struct row row) {
  if (!row_is_comment(&row) || !memchr(row.at, '%', (size_t)(row.end - row.at)))
    return false;
  struct span word = row_word(&row);
  return span_is(word, "sym") || span_is(word, "asym") || span_is(word, "bip");
}

// "# Nodes: 7115 Edges: 103689"
static bool parse_snap_size(struct row row, uint64_t *vertices, uint64_t *edges) {
  return span_is(row_word(&row), "nodes") && span_number(row_word(&row), vertices) == NUMBER_OK &&
         span_is(row_word(&row), "edges") && span_number(row_word(&row), edges) == NUMBER_OK &&
         span_is(row_word(&row), "");
}

static bool is_snap_line(struct row row) {
  uint64_t vertices, edges;
  return *row.at == '#' && parse_snap_size(row, &vertices, &edges);
}

// "% 2137 128 128"
static bool parse_konect_size(struct row row, uint64_t *vertices, uint64_t *edges) {
  uint64_t right_vertices;
  return span_number(row_word(&row), edges) == NUMBER_OK &&
         span_number(row_word(&row), vertices) == NUMBER_OK &&
         span_number(row_word(&row), &right_vertices) == NUMBER_OK && span_is(row_word(&row), "");
}

static bool read_comment(struct reader *reader, struct preamble *preamble, struct row row) {
  uint64_t vertices, edges;
  if (parse_snap_size(row, &vertices, &edges) ||
      (preamble->konect && reader->declared_on_line == 0 &&
       parse_konect_size(row, &vertices, &edges)))
    return reader_declare(reader, vertices, edges);
  bool konect = is_konect_line(row);
  struct span word = row_word(&row);
  preamble->konect |= konect;
  if (konect && span_is(word, "bip") && preamble->refuse_bipartite)
    return text_fail(&reader->text,
                     "the graph is bipartite, so one id names two vertices; to read both columns "
                     "as the same vertices, pass --graph-format edges");
  preamble->undirected |= span_is(word, "undirected") || (konect && span_is(word, "sym"));
  return true;
}

static inline __attribute__((always_inline)) bool read_pair(struct text *text, struct row *row,
                                                            uint64_t *source, uint64_t *target) {
  return text_number(text, row, "source id", source) && text_number(text, row, "target id", target);
}

static bool read_named_pair(struct text *text, struct row *row, const struct columns *columns,
                            uint64_t *source, uint64_t *target) {
  row_set_separator(row, columns->separator);
  for (size_t column = 0; column <= max_u64(columns->source, columns->target); column++) {
    uint64_t ignored;
    if (column == columns->source || column == columns->target) {
      bool is_source = column == columns->source;
      if (!text_number(text, row, is_source ? "source id" : "target id",
                       is_source ? source : target))
        return false;
    } else if (!row_plain_number(row, &ignored)) {
      row_cell(row);
    }
  }
  return true;
}

static unsigned leading_numbers(struct row row) {
  unsigned first = span_looks_numeric(row_cell(&row));
  return first + span_looks_numeric(row_cell(&row));
}

static bool has_digit(struct span span) {
  while (span.begin < span.end && !is_digit(*span.begin))
    span.begin++;
  return span.begin < span.end;
}

// The cells of a row that is half an edge, such as "1 x" or "about 30,7"; otherwise 0.
static size_t cells_as_edge(struct row row) {
  char separator = columns_separator(row);
  struct row cells = row;
  row_set_separator(&cells, separator);
  if (has_digit(row_cell(&cells)) && span_looks_numeric(row_cell(&cells)))
    return columns_in(row, separator);
  return leading_numbers(row) > 0 ? columns_in(row, 0) : 0;
}

// "1 x" is a broken edge, and "Figure 1 of the paper" a title: the width of the data will tell.
static void note_title(const struct text *text, struct preamble *preamble, struct row row) {
  size_t cells = cells_as_edge(row);
  bool suspect = cells > 0 && preamble->suspect_cells == 0;
  if (suspect)
    preamble->suspect_cells = cells;
  // Of rows without any number, the first may be a header, so the second is the one to blame.
  if (suspect || (preamble->suspect_cells == 0 && preamble->title_rows < 2)) {
    struct text trial = *text;
    uint64_t source, target;
    trial.error = &preamble->suspect_error;
    read_pair(&trial, &row, &source, &target);
  }
  preamble->title_rows++;
}

static bool fail_as_suspected(struct text *text, const struct preamble *preamble) {
  if (!text->failed)
    *text->error = preamble->suspect_error;
  text->failed = true;
  return false;
}

// Decides whether `row` is the first edge, and if so whether the header applies to it.
static bool is_first_edge(struct preamble *preamble, struct row row) {
  const struct columns *columns = &preamble->columns;
  bool numbers = leading_numbers(row) == 2;
  if (!preamble->has_header)
    return numbers;
  size_t count = columns_in(row, columns->separator);
  // Words with blanks between them may have been a title: "Edges from A to B".
  bool certain = columns->separator != ' ';
  bool fits =
      count == columns->count || (certain && count > max_u64(columns->source, columns->target));
  if ((!fits && numbers) || (columns->numbered && span_is(row_cell(&row), "")))
    preamble->has_header = false;
  return fits || numbers || certain;
}

// Leaves `row` at the first edge.
static bool read_preamble(struct reader *reader, struct preamble *preamble, struct row *row) {
  struct text *text = &reader->text;
  while (preamble->title_rows <= MOST_TITLE_ROWS && text_row(text, row)) {
    if (row_is_done(row)) {
      if (!read_comment(reader, preamble, *row))
        return false;
      continue;
    }
    struct columns columns;
    if (columns_from_header(*row, &columns)) {
      preamble->columns = columns;
      preamble->has_header = true;
      preamble->suspect_cells = 0;
      continue;
    }
    if (is_first_edge(preamble, *row)) {
      bool was_edge = preamble->suspect_cells > 0 && preamble->suspect_cells <= columns_in(*row, 0);
      return !was_edge || fail_as_suspected(text, preamble);
    }
    note_title(text, preamble, *row);
  }
  if (preamble->title_rows > 1 || preamble->suspect_cells > 0)
    return fail_as_suspected(text, preamble);
  return reader_check_complete(reader, 0, reader->declared_edges, "edges") &&
         text_fail(text, "the graph is empty: found no row 'source target' of two whole numbers");
}

static bool read_edges(struct reader *reader, bool refuse_bipartite) {
  struct text *text = &reader->text;
  struct preamble preamble = {.refuse_bipartite = refuse_bipartite};
  struct row row;
  if (!read_preamble(reader, &preamble, &row))
    return false;
  reader_set_undirected(reader, preamble.undirected);
  const struct columns *columns = &preamble.columns;
  bool by_name = preamble.has_header && (columns->source != 0 || columns->target != 1);
  reader->notes.source_column = by_name ? columns->source + 1 : 1;
  reader->notes.target_column = by_name ? columns->target + 1 : 2;
  do {
    uint64_t source = 0, target = 0;
    bool read = by_name ? read_named_pair(text, &row, columns, &source, &target)
                        : read_pair(text, &row, &source, &target);
    if (!read || !reader_add(reader, source, target))
      return false;
  } while (text_data_row(text, &row));
  // More rows than declared are fine: such headers often count an undirected edge once.
  return reader_check_complete(reader, reader->builder.added, reader->declared_edges, "edges");
}

static bool read_edge_list(struct reader *reader) {
  return read_edges(reader, false);
}
static bool read_konect(struct reader *reader) {
  return read_edges(reader, true);
}

const struct format edge_list_format = {
    .name = "edges",
    .aliases = {"snap", "csv", "tsv"},
    .extensions = {"csv", "edges", "el"},
    .is_signature = is_snap_line,
    .read = read_edge_list,
};

const struct format konect_format = {
    .name = "konect",
    .extensions = {"konect"},
    .is_signature = is_konect_line,
    .read = read_konect,
};
