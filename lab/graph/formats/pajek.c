// Pajek: "*Vertices N" and rows that describe the vertices 1 to N, then any number of sections.
//   *Arcs, *Edges          a row "source target ..." for each directed or undirected edge
//   *Arcslist, *Edgeslist  a row "source target target ..." for each vertex
//   *Matrix                N by N numbers, of which those other than 0 are arcs
// A project file goes on with partitions and vectors, which are skipped, and with more networks.
#include "graph/formats/formats.h"
#include "graph/support.h"

enum section_kind { SECTION_SKIPPED, SECTION_PAIRS, SECTION_LISTS, SECTION_MATRIX };

struct section {
  enum section_kind kind;
  bool undirected;
  uint64_t line;
  uint64_t entries; // of a matrix, so far
};

// The rows of a two-mode network's matrix are the first `first_mode` vertices, and its columns are
// the others. `first_mode` is 0 in any other network.
struct network {
  uint64_t vertices, first_mode;
};

static bool is_keyword(struct row row, const char *keyword) {
  return *row.at == '*' && span_is(row_word(&row), keyword);
}

static bool is_vertices_line(struct row row) {
  return is_keyword(row, "vertices");
}

static bool read_vertices_line(struct reader *reader, struct row row, struct network *network) {
  struct text *text = &reader->text;
  row_word(&row);
  if (!text_cell_number(text, row_word(&row), "vertex count", &network->vertices))
    return false;
  if (span_number(row_word(&row), &network->first_mode) != NUMBER_OK ||
      network->first_mode >= network->vertices)
    network->first_mode = 0;
  return reader_declare_range(reader, 1, network->vertices, 0);
}

static struct section open_section(struct row row, uint64_t line) {
  struct section section = {.line = line};
  if (is_keyword(row, "arcs") || is_keyword(row, "edges"))
    section.kind = SECTION_PAIRS;
  else if (is_keyword(row, "arcslist") || is_keyword(row, "edgeslist"))
    section.kind = SECTION_LISTS;
  else if (is_keyword(row, "matrix"))
    section.kind = SECTION_MATRIX;
  section.undirected = is_keyword(row, "edges") || is_keyword(row, "edgeslist");
  return section;
}

static uint64_t matrix_columns(const struct network *network) {
  return network->vertices - network->first_mode;
}

static uint64_t matrix_entries(const struct network *network) {
  return matrix_columns(network) *
         (network->first_mode > 0 ? network->first_mode : network->vertices);
}

static bool close_section(struct reader *reader, const struct network *network,
                          const struct section *section) {
  if (section->kind != SECTION_MATRIX || section->entries == matrix_entries(network))
    return true;
  return text_fail(&reader->text,
                   "truncated: found %" PRIu64 " of the %" PRIu64
                   " entries of the matrix that begins on line %" PRIu64,
                   section->entries, matrix_entries(network), section->line);
}

static bool read_matrix_row(struct reader *reader, const struct network *network,
                            struct section *section, struct row row) {
  for (; !row_is_done(&row); section->entries++) {
    struct span cell = row_cell(&row);
    if (!span_looks_numeric(cell))
      return text_fail(&reader->text, "an entry of the matrix is not a number");
    if (section->entries == matrix_entries(network))
      return reader_fail_surplus(reader, matrix_entries(network), "matrix entries");
    uint64_t source = 1 + section->entries / matrix_columns(network);
    uint64_t target = 1 + network->first_mode + section->entries % matrix_columns(network);
    if (!span_is_zero(cell) && !reader_add_mixed(reader, source, target, network->first_mode > 0))
      return false;
  }
  return true;
}

static bool read_edge_row(struct reader *reader, const struct section *section, struct row row) {
  uint64_t source, target;
  if (!reader_vertex(reader, &row, &source))
    return false;
  for (bool more = section->kind == SECTION_PAIRS || !row_is_done(&row); more;
       more = section->kind == SECTION_LISTS && !row_is_done(&row))
    if (!reader_vertex(reader, &row, &target) ||
        !reader_add_mixed(reader, source, target, section->undirected))
      return false;
  return true;
}

static bool read_sections(struct reader *reader, const struct network *network) {
  struct text *text = &reader->text;
  struct section section = {0};
  for (struct row row; text_data_row(text, &row);) {
    bool read = true;
    if (is_keyword(row, "network"))
      return text_fail(text, "a second network begins here; keep one network in the file");
    if (*row.at == '*') {
      read = close_section(reader, network, &section);
      section = open_section(row, text->line);
    } else if (section.kind == SECTION_MATRIX) {
      read = read_matrix_row(reader, network, &section, row);
    } else if (section.kind != SECTION_SKIPPED) {
      read = read_edge_row(reader, &section, row);
    }
    if (!read)
      return false;
  }
  return !text->failed && close_section(reader, network, &section);
}

static bool read_pajek(struct reader *reader) {
  struct row row;
  struct network network;
  if (!format_find_signature(&pajek_format, &reader->text, &row, "the line '*Vertices N'") ||
      !read_vertices_line(reader, row, &network))
    return false;
  reader_begin_mixed(reader);
  if (!read_sections(reader, &network) || !reader_end_mixed(reader))
    return false;
  reader_keep_declared_vertices(reader, reader->builder.added);
  return true;
}

const struct format pajek_format = {
    .name = "pajek",
    .is_signature = is_vertices_line,
    .read = read_pajek,
};
