// Evidence that the columns taken for the ends of the edges hold something else. None of it is
// proof, so it gives a warning and leaves the reading as it is. --graph-columns silences it.
#include "graph/formats/columns.h"

// Fewer rows than this show a pattern too often by chance.
enum { FEWEST_ROWS = 3, FEWEST_LOOPS = 5, FEWEST_ROWS_FOR_RANGES = 8 };
// Edge lists that have no header seldom carry this many columns.
enum { SUSPICIOUS_WIDTH = 8 };

static bool varies(const struct surveyed_column *column) {
  return column->whole && column->range.least < column->range.most;
}

// Whether each edge from column `a` to the next column starts where the one above it ended.
static bool is_path(const struct survey *survey, size_t a) {
  for (size_t row = 1; row < survey->rows; row++)
    if (survey->columns[a].values[row] != survey->columns[a + 1].values[row - 1])
      return false;
  return true;
}

// A source column without repeats would give no vertex a second edge. That is right for a weighted
// path or tree, where the second column looks like the first and the third does not.
bool columns_begin_with_row_number(const struct survey *survey) {
  const struct surveyed_column *columns = survey->columns;
  if (survey->rows < FEWEST_ROWS || !columns[0].whole || !columns[0].increasing ||
      !columns[1].whole || !varies(&columns[2]))
    return false;
  if (is_path(survey, 0))
    return is_path(survey, 1) ||
           (survey->rows >= FEWEST_ROWS_FOR_RANGES && survey_columns_are_alike(survey, 1, 2) &&
            survey_count_equal(survey, 1, 2) == 0);
  return !survey_columns_are_alike(survey, 0, 1) || survey_columns_are_alike(survey, 1, 2);
}

static bool could_be_ends(const struct survey *survey, size_t a, size_t b) {
  return varies(&survey->columns[a]) && varies(&survey->columns[b]) &&
         survey_columns_are_alike(survey, a, b) &&
         2 * survey_count_equal(survey, a, b) < survey->rows;
}

static uint64_t difference(uint64_t a, uint64_t b) {
  return max_u64(a, b) - min_u64(a, b);
}

static double range_distance(struct range a, struct range b) {
  return (double)difference(a.least, b.least) + (double)difference(a.most, b.most);
}

// Whether the range of the second column matches that of the third far better than that of the
// first, as it does where the first holds a time step or a layer.
static bool second_matches_third(const struct survey *survey) {
  const struct surveyed_column *columns = survey->columns;
  double span = (double)(columns[1].range.most - columns[1].range.least);
  return survey->rows >= FEWEST_ROWS_FOR_RANGES &&
         range_distance(columns[0].range, columns[1].range) >
             2 * range_distance(columns[1].range, columns[2].range) + span / 8 + 2;
}

// The ends of edges are drawn from one set of ids, and are seldom equal within a row.
static bool find_likelier_ends(const struct survey *survey, struct ends *likelier) {
  static const struct ends candidates[] = {{1, 2}, {0, 2}, {2, 3}};
  bool alike = survey_columns_are_alike(survey, 0, 1);
  bool many_loops = survey_count_equal(survey, 0, 1) >= FEWEST_LOOPS;
  for (size_t i = 0; i < COUNT_OF(candidates); i++) {
    *likelier = candidates[i];
    if (!could_be_ends(survey, likelier->source, likelier->target))
      continue;
    bool no_loops = survey_count_equal(survey, likelier->source, likelier->target) == 0;
    if (!alike || (no_loops && (many_loops || (i == 0 && second_matches_third(survey)))))
      return true;
  }
  return false;
}

static bool check_names(struct notes *notes, const struct columns *columns,
                        const struct survey *survey) {
  const struct header *header = columns->header;
  size_t source = columns->ends.source - columns->has_row_names;
  for (size_t column = source; column <= source + 1; column++)
    if (header_column_kind(header, column) == COLUMN_ATTRIBUTE) {
      notes_doubt(notes, header->line,
                  "columns '%s' and '%s' were taken for the ends, but '%s' does not sound like a "
                  "vertex; name the two columns with --graph-columns",
                  header_name(header, source), header_name(header, source + 1),
                  header_name(header, column));
      return false;
    }
  if (header_column_kind(header, source) != COLUMN_ID || survey->rows < FEWEST_ROWS ||
      !survey->columns[0].increasing || survey_columns_are_alike(survey, 0, 1))
    return true;
  notes_doubt(notes, header->line,
              "columns '%s' and '%s' were taken for the ends, but no '%s' occurs twice, so it may "
              "only number the rows; name the two columns with --graph-columns",
              header_name(header, source), header_name(header, source + 1),
              header_name(header, source));
  return false;
}

static void check_values(struct notes *notes, const struct columns *columns,
                         const struct survey *survey) {
  size_t first = columns->ends.source + 1; // as the user counts
  struct ends likelier;
  if (columns_begin_with_row_number(survey))
    notes_doubt(notes, 0,
                "columns %zu and %zu were taken for the ends, but column %zu rises in every row, "
                "as an edge id or a time would; pass --graph-columns %zu,%zu if it is one, "
                "--graph-columns %zu,%zu if not, or --graph-format adjlist for an adjacency list",
                first, first + 1, first, first + 1, first + 2, first, first + 1);
  else if (survey->rows >= FEWEST_ROWS && find_likelier_ends(survey, &likelier))
    notes_doubt(notes, 0,
                "columns %zu and %zu were taken for the ends, but the numbers in columns %zu and "
                "%zu look more like two ends; pass --graph-columns %zu,%zu or --graph-columns "
                "%zu,%zu",
                first, first + 1, first + likelier.source, first + likelier.target,
                first + likelier.source, first + likelier.target, first, first + 1);
  else if (survey->rows > 0 && survey->narrowest >= SUSPICIOUS_WIDTH)
    notes_doubt(
        notes, 0,
        "the rows have %zu columns or more, and nothing says that columns %zu and %zu are "
        "the ends; name them with --graph-columns, or pass --graph-format matrix or adjlist",
        survey->narrowest, first, first + 1);
}

static void check_two_sides(struct notes *notes, const struct preamble *preamble,
                            const struct columns *columns, const struct edge_totals *totals) {
  uint64_t line = preamble->bipartite_mention_line;
  const struct header *header = columns->header;
  if (header &&
      header_column_kind(header, columns->ends.source - columns->has_row_names) == COLUMN_PERSON &&
      header_column_kind(header, columns->ends.target - columns->has_row_names) == COLUMN_ITEM)
    line = header->line;
  if (line > 0 && totals->sources.least <= totals->targets.most &&
      totals->targets.least <= totals->sources.most)
    notes_doubt(notes, line,
                "the graph seems to be bipartite, but the ids of its two sides overlap, and equal "
                "ids were taken for one vertex; if that is right, pass --graph-columns %zu,%zu",
                columns->ends.source + 1, columns->ends.target + 1);
}

// Social network data often has a row for every pair of vertices, with 0 where there is no tie.
static void check_table_of_pairs(struct notes *notes, const struct survey *survey,
                                 const struct edge_totals *totals) {
  const struct surveyed_column *third = &survey->columns[2];
  size_t zeros = 0;
  for (size_t row = 0; row < survey->rows; row++)
    zeros += third->values[row] == 0;
  uint64_t others = totals->targets.most - totals->targets.least;
  if (varies(third) && 4 * zeros >= survey->rows && others >= FEWEST_ROWS &&
      (totals->rows + 1) / others >= others)
    notes_doubt(notes, 0,
                "every pair of vertices has a row, and many have the weight 0; weights are "
                "ignored, so those rows are edges too; delete them, or pass --graph-columns 1,2 "
                "to keep them");
}

void columns_check(struct reader *reader, const struct preamble *preamble,
                   const struct columns *columns, struct survey *survey,
                   const struct edge_totals *totals) {
  if (reader->columns.given || preamble->konect || preamble->matrix_market)
    return;
  check_two_sides(&reader->notes, preamble, columns, totals);
  if (columns->ends.source == 0 && columns->ends.target == 1)
    check_table_of_pairs(&reader->notes, survey, totals);
  if (columns->named || reader->declared_on_line > 0)
    return;
  // In a sorted file the first rows show only a few of the ids.
  survey->columns[0].range = totals->sources;
  survey->columns[1].range = totals->targets;
  if (!columns->header || check_names(&reader->notes, columns, survey))
    check_values(&reader->notes, columns, survey);
}
