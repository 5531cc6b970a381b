// Edge lists: SNAP, KONECT, CSV and the like, with one edge in each row.
//
// A file that no other format claims ends up here, so the reading is checked against the file:
//   1. preamble.c reads what stands above the first edge.
//   2. columns.c chooses the two columns that hold the ends.
//   3. A file that has the shape of a dense matrix or of an adjacency list is refused.
//   4. The edges are read. Totals over all of them then show whether the first row was an edge
//      (first_row.c), and whether other columns look more like the ends (column_checks.c).
// Strong evidence changes the reading or refuses the file. Weak evidence gives a warning.
#include <stdlib.h>

#include "graph/formats/cells.h"
#include "graph/formats/columns.h"
#include "graph/formats/first_row.h"
#include "graph/formats/formats.h"

// Allocated on the heap, because the survey is large.
struct edge_list {
  struct preamble preamble;
  struct survey survey;
  struct columns columns;
  struct edge_totals totals;
};

struct edge {
  uint64_t source, target;
  bool undirected;
};

// Where the ends are not in the first column, a spreadsheet's last row would pass for an edge.
static bool is_summary_label(struct span cell) {
  return span_is(cell, "total") || span_is(cell, "totals") || span_is(cell, "grand total") ||
         span_is(cell, "sum");
}

static void note_direction(const struct columns *columns, struct span cell, struct edge *edge) {
  enum file_direction said = direction_in_cell(cell);
  if (columns->direction_is_boolean)
    edge->undirected = span_is(cell, "false") || span_is(cell, "no") || span_is(cell, "0") ||
                       said == FILE_UNDIRECTED;
  else if (said != FILE_SILENT)
    edge->undirected = said == FILE_UNDIRECTED;
}

static bool read_any_columns(struct text *text, struct row *row, const struct columns *columns,
                             struct edge *edge) {
  struct ends ends = columns->ends;
  size_t last = max_u64(max_u64(ends.source, ends.target), columns->direction);
  row_set_separator(row, columns->separator);
  for (size_t column = 0; column <= last; column++) {
    uint64_t ignored;
    bool read = true;
    if (column == ends.source)
      read = text_number(text, row, "source id", &edge->source);
    else if (column == ends.target)
      read = text_number(text, row, "target id", &edge->target);
    else if (columns->has_direction && column == columns->direction)
      note_direction(columns, row_cell(row), edge);
    else if (!row_plain_number(row, &ignored) && is_summary_label(row_cell(row)) && column == 0)
      read = text_fail(text, "this row sums up the others and is not an edge; delete it");
    if (!read)
      return false;
  }
  return true;
}

static bool has_plain_columns(const struct columns *columns) {
  return columns->ends.source == 0 && columns->ends.target == 1 && !columns->has_direction;
}

static inline __attribute__((always_inline)) bool read_edge(struct text *text, struct row *row,
                                                            const struct edge_list *list,
                                                            bool plain, struct edge *edge) {
  *edge = (struct edge){.undirected = !plain && list->preamble.direction.undirected};
  if (!plain)
    return read_any_columns(text, row, &list->columns, edge);
  return text_number(text, row, "source id", &edge->source) &&
         text_number(text, row, "target id", &edge->target);
}

static inline __attribute__((always_inline)) bool
add_edge(struct reader *reader, bool has_direction, const struct edge *edge) {
  return has_direction ? reader_add_mixed(reader, edge->source, edge->target, edge->undirected)
                       : reader_add(reader, edge->source, edge->target);
}

// `plain` is a constant in each call, so the loop for the usual columns tests nothing else.
static inline __attribute__((always_inline)) bool
read_later_edges(struct reader *reader, struct edge_list *list, bool plain) {
  struct edge_totals totals = {0, EMPTY_RANGE, EMPTY_RANGE};
  struct edge edge;
  for (struct row row; text_data_row(&reader->text, &row); totals.rows++) {
    if (!read_edge(&reader->text, &row, list, plain, &edge) ||
        !add_edge(reader, !plain && list->columns.has_direction, &edge))
      return false;
    range_include(&totals.sources, edge.source);
    range_include(&totals.targets, edge.target);
  }
  list->totals = totals;
  return !reader->text.failed;
}

// Whether only the shape of the file suggests that its rows are edges.
static bool is_assumed(const struct reader *reader, const struct edge_list *list) {
  return !reader->rows_are_edges && !list->columns.named && !list->preamble.konect &&
         reader->declared_on_line == 0;
}

static bool refuse_matrix(struct text *text) {
  text->failed = false; // this explains an earlier failure better
  return text_fail(text,
                   "this is a dense matrix, not a list of edges; pass --graph-format matrix "
                   "to read an adjacency matrix, or --graph-format edges if each row is an edge");
}

static bool check_shape(struct reader *reader, const struct edge_list *list, struct span sample) {
  const struct survey *survey = &list->survey;
  // In LGL, a line "# VERTEX" is followed by that vertex's neighbours, each with a weight or none.
  if (list->preamble.numbered_comment_line > 0 && survey->numbered_comments > 0 &&
      survey->widest <= 2)
    notes_doubt(&reader->notes, list->preamble.numbered_comment_line,
                "lines such as this one were taken for comments, but in an LGL file, which is not "
                "read, they name the source; pass --graph-format edges if each row is an edge");
  if (list->columns.ends.source > 0)
    return true;
  switch (adjacency_list_evidence(sample)) {
  case EVIDENCE_STRONG:
    return text_fail(
        &reader->text,
        "this is an adjacency list, not a list of edges: the rows differ in length, and "
        "no two begin with the same vertex; pass --graph-format adjlist, or "
        "--graph-format edges if each row is one edge");
  case EVIDENCE_WEAK:
    notes_doubt(
        &reader->notes, 0,
        "only the first two numbers of each row were read, but the rows differ in length, as "
        "those of an adjacency list do; pass --graph-format adjlist or metis, or "
        "--graph-format edges if each row is one edge");
    return true;
  default:
    return true;
  }
}

// Whether nothing above the first row of numbers shows that it is an edge.
static bool first_row_needs_check(const struct reader *reader, const struct edge_list *list) {
  const struct preamble *preamble = &list->preamble;
  const struct columns *columns = &list->columns;
  bool below_header = columns->header && !columns->header->in_comment && columns->named;
  return !reader->rows_are_edges && !below_header && !preamble->konect &&
         reader->declared_on_line == 0 && !preamble->skipped_numbers &&
         preamble->lone_number_count == 0 && (columns->named || columns->ends.source == 0);
}

// `row` is the first row of numbers.
static bool read_rows(struct reader *reader, struct edge_list *list, struct row row) {
  struct text *text = &reader->text;
  const struct columns *columns = &list->columns;
  struct first_row first = {0};
  bool check_first = first_row_needs_check(reader, list), plain = has_plain_columns(columns);
  if (check_first)
    first_row_examine(&first, row, text->line, columns, &list->survey);
  struct edge edge;
  if (!read_edge(text, &row, list, plain, &edge)) {
    text_advise(text, "vertices must be numbers, and --graph-columns says which columns hold them");
    return false;
  }
  // An edge cannot be taken back, so a row that may not be one is added last.
  bool held_back = first.is_header || first.may_be_counts;
  if (!held_back && !add_edge(reader, columns->has_direction, &edge))
    return false;
  if (!(plain ? read_later_edges(reader, list, true) : read_later_edges(reader, list, false)))
    return false;

  const struct edge_totals *totals = &list->totals;
  bool is_edge = !check_first || first_row_is_edge(&reader->notes, &first, &list->survey, totals);
  if (held_back && is_edge && !add_edge(reader, columns->has_direction, &edge))
    return false;
  uint64_t largest_id = max_u64(max_u64(totals->sources.most, totals->targets.most),
                                max_u64(edge.source, edge.target));
  if (list->preamble.lone_number_count > 0)
    return check_lone_counts(reader, &list->preamble, totals->rows + 1, largest_id);
  // More rows than declared are fine: such headers often count an undirected edge once.
  return reader_check_complete(reader, totals->rows + 1, reader->declared_edges, "edges");
}

static bool read_list(struct reader *reader, struct edge_list *list) {
  struct text *text = &reader->text;
  bool matrix = !reader->rows_are_edges && !reader->columns.given &&
                resembles_dense_matrix(text->lines, text->at_end);
  struct row row;
  if (!preamble_read(reader, &list->preamble, &row))
    return matrix && refuse_matrix(text);
  if (!columns_choose(reader, &list->preamble, row, text->lines, &list->survey, &list->columns))
    return false;
  if (is_assumed(reader, list)) {
    if (matrix)
      return refuse_matrix(text);
    if (!check_shape(reader, list, (struct span){row.line, text->lines.end}))
      return false;
  }
  if (list->columns.has_direction)
    reader_begin_mixed(reader);
  else
    direction_apply(&list->preamble.direction, reader);
  if (!read_rows(reader, list, row)) {
    if (list->survey.narrowest == 1 && is_assumed(reader, list) && !text->hit_limit)
      text_advise(text, "for an adjacency list, pass --graph-format adjlist");
    return false;
  }
  columns_check(reader, &list->preamble, &list->columns, &list->survey, &list->totals);
  return !list->columns.has_direction || reader_end_mixed(reader);
}

static bool read_edges(struct reader *reader, bool refuse_bipartite, bool skip_first_row) {
  struct edge_list *list = calloc(1, sizeof *list);
  if (!list)
    return reader_fail_memory(reader);
  list->preamble.refuse_bipartite = refuse_bipartite;
  list->preamble.skip_first_row = skip_first_row;
  bool read = read_list(reader, list);
  free(list);
  return read;
}

static bool read_edge_list(struct reader *reader) {
  return read_edges(reader, false, false);
}
static bool read_konect(struct reader *reader) {
  return read_edges(reader, true, false);
}
static bool read_after_header(struct reader *reader) {
  return read_edges(reader, false, true);
}

const struct format edge_list_format = {
    .name = "edges",
    .aliases = {"snap", "csv", "tsv"},
    .extensions = {"csv", "edges", "el"},
    .has_columns = true,
    .is_signature = is_snap_line,
    .read = read_edge_list,
};

const struct format edges_with_header_format = {
    .name = "edges-with-header",
    .has_columns = true,
    .read = read_after_header,
};

const struct format konect_format = {
    .name = "konect",
    .extensions = {"konect"},
    .has_columns = true,
    .is_signature = is_konect_line,
    .read = read_konect,
};
