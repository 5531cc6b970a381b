#include "graph/formats/first_row.h"

#include "graph/formats/cells.h"

// With this many edges, a first edge hardly ever equals the counts by chance.
enum { CONVINCING_EDGES = 50 };
// With fewer than this many, it does so often enough that it is kept as an edge.
enum { FEWEST_COUNTED_EDGES = 4 };

#define HOW_TO_SETTLE                                                                              \
  "pass --graph-format edges-with-header if it is not an edge, or --graph-format edges if it is"

static bool surveyed_edge(const struct survey *survey, uint64_t source, uint64_t target) {
  for (size_t row = 0; row < survey->rows; row++)
    if (survey->columns[0].values[row] == source && survey->columns[1].values[row] == target)
      return true;
  return false;
}

void first_row_examine(struct first_row *first, struct row row, uint64_t line,
                       const struct columns *columns, const struct survey *survey) {
  *first = (struct first_row){.line = line, .width = cells_count(row, 0)};
  if (survey->rows == 0 || cells_as_numbers(row, first->numbers, COUNT_OF(first->numbers)) == 0) {
    memset(first->numbers, 0, sizeof first->numbers);
    return;
  }
  bool from_zero = cells_count_up_from(row, 0) && first->width == survey->widest;
  bool quoted_alone = cells_begin_with_quote(row) && survey->quoted_rows == 0;
  first->is_header = quoted_alone && (from_zero || cells_count_up_from(row, 1));
  // If the edge 0 -> 1 occurs again, it does not matter what the first row is.
  first->may_be_header = from_zero && !columns->header && !surveyed_edge(survey, 0, 1);
  first->separator = cells_separator(row);
  first->ends_are_first = columns->ends.source + columns->ends.target == 1;
  uint64_t largest_id = max_u64(survey->columns[0].range.most, survey->columns[1].range.most);
  first->may_be_counts =
      first->ends_are_first && max_u64(first->numbers[0], first->numbers[1]) >= largest_id;
}

// Ids count from 0 or from 1.
static bool counts_vertices(uint64_t number, uint64_t largest_id) {
  return number == largest_id || number == largest_id + 1;
}

enum match { MATCH_NONE, MATCH_LOOSE, MATCH_EXACT };

static enum match match_counts(uint64_t vertices, uint64_t edges, uint64_t largest_id,
                               uint64_t rows) {
  if (counts_vertices(vertices, largest_id) && edges == rows)
    return MATCH_EXACT;
  // The last vertices may be isolated, and an undirected edge may be listed or counted twice.
  bool twice = (rows % 2 == 0 && edges == rows / 2) || edges == 2 * rows;
  bool loose =
      twice ? counts_vertices(vertices, largest_id) : edges == rows && vertices > largest_id;
  return loose ? MATCH_LOOSE : MATCH_NONE;
}

// Tries "vertices edges", "edges vertices", and Matrix Market's "rows columns entries".
static enum match best_match(const struct first_row *first, uint64_t largest_id, uint64_t rows) {
  const uint64_t *number = first->numbers;
  if (first->width == 3 && number[2] == rows && max_u64(number[0], number[1]) >= largest_id)
    return number[0] == number[1] ? MATCH_EXACT : MATCH_LOOSE;
  enum match match = match_counts(number[0], number[1], largest_id, rows);
  if (match == MATCH_NONE && match_counts(number[1], number[0], largest_id, rows) == MATCH_EXACT)
    return MATCH_LOOSE;
  return match;
}

// 0 -> 1 is a common first edge, so how much it takes to doubt it depends on the separator: pandas
// writes commas by default, tabs often, and blanks seldom.
static bool looks_like_header(const struct first_row *first, const struct survey *survey,
                              const struct edge_totals *totals) {
  if (!first->may_be_header)
    return false;
  if (first->width > 2 && !survey->columns[2].whole)
    return true;
  const struct surveyed_column *sources = &survey->columns[0];
  bool zero_goes_on = sources->values[0] == 0;
  if (is_punctuation(first->separator))
    return !zero_goes_on || !surveyed_edge(survey, 1, 0);
  if (first->separator == '\t')
    return !zero_goes_on && !sources->increasing;
  return totals->sources.least > 0 && totals->targets.least > 0 && !sources->sorted;
}

// Counts that do not match the rows, as in a file that was cut short.
static bool looks_like_counts(const struct first_row *first, const struct survey *survey,
                              uint64_t largest_id, uint64_t rows) {
  const uint64_t *number = first->numbers;
  if (!first->ends_are_first || number[0] < 2 || number[1] == 0)
    return false;
  bool narrower = first->width < survey->narrowest && survey->rows > 1;
  bool beyond_all_ids = number[0] >= largest_id && number[1] > largest_id + 1 && number[1] > rows;
  return narrower || beyond_all_ids || (number[1] == rows && rows >= CONVINCING_EDGES);
}

bool first_row_is_edge(struct notes *notes, const struct first_row *first,
                       const struct survey *survey, const struct edge_totals *totals) {
  if (first->is_header) {
    SET_TEXT(notes->remark, "line %" PRIu64 " taken as a header", first->line);
    return false;
  }
  uint64_t largest_id = max_u64(totals->sources.most, totals->targets.most), rows = totals->rows;
  enum match match = first->may_be_counts ? best_match(first, largest_id, rows) : MATCH_NONE;
  bool other_width = first->width < survey->narrowest || first->width > survey->widest;
  bool convincing = other_width || rows >= CONVINCING_EDGES;
  if ((match != MATCH_NONE && convincing) ||
      (match == MATCH_EXACT && rows >= FEWEST_COUNTED_EDGES)) {
    SET_TEXT(notes->remark, "line %" PRIu64 " taken as counts", first->line);
    if (match == MATCH_LOOSE || !convincing)
      notes_doubt(notes, first->line,
                  "the first row matches the counts of vertices and edges, so it was not read as "
                  "an edge; " HOW_TO_SETTLE);
    return false;
  }
  if (looks_like_header(first, survey, totals))
    notes_doubt(notes, first->line,
                "the first row was read as the edge 0 -> 1, but it may be a header that numbers "
                "the columns; " HOW_TO_SETTLE);
  else if (match == MATCH_EXACT || (match == MATCH_LOOSE && rows > 2) ||
           looks_like_counts(first, survey, largest_id, rows))
    notes_doubt(notes, first->line,
                "the first row was read as an edge, but it may be the counts of vertices and "
                "edges (%" PRIu64 " rows follow, with ids up to %" PRIu64 "); " HOW_TO_SETTLE,
                rows, largest_id);
  return true;
}

bool check_lone_counts(struct reader *reader, const struct preamble *preamble, uint64_t edges,
                       uint64_t largest_id) {
  uint64_t first = preamble->lone_numbers[0], second = preamble->lone_numbers[1];
  bool fits = first >= largest_id || first == edges;
  if (preamble->lone_number_count == 2) {
    reader->declared_on_line = preamble->lone_number_line;
    if (!reader_check_complete(reader, edges, second, "edges"))
      return false;
    fits = first >= largest_id && (second == edges || 2 * second == edges);
  }
  SET_TEXT(reader->notes.remark, "line %" PRIu64 " taken as a count", preamble->lone_number_line);
  if (!fits) {
    reader->text.line = preamble->lone_number_line;
    return text_fail(
        &reader->text,
        "this single number is not an edge, nor a count of the vertices or edges below; to "
        "skip it pass --graph-format edges-with-header, or for an adjacency list "
        "--graph-format adjlist");
  }
  if (preamble->lone_number_count == 1 && first != edges && !counts_vertices(first, largest_id))
    notes_doubt(&reader->notes, preamble->lone_number_line,
                "this number was taken for a count, but %" PRIu64 " edges follow, with ids up to "
                "%" PRIu64
                ", so the file may be cut short; if not, pass --graph-format edges-with-header",
                edges, largest_id);
  return true;
}
