// The ends are, in order of preference: the columns that the user named; those that the header
// names, or else a comment; the first two, not counting row names or a data frame's index.
#include "graph/formats/columns.h"

#include "graph/formats/cells.h"

// R names the columns of a frame V1, V2 ... or X1, X2 ..., and quotes them unless told not to.
static bool was_written_by_r(const struct header *header) {
  const char *name = header_name(header, 0);
  return header->quoted || strcmp(name, "V1") == 0 || strcmp(name, "X1") == 0;
}

// R's write.table begins each row with the row's name, and gives that column no name in the header.
static bool find_row_names(struct reader *reader, const struct header *header, struct row first,
                           char separator, const struct survey *survey) {
  size_t width = cells_count(first, separator);
  if (width < 3 || (survey->rows > 0 && (survey->narrowest != width || survey->widest != width)))
    return false;
  bool header_is_short = header->line > 0 && header->width + 1 == width;
  const struct surveyed_column *leftmost = &survey->columns[0];
  bool only_first_is_quoted = survey->rows > 0 && survey->half_quoted_rows == survey->rows;
  if (header->line == 0)
    return only_first_is_quoted && leftmost->increasing && survey->columns[2].whole;
  if (!header_is_short)
    return false;
  if (only_first_is_quoted || was_written_by_r(header))
    return true;
  if (!columns_begin_with_row_number(survey))
    return false;
  if (!reader->columns.given)
    notes_doubt(&reader->notes, header->line,
                "the header has one name fewer than the rows have cells, so the first column was "
                "taken for row names; say which columns hold the ends with --graph-columns 2,3 or "
                "--graph-columns 1,2");
  return true;
}

static bool holds_ids(struct row row, char separator, struct ends ends) {
  uint64_t id;
  return span_number(cells_at(row, separator, ends.source), &id) == NUMBER_OK &&
         span_number(cells_at(row, separator, ends.target), &id) == NUMBER_OK;
}

static struct ends shifted(struct ends ends, size_t by) {
  return (struct ends){ends.source + by, ends.target + by};
}

static bool same_columns(struct ends a, struct ends b) {
  return (a.source == b.source && a.target == b.target) ||
         (a.source == b.target && a.target == b.source);
}

static bool take_requested(struct reader *reader, struct columns *columns) {
  const struct column_request *request = &reader->columns;
  static const struct header no_header;
  const struct header *header = columns->header ? columns->header : &no_header;
  if (!column_request_resolve(request, header, &columns->ends))
    return text_fail(&reader->text,
                     "--graph-columns asks for '%s' and '%s', but no header above this row has "
                     "both; columns can also be given by number, counted from 1",
                     request->source.name, request->target.name);
  columns->ends.source += request->source.number == 0 && columns->has_row_names;
  columns->ends.target += request->target.number == 0 && columns->has_row_names;
  return columns->ends.source != columns->ends.target ||
         text_fail(&reader->text, "--graph-columns names one column twice");
}

// The ends are numbered as in the header, which has no name for a column of row names.
static bool find_named_ends(struct reader *reader, const struct columns *columns, struct row first,
                            struct ends *ends) {
  const struct header *header = columns->header;
  struct ends paired;
  bool has_pair = header_paired_ends(header, &paired) &&
                  holds_ids(first, columns->separator, shifted(paired, columns->has_row_names));
  bool standard = header_standard_ends(header, ends);
  // A comment may be a sentence that happens to contain "from" and "to".
  if (standard && header->in_comment && !header_rules_out_others(header, *ends)) {
    if (header->width == cells_count(first, columns->separator) &&
        holds_ids(first, columns->separator, *ends))
      notes_doubt(&reader->notes, header->line,
                  "if this comment names the columns, the ends are not the first two; pass "
                  "--graph-columns %zu,%zu, or --graph-columns 1,2 if they are",
                  ends->source + 1, ends->target + 1);
    return false;
  }
  if (!standard) {
    *ends = paired;
    return has_pair;
  }
  if (has_pair && paired.source + paired.target == 1 && !same_columns(paired, *ends))
    notes_doubt(&reader->notes, header->line,
                "'%s' and '%s' were taken for the ends, but '%s' and '%s' could be as well; choose "
                "with --graph-columns",
                header_name(header, ends->source), header_name(header, ends->target),
                header_name(header, paired.source), header_name(header, paired.target));
  return true;
}

static void take_found(struct reader *reader, struct columns *columns, struct row first) {
  struct ends ends;
  columns->named = columns->header && find_named_ends(reader, columns, first, &ends);
  if (!columns->named) {
    if (columns->header && columns->header->in_comment)
      columns->header = NULL;
    ends = (struct ends){0, 1};
    while (columns->header &&
           header_column_kind(columns->header, ends.source) == COLUMN_ROW_INDEX &&
           ends.target + 1 < columns->header->width)
      ends = shifted(ends, 1);
  }
  columns->ends = shifted(ends, columns->has_row_names);
}

// A row of text with another number of words than the edges have cells is only a title.
static const struct header *describing_header(const struct preamble *preamble,
                                              const struct columns *columns, struct row first) {
  const struct header *header = &preamble->header;
  size_t width = cells_count(first, columns->separator);
  if (header->line > 0 && !preamble->skipped_numbers &&
      (preamble->header_is_firm || header->width + columns->has_row_names == width ||
       (header->separator != ' ' && header->separator == columns->separator)))
    return header;
  header = &preamble->comment_header;
  return header->line > 0 && header->width <= width ? header : NULL;
}

static bool may_give_direction(struct span cell) {
  return span_is(cell, "") || direction_in_cell(cell) != FILE_SILENT;
}

// Gephi calls this column "Type", and may leave it empty in the first row.
static void find_direction_column(struct columns *columns, struct row row) {
  size_t named;
  if (columns->header && header_find(columns->header, "type", &named) &&
      may_give_direction(cells_at(row, columns->separator, named + columns->has_row_names))) {
    columns->has_direction = true;
    columns->direction = named + columns->has_row_names;
  }
  if (columns->header && header_find(columns->header, "directed", &named)) {
    columns->has_direction = columns->direction_is_boolean = true;
    columns->direction = named + columns->has_row_names;
    return;
  }
  row_set_separator(&row, columns->separator);
  for (size_t column = 0; !row_is_done(&row); column++) {
    struct span cell = row_cell(&row);
    if (span_is(cell, "directed") || span_is(cell, "undirected")) {
      columns->has_direction = true;
      columns->direction = column;
      return;
    }
  }
}

static void note_choice(struct notes *notes, const struct columns *columns) {
  notes->source_column = columns->ends.source + 1;
  notes->target_column = columns->ends.target + 1;
  if (!columns->header)
    return;
  SET_TEXT(notes->source_name, "%.31s",
           header_name(columns->header, columns->ends.source - columns->has_row_names));
  SET_TEXT(notes->target_name, "%.31s",
           header_name(columns->header, columns->ends.target - columns->has_row_names));
}

bool columns_choose(struct reader *reader, const struct preamble *preamble, struct row first,
                    struct span rest, struct survey *survey, struct columns *columns) {
  *columns = (struct columns){.separator = preamble_separator(preamble, first)};
  survey_take(survey, rest, columns->separator, 0);
  columns->has_row_names =
      !preamble->skipped_numbers &&
      find_row_names(reader, &preamble->header, first, columns->separator, survey);
  columns->header = describing_header(preamble, columns, first);
  if (reader->columns.given) {
    columns->named = true;
    if (!take_requested(reader, columns))
      return false;
  } else {
    take_found(reader, columns, first);
  }
  if (!columns->named && columns->ends.source > 0)
    survey_take(survey, rest, columns->separator, columns->ends.source);
  find_direction_column(columns, first);
  note_choice(&reader->notes, columns);
  return true;
}
