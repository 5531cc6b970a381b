// METIS: "vertices edges [fmt [ncon]]", then one row of neighbours for each vertex, counted from 1.
// An empty row is an isolated vertex, and each edge is listed at both of its ends. The digits of
// fmt announce a vertex size, ncon vertex weights, and a weight behind each neighbour.
// Some tools use the same layout for directed graphs. They list each edge at its source only, and
// count it once. Such a file is read if the user says which direction to take.
#include "graph/formats/formats.h"
#include "graph/support.h"

// A smaller edge list can have the shape of a METIS file by chance.
enum { FEWEST_REGULAR_ROWS = 5 };

struct layout {
  uint64_t vertices, edges;
  uint64_t leading_cells;
  bool edge_weights;
};

static bool is_title(struct row row) {
  return row_is_done(&row) || !span_looks_numeric(row_cell(&row));
}

static bool parse_layout(struct row row, struct layout *layout) {
  uint64_t cells[4] = {0};
  size_t count = 0;
  for (; !row_is_done(&row); count++)
    if (count == COUNT_OF(cells) || span_number(row_cell(&row), &cells[count]) != NUMBER_OK)
      return false;
  uint64_t sizes = cells[2] / 100, vertex_weights = cells[2] / 10 % 10,
           edge_weights = cells[2] % 10;
  *layout = (struct layout){cells[0], cells[1], sizes + vertex_weights * max_u64(cells[3], 1),
                            edge_weights == 1};
  return count >= 2 && sizes <= 1 && vertex_weights <= 1 && edge_weights <= 1;
}

static inline bool skip_cells(struct row *row, uint64_t count) {
  for (uint64_t ignored; count > 0; count--) {
    if (row_is_done(row))
      return false;
    if (!row_plain_number(row, &ignored))
      row_cell(row);
  }
  return true;
}

// A hash of the edge, with opposite signs at its two ends. The sum over a file is 0 if every edge
// is listed at both ends, and almost never otherwise.
static inline uint64_t imbalance(uint64_t vertex, uint64_t neighbour) {
  uint64_t hash = mix_bits(edge_key(true, (uint32_t)vertex, (uint32_t)neighbour));
  return hash * (uint64_t)((vertex < neighbour) - (vertex > neighbour));
}

static bool take_vertex_row(struct span *lines, bool empty_rows_count, struct row *row) {
  while (take_row(lines, row))
    if (empty_rows_count ? !row_is_comment(row) : !row_is_done(row))
      return true;
  return false;
}

static uint64_t count_cells(struct row row) {
  uint64_t count = 0;
  while (skip_cells(&row, 1))
    count++;
  return count;
}

static bool has_metis_shape(struct span lines, bool whole_file, bool empty_rows_count) {
  struct row header, row;
  struct layout layout;
  do {
    if (!take_row(&lines, &header))
      return false;
  } while (is_title(header));
  if (!parse_layout(header, &layout))
    return false;
  uint64_t rows = 0, header_cells = count_cells(header);
  bool ragged = lines.begin == lines.end && !whole_file; // the first row outgrows the block
  for (struct span rest = lines; take_vertex_row(&rest, empty_rows_count, &row); rows++) {
    if (rows >= layout.vertices && !row_is_done(&row))
      return false;
    ragged |= !row_is_done(&row) && count_cells(row) != header_cells;
  }
  // Equally long rows are more likely edges, unless there is exactly one for each vertex.
  bool plausible = ragged || (whole_file && rows == layout.vertices && rows >= FEWEST_REGULAR_ROWS);
  uint64_t balance = 0, inner_edges = 0, listed = 0, neighbour;
  for (uint64_t vertex = 1; plausible && take_vertex_row(&lines, empty_rows_count, &row); vertex++)
    for (skip_cells(&row, layout.leading_cells); !row_is_done(&row);
         skip_cells(&row, layout.edge_weights)) {
      if (span_number(row_cell(&row), &neighbour) != NUMBER_OK || neighbour - 1 >= layout.vertices)
        return false;
      listed++;
      if (neighbour <= rows && neighbour != vertex) {
        balance += imbalance(vertex, neighbour);
        inner_edges++;
      }
    }
  // Among the rows at hand, each edge must be listed at both ends; or else the counts must be
  // exact.
  bool one_way = whole_file && rows + 1 >= layout.vertices && listed == layout.edges && listed > 1;
  return plausible && (one_way || (balance == 0 && (inner_edges > 0 || !whole_file)));
}

bool resembles_metis(struct span lines, bool whole_file) {
  return has_metis_shape(lines, whole_file, true) || has_metis_shape(lines, whole_file, false);
}

struct tally {
  uint64_t rows, empty_rows, neighbours, loops, balance;
  bool surplus_rows;
};

static bool read_layout(struct reader *reader, struct layout *layout) {
  struct row row;
  do {
    if (!text_row(&reader->text, &row))
      return text_fail(&reader->text, "the METIS header 'vertices edges' is missing");
  } while (is_title(row));
  if (!parse_layout(row, layout))
    return text_fail(&reader->text, "expected the METIS header 'vertices edges [fmt [ncon]]' in "
                                    "whole numbers, with each digit of fmt 0 or 1");
  reader_set_direction(reader, FILE_UNDIRECTED);
  return reader_declare_range(reader, 1, layout->vertices, layout->edges);
}

static bool read_neighbours(struct reader *reader, const struct layout *layout, struct row row,
                            struct tally *tally) {
  uint64_t vertex = tally->rows, neighbour;
  if (!skip_cells(&row, layout->leading_cells))
    return text_fail(&reader->text, "a vertex weight is missing");
  while (!row_is_done(&row)) {
    if (!reader_vertex(reader, &row, &neighbour))
      return false;
    if (layout->edge_weights && !skip_cells(&row, 1))
      return text_fail(&reader->text, "an edge weight is missing");
    tally->neighbours++;
    tally->loops += neighbour == vertex;
    tally->balance += imbalance(vertex, neighbour);
    bool listed_earlier = reader->direction == GRAPH_AS_DECLARED && neighbour < vertex;
    if (!listed_earlier && !reader_add(reader, vertex, neighbour))
      return false;
  }
  return true;
}

static bool fail_one_way(struct reader *reader) {
  return text_fail(&reader->text,
                   "some edge is listed at only one of its ends; pass --directed to "
                   "read the edges as listed, or --undirected to add their reverses");
}

static bool check_tally(struct reader *reader, const struct layout *layout,
                        const struct tally *tally) {
  // A loop may be listed once or twice, and may or may not have been counted.
  uint64_t most_edges = (tally->neighbours + tally->loops) / 2;
  bool listed_once = tally->neighbours == layout->edges;
  // Without a final newline, the empty row of an isolated last vertex cannot be seen.
  bool last_is_unseen =
      tally->rows + 1 == layout->vertices && (most_edges >= layout->edges || listed_once);
  if (!reader_check_complete(reader, tally->rows + last_is_unseen, layout->vertices, "vertex rows"))
    return false;
  bool chosen = reader->direction != GRAPH_AS_DECLARED;
  if (listed_once && chosen)
    return true;
  if (listed_once && tally->balance != 0)
    return fail_one_way(reader);
  if (!reader_check_complete(reader, most_edges, layout->edges, "edges"))
    return false;
  if (tally->balance != 0 && !chosen)
    return fail_one_way(reader);
  return (tally->neighbours - tally->loops) / 2 <= layout->edges ||
         reader_fail_surplus(reader, layout->edges, "edges");
}

static bool read_rows(struct reader *reader, bool empty_rows_count, struct tally *tally) {
  struct layout layout;
  if (!read_layout(reader, &layout))
    return false;
  struct row row;
  while (text_row(&reader->text, &row)) {
    if (row_is_done(&row)) {
      if (row_is_comment(&row) || !empty_rows_count || layout.leading_cells > 0 ||
          tally->rows == layout.vertices)
        continue;
      tally->empty_rows++;
    }
    tally->surplus_rows = tally->rows++ == layout.vertices;
    if (tally->surplus_rows)
      return reader_fail_surplus(reader, layout.vertices, "vertex rows");
    if (!read_neighbours(reader, &layout, row, tally))
      return false;
  }
  return check_tally(reader, &layout, tally);
}

static bool read_metis(struct reader *reader) {
  struct tally tally = {0};
  if (read_rows(reader, true, &tally))
    return true;
  if (!tally.surplus_rows || tally.empty_rows == 0)
    return false;
  // There are too many rows, and some are empty. Try again with those taken for blank lines instead
  // of isolated vertices, and accept that reading only if all the counts then agree.
  struct graph_error first_error = *reader->text.error;
  text_rewind(&reader->text);
  builder_clear(&reader->builder);
  if (read_rows(reader, false, &(struct tally){0}))
    return true;
  *reader->text.error = first_error;
  return false;
}

const struct format metis_format = {
    .name = "metis",
    .aliases = {"graph", "chaco"},
    .extensions = {"graph", "metis"},
    .read = read_metis,
};
