// PBBS AdjacencyGraph: that word, then n, m, n offsets and m targets, with any line breaks between
// them. WeightedAdjacencyGraph goes on with m weights. Vertices count from 0.
#include "graph/formats/formats.h"

static bool is_weighted_word(struct span word) {
  return span_is(word, "WeightedAdjacencyGraph");
}

static bool is_first_word(struct row row) {
  struct span word = row_cell(&row);
  return span_is(word, "AdjacencyGraph") || is_weighted_word(word);
}

// Moves `row` to the next cell of the file.
static inline __attribute__((always_inline)) bool find_cell(struct text *text, struct row *row) {
  return !row_is_done(row) || text_data_row(text, row);
}

static bool read_count(struct text *text, struct row *row, const char *what, uint64_t *count) {
  if (!find_cell(text, row))
    return text_fail(text, "truncated: the %s is missing", what);
  return text_number(text, row, what, count);
}

static bool read_offsets(struct reader *reader, struct row *row, uint64_t *offsets) {
  struct text *text = &reader->text;
  uint64_t v = 0, edges = reader->declared_edges;
  for (; v < reader->declared_vertices && find_cell(text, row); v++) {
    if (!text_number(text, row, "offset", &offsets[v]))
      return false;
    if (v == 0 ? offsets[v] != 0 : offsets[v] < offsets[v - 1] || offsets[v] > edges)
      return text_fail(text,
                       "the offset %" PRIu64 " is out of order: offsets rise from 0 to %" PRIu64,
                       offsets[v], edges);
  }
  offsets[v] = edges;
  return reader_check_complete(reader, v, reader->declared_vertices, "offsets");
}

static bool read_targets(struct reader *reader, struct row *row, const uint64_t *offsets) {
  uint64_t count = 0, source = 0, target;
  for (; count < reader->declared_edges && find_cell(&reader->text, row); count++) {
    while (offsets[source + 1] <= count)
      source++;
    if (!reader_vertex(reader, row, &target) || !reader_add(reader, source, target))
      return false;
  }
  return reader_check_complete(reader, count, reader->declared_edges, "edges");
}

static bool skip_weights(struct reader *reader, struct row *row) {
  uint64_t count = 0;
  for (; count < reader->declared_edges && find_cell(&reader->text, row); count++)
    row_cell(row);
  return reader_check_complete(reader, count, reader->declared_edges, "weights");
}

static bool read_pbbs(struct reader *reader) {
  struct text *text = &reader->text;
  struct row row;
  if (!format_find_signature(&pbbs_format, text, &row, "the first line, 'AdjacencyGraph',"))
    return false;
  bool weighted = is_weighted_word(row_cell(&row));
  reader_set_direction(reader, FILE_DIRECTED);
  uint64_t vertices, edges;
  if (!read_count(text, &row, "vertex count", &vertices) ||
      !read_count(text, &row, "edge count", &edges) ||
      !reader_declare_range(reader, 0, vertices, edges))
    return false;
  struct block offsets = {0};
  if (!block_allocate(&offsets, (vertices + 1) * sizeof(uint64_t)))
    return reader_fail_memory(reader);
  bool read = read_offsets(reader, &row, offsets.data) && read_targets(reader, &row, offsets.data);
  block_free(&offsets);
  if (!read || (weighted && !skip_weights(reader, &row)))
    return false;
  return find_cell(text, &row) ? reader_fail_surplus(reader, edges, "edges") : !text->failed;
}

const struct format pbbs_format = {
    .name = "pbbs",
    .aliases = {"adjacencygraph", "adj", "ligra"},
    .is_signature = is_first_word,
    .read = read_pbbs,
};
