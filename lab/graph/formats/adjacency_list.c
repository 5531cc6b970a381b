// Adjacency lists, in the two forms that NetworkX writes.
//   adjlist            a row "vertex neighbour neighbour ..."; a colon may follow the vertex
//   multiline-adjlist  a row "vertex degree", then a row "neighbour [data]" for each neighbour
// A vertex without neighbours is added as a loop. The builder drops the loop and keeps the vertex.
#include <stdlib.h>

#include "graph/formats/cells.h"
#include "graph/formats/direction.h"
#include "graph/formats/formats.h"
#include "graph/support.h"

enum { SAMPLE_ROWS = 2048, FEWEST_ROWS = 3 };

// Takes "12:" or "12 :" from the start of the row. The colon of a time, as in "12:30", is not one.
static bool take_vertex_and_colon(struct row *row, uint64_t *vertex) {
  const char *colon = memchr(row->at, ':', (size_t)(row->end - row->at));
  if (!colon || (colon + 1 < row->end && !is_blank(colon[1])) ||
      span_number(span_trim((struct span){row->at, colon}), vertex) != NUMBER_OK)
    return false;
  row->at = span_trim((struct span){colon + 1, row->end}).begin;
  return true;
}

bool resembles_colon_adjacency_list(struct span lines) {
  struct row row;
  uint64_t vertex;
  size_t rows = 0, marked = 0;
  for (; rows < SAMPLE_ROWS && take_data_row(&lines, &row); rows++)
    if (take_vertex_and_colon(&row, &vertex))
      marked++;
    else if (rows > 0) // the first row may be a title or a count
      return false;
  return marked > 1;
}

static int compare_ids(const void *a, const void *b) {
  uint64_t x = *(const uint64_t *)a, y = *(const uint64_t *)b;
  return (x > y) - (x < y);
}

static bool all_distinct(uint64_t *ids, size_t count) {
  qsort(ids, count, sizeof *ids, compare_ids);
  for (size_t i = 1; i < count; i++)
    if (ids[i] == ids[i - 1])
      return false;
  return true;
}

enum evidence adjacency_list_evidence(struct span lines) {
  uint64_t heads[SAMPLE_ROWS], cells[3], largest_end = 0, largest_third = 0;
  size_t rows = 0, first_width = 0, narrowest = SIZE_MAX, widest = 0;
  for (struct row row; rows < SAMPLE_ROWS && take_data_row(&lines, &row); rows++) {
    size_t width = cells_as_numbers(row, cells, COUNT_OF(cells));
    if (width == 0)
      return EVIDENCE_NONE;
    heads[rows] = cells[0];
    largest_end = max_u64(largest_end, width > 1 ? max_u64(cells[0], cells[1]) : cells[0]);
    largest_third = max_u64(largest_third, width > 2 ? cells[2] : 0);
    first_width = rows == 0 ? width : first_width;
    narrowest = rows == 0 ? narrowest : min_u64(narrowest, width);
    widest = rows == 0 ? widest : max_u64(widest, width);
  }
  if (rows < 2)
    return EVIDENCE_NONE;
  // A first row that begins with the largest id may be counts, and then its width says nothing.
  size_t skipped = heads[0] >= largest_end || heads[0] > heads[rows - 1];
  if (!skipped) {
    narrowest = min_u64(narrowest, first_width);
    widest = max_u64(widest, first_width);
  }
  if (narrowest == widest || widest < 3)
    return EVIDENCE_NONE;
  // Two and three cells, or three and four, can be edges of which only some have a weight.
  bool one_optional_cell = narrowest > 1 && widest == narrowest + 1;
  if (!all_distinct(heads + skipped, rows - skipped))
    return one_optional_cell ? EVIDENCE_NONE : EVIDENCE_WEAK;
  bool thirds_are_ids = largest_third <= largest_end + 1;
  return rows >= FEWEST_ROWS &&
                 (thirds_are_ids || (!one_optional_cell && (narrowest == 1 || widest > 4)))
             ? EVIDENCE_STRONG
             : EVIDENCE_WEAK;
}

// Passes over a title or header, and over a count above rows that have colons.
static bool find_first_list(struct reader *reader, struct row *row) {
  struct text *text = &reader->text;
  bool colons = resembles_colon_adjacency_list(text->lines);
  if (!text_data_row(text, row))
    return text_fail(text, "the graph is empty: found no row 'vertex neighbour ...'");
  struct row rest = *row;
  uint64_t vertex;
  if (take_vertex_and_colon(&rest, &vertex) || (!colons && span_looks_numeric(row_cell(&rest))))
    return true;
  SET_TEXT(reader->notes.remark, "line %" PRIu64 " taken as a header", text->line);
  return text_data_row(text, row) ||
         text_fail(text, "the graph is empty: found no row 'vertex neighbour ...'");
}

static bool read_adjacency_list(struct reader *reader) {
  struct text *text = &reader->text;
  direction_from_leading_comments(reader);
  struct row row;
  if (!find_first_list(reader, &row))
    return false;
  uint64_t rows = 0, rows_with_degree = 0;
  do {
    uint64_t vertex, neighbour, first = 0, count = 0;
    if (!take_vertex_and_colon(&row, &vertex) && !text_number(text, &row, "vertex id", &vertex))
      return false;
    for (; !row_is_done(&row); count++) {
      if (!text_number(text, &row, "neighbour id", &neighbour) ||
          !reader_add(reader, vertex, neighbour))
        return false;
      first = count == 0 ? neighbour : first;
    }
    if (count == 0 && !reader_add(reader, vertex, vertex))
      return false;
    rows++;
    rows_with_degree += count == first + 1;
  } while (text_data_row(text, &row));
  if (rows_with_degree == rows && rows >= FEWEST_ROWS)
    notes_doubt(&reader->notes, 0,
                "the second number of each row was read as a neighbour, but it always equals the "
                "count of the numbers behind it; if it is a degree, delete that column");
  return !text->failed;
}

// Rows of two whole numbers could as well be edges, so this asks for the "{...}" that NetworkX
// writes behind a neighbour.
bool resembles_multiline_adjacency_list(struct span lines, bool whole_file) {
  if (!memchr(lines.begin, '{', (size_t)(lines.end - lines.begin)))
    return false;
  uint64_t numbers[2], neighbours_due = 0;
  size_t vertices = 0;
  bool unlike_edges = false;
  for (struct row row; take_data_row(&lines, &row);) {
    bool two_numbers = cells_as_numbers(row, numbers, COUNT_OF(numbers)) == 2;
    if (neighbours_due > 0) {
      if (span_number(row_cell(&row), numbers) != NUMBER_OK)
        return false;
      unlike_edges |= *row.at == '{';
      neighbours_due--;
    } else if (two_numbers) {
      neighbours_due = numbers[1];
      vertices++;
    } else {
      return false;
    }
  }
  return unlike_edges && vertices > 0 && (neighbours_due == 0 || !whole_file);
}

static bool read_multiline_adjacency_list(struct reader *reader) {
  struct text *text = &reader->text;
  direction_from_leading_comments(reader);
  for (struct row row; text_data_row(text, &row);) {
    uint64_t vertex, degree, neighbour, line = text->line;
    if (!text_number(text, &row, "vertex id", &vertex) ||
        !text_number(text, &row, "degree", &degree) ||
        (degree == 0 && !reader_add(reader, vertex, vertex)))
      return false;
    for (uint64_t found = 0; found < degree; found++) {
      if (!text_data_row(text, &row))
        return text_fail(text,
                         "truncated: found %" PRIu64 " of the %" PRIu64
                         " neighbours that line %" PRIu64 " declares",
                         found, degree, line);
      if (!text_number(text, &row, "neighbour id", &neighbour) ||
          !reader_add(reader, vertex, neighbour))
        return false;
    }
  }
  return !text->failed;
}

const struct format adjacency_list_format = {
    .name = "adjlist",
    .aliases = {"adjacency-list"},
    .extensions = {"adjlist"},
    .read = read_adjacency_list,
};

const struct format multiline_adjacency_list_format = {
    .name = "multiline-adjlist",
    .read = read_multiline_adjacency_list,
};
