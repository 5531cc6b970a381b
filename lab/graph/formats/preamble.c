#include "graph/formats/preamble.h"

#include "graph/formats/cells.h"
#include "graph/formats/formats.h"
#include "graph/support.h"

// More rows of text than this above the first edge are taken for edges between named vertices.
enum { MOST_TITLE_ROWS = 16 };
// Below this line only the last comment can be the header, as some files have millions of comments.
enum { LAST_LINE_SEARCHED = 100 };

bool is_konect_line(struct row row) {
  if (!row_is_comment(&row) || !memchr(row.at, '%', (size_t)(row.end - row.at)))
    return false;
  struct span word = row_word(&row);
  return span_is(word, "sym") || span_is(word, "asym") || span_is(word, "bip");
}

static bool parse_snap_size(struct row row, uint64_t *vertices, uint64_t *edges) {
  return span_is(row_word(&row), "nodes") && span_number(row_word(&row), vertices) == NUMBER_OK &&
         span_is(row_word(&row), "edges") && span_number(row_word(&row), edges) == NUMBER_OK &&
         span_is(row_word(&row), "");
}

bool is_snap_line(struct row row) {
  uint64_t vertices, edges;
  return *row.at == '#' && parse_snap_size(row, &vertices, &edges);
}

// "% EDGES VERTICES VERTICES"
static bool parse_konect_size(struct row row, uint64_t *vertices, uint64_t *edges) {
  uint64_t right_vertices;
  return span_number(row_word(&row), edges) == NUMBER_OK &&
         span_number(row_word(&row), vertices) == NUMBER_OK &&
         span_number(row_word(&row), &right_vertices) == NUMBER_OK && span_is(row_word(&row), "");
}

static bool header_names_ends(const struct reader *reader, const struct header *header) {
  struct ends ends;
  if (column_request_has_names(&reader->columns))
    return column_request_resolve(&reader->columns, header, &ends);
  return header_standard_ends(header, &ends) || header_paired_ends(header, &ends);
}

static void note_comment_header(struct reader *reader, struct preamble *preamble, struct row row) {
  struct span following = reader->text.lines;
  struct row next;
  if (reader->text.line > LAST_LINE_SEARCHED && take_row(&following, &next) && row_is_done(&next))
    return;
  struct header header;
  header_parse(&header, row, reader->text.line);
  // In "source -> target" and "source to target" the middle word is not a column.
  size_t column;
  bool sentence = header_find(&header, "->", &column) || header_find(&header, "--", &column) ||
                  (header_find(&header, "to", &column) && !header_find(&header, "from", &column));
  if (!sentence && header_names_ends(reader, &header))
    preamble->comment_header = header;
}

static bool read_konect_line(struct reader *reader, struct preamble *preamble, struct row row) {
  struct span word = row_word(&row);
  preamble->konect = true;
  preamble->direction.undirected |= span_is(word, "sym");
  preamble->direction.directed |= span_is(word, "asym");
  if (span_is(word, "bip") && preamble->refuse_bipartite)
    return text_fail(&reader->text,
                     "the graph is bipartite, so one id names two vertices; to read both columns "
                     "as the same vertices, pass --graph-format edges");
  return true;
}

static bool read_comment(struct reader *reader, struct preamble *preamble, struct row row) {
  uint64_t vertices, edges;
  if (parse_snap_size(row, &vertices, &edges) ||
      (preamble->konect && reader->declared_on_line == 0 &&
       parse_konect_size(row, &vertices, &edges)))
    return reader_declare(reader, vertices, edges);
  if (is_konect_line(row))
    return read_konect_line(reader, preamble, row);
  if (matrix_market_format.is_signature(row)) {
    preamble->matrix_market = true;
    preamble->direction.undirected |= matrix_market_banner_is_symmetric(row);
    return true;
  }
  if (cells_as_numbers(comment_body(row), NULL, 0) == 1)
    preamble->numbered_comment_line = reader->text.line;
  if (row_has_word(row, "bipartite"))
    preamble->bipartite_mention_line = reader->text.line;
  direction_note_comment(&preamble->direction, row, reader->text.line);
  note_comment_header(reader, preamble, row);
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

// The width of a row that is half an edge, such as "1 x" or "about 30,7"; otherwise 0.
static size_t width_as_edge(struct row row) {
  char separator = cells_separator(row);
  if (has_digit(cells_at(row, separator, 0)) && span_looks_numeric(cells_at(row, separator, 1)))
    return cells_count(row, separator);
  return leading_numbers(row) > 0 ? cells_count(row, 0) : 0;
}

// "1 x" is a broken edge, but "2024 road network" is a title. They are told apart later: a row that
// is no wider than the first edge was meant as an edge.
static void note_title(const struct text *text, struct preamble *preamble, struct row row) {
  size_t cells = width_as_edge(row);
  bool suspect = cells > 0 && preamble->suspect_cells == 0;
  if (suspect)
    preamble->suspect_cells = cells;
  // Of rows without any number, the first may be a header, so the second is the one to blame.
  if (suspect || (preamble->suspect_cells == 0 && preamble->title_rows < 2)) {
    struct text trial = *text;
    uint64_t id;
    trial.error = &preamble->suspect_error;
    if (text_number(&trial, &row, "source id", &id))
      text_number(&trial, &row, "target id", &id);
  }
  preamble->title_rows++;
}

static bool fail_as_suspected(struct text *text, const struct preamble *preamble) {
  if (text->failed)
    return false;
  *text->error = preamble->suspect_error;
  text->failed = true;
  text_advise(text, "vertices must be numbers, and --graph-columns says which columns hold them");
  return false;
}

char preamble_separator(const struct preamble *preamble, struct row row) {
  const struct header *header = &preamble->header;
  if (header->line > 0 && header->separator != ' ' && cells_count(row, header->separator) > 1)
    return header->separator;
  // The first cell may have blanks in it, as a date and time does.
  return (char)(leading_numbers(row) == 2 ? 0 : cells_separator(row));
}

// pandas writes ",0,1" above a frame that has an index but no column names.
static bool is_numbered_frame(const struct header *header) {
  return is_punctuation(header->separator) && !*header_name(header, 0) &&
         strcmp(header_name(header, 1), "0") == 0 && strcmp(header_name(header, 2), "1") == 0;
}

static bool begins_with_row_index(const struct header *header, struct row row) {
  struct span first = cells_at(row, header->separator, 1);
  struct span second = cells_at(row, header->separator, 2);
  if (*header_name(header, 0) || span_is(first, "") || span_is(second, ""))
    return false;
  return is_numbered_frame(header) || (!span_looks_numeric(first) && !span_looks_numeric(second));
}

static bool is_firm_header(const struct reader *reader, const struct header *header,
                           struct row row) {
  struct ends ends;
  if (column_request_has_names(&reader->columns))
    return column_request_resolve(&reader->columns, header, &ends);
  return header_standard_ends(header, &ends) || begins_with_row_index(header, row);
}

// Whether `row` is the first edge below a firm header. Drops the header if it does not fit the row.
static bool follows_firm_header(struct preamble *preamble, struct row row) {
  struct header *header = &preamble->header;
  size_t width = cells_count(row, header->separator);
  // Words with blanks between them may have been a title: "Edges from A to B".
  bool delimited = header->separator != ' ';
  bool numbers = leading_numbers(row) == 2;
  bool fits = width == header->width || width == header->width + 1 || (delimited && width > 1);
  if ((numbers && !fits) || (is_numbered_frame(header) && span_is(row_cell(&row), ""))) {
    header->line = 0;
    preamble->header_is_firm = false;
  }
  return numbers || delimited || width == header->width;
}

static size_t numbers_at(const struct preamble *preamble, struct row row, struct ends ends) {
  char separator = preamble_separator(preamble, row);
  return (size_t)span_looks_numeric(cells_at(row, separator, ends.source)) +
         span_looks_numeric(cells_at(row, separator, ends.target));
}

static bool is_first_edge(const struct reader *reader, struct preamble *preamble, struct row row) {
  if (preamble->header_is_firm)
    return follows_firm_header(preamble, row);
  if (leading_numbers(row) == 2)
    return true;
  // The ends may stand behind text, such as a date.
  const struct header *header =
      preamble->header.line > 0 ? &preamble->header : &preamble->comment_header;
  struct ends ends;
  if (reader->columns.given)
    return column_request_resolve(&reader->columns, header, &ends) &&
           numbers_at(preamble, row, ends) > 0;
  return (header_standard_ends(header, &ends) || header_paired_ends(header, &ends)) &&
         header->width == cells_count(row, preamble_separator(preamble, row)) &&
         numbers_at(preamble, row, ends) == 2;
}

static bool note_lone_number(const struct reader *reader, struct preamble *preamble,
                             struct row row) {
  size_t count = preamble->lone_number_count;
  if (reader->rows_are_edges || preamble->header_is_firm ||
      count == COUNT_OF(preamble->lone_numbers) ||
      cells_as_numbers(row, &preamble->lone_numbers[count], 1) != 1)
    return false;
  if (preamble->lone_number_count++ == 0)
    preamble->lone_number_line = reader->text.line;
  return true;
}

bool preamble_read(struct reader *reader, struct preamble *preamble, struct row *row) {
  struct text *text = &reader->text;
  while (preamble->title_rows <= MOST_TITLE_ROWS && text_row(text, row)) {
    if (row_is_done(row)) {
      if (!read_comment(reader, preamble, *row))
        return false;
      continue;
    }
    struct header header;
    header_parse(&header, *row, text->line);
    bool firm = is_firm_header(reader, &header, *row);
    if (firm || preamble->skip_first_row) {
      preamble->skipped_numbers |= preamble->skip_first_row && leading_numbers(*row) > 0;
      preamble->skip_first_row = false;
      preamble->header = header;
      preamble->header_is_firm = firm;
      preamble->suspect_cells = 0;
    } else if (is_first_edge(reader, preamble, *row)) {
      bool was_edge =
          preamble->suspect_cells > 0 && preamble->suspect_cells <= cells_count(*row, 0);
      return !was_edge || fail_as_suspected(text, preamble);
    } else if (!note_lone_number(reader, preamble, *row)) {
      note_title(text, preamble, *row);
      // TNTP road networks begin their header with a "~" that may or may not have a column.
      if (!preamble->header_is_firm && *row->at != '~')
        preamble->header = header;
    }
  }
  if (preamble->title_rows > 1 || preamble->suspect_cells > 0)
    return fail_as_suspected(text, preamble);
  return reader_check_complete(reader, 0, reader->declared_edges, "edges") &&
         text_fail(text, "the graph is empty: found no row 'source target' of two whole numbers");
}
