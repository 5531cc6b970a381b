// DIMACS, and the PACE formats made after it. A problem line "p PROBLEM VERTICES EDGES" is followed
// by a line for each edge: "a source target ...", "e one other ..." or a bare pair. Lines that
// begin with another letter are comments ("c") or describe vertices, and are skipped.
#include "graph/formats/formats.h"
#include "graph/support.h"

static bool is_problem_line(struct row row) {
  if (!span_is(row_cell(&row), "p"))
    return false;
  row_cell(&row); // the problem's name, which a few files leave out
  return span_looks_numeric(row_cell(&row));
}

static enum file_direction problem_direction(struct span problem) {
  static const char *const directed[] = {"sp", "max", "min", "asn"};
  // Colouring, clique and matching; then PACE's treewidth, treedepth, twin-width, vertex cover,
  // dominating set, cluster editing and crossing minimisation.
  static const char *const undirected[] = {"edge", "edges", "col", "clq", "tw",  "td",
                                           "tdp",  "tww",   "vc",  "ds",  "cep", "ocr"};
  for (size_t i = 0; i < COUNT_OF(directed); i++)
    if (span_is(problem, directed[i]))
      return FILE_DIRECTED;
  for (size_t i = 0; i < COUNT_OF(undirected); i++)
    if (span_is(problem, undirected[i]))
      return FILE_UNDIRECTED;
  return FILE_SILENT;
}

static bool read_problem_line(struct reader *reader, struct row row,
                              enum file_direction *direction) {
  struct text *text = &reader->text;
  row_cell(&row);
  struct row counts = row;
  struct span problem = row_cell(&row);
  if (span_looks_numeric(problem))
    row = counts;
  if (span_is(problem, "cnf") || span_is(problem, "wcnf"))
    return text_fail(text, "this is a Boolean formula, not a graph");
  if (span_is(problem, "hs") || span_is(problem, "htd"))
    return text_fail(text, "this is a hypergraph, not a graph");
  *direction = problem_direction(problem);
  uint64_t vertices, other_side = 0, edges;
  // "p ocr" counts the two sides of a bipartite graph apart, and numbers them in one sequence.
  return text_number(text, &row, "vertex count", &vertices) &&
         (!span_is(problem, "ocr") || text_number(text, &row, "vertex count", &other_side)) &&
         text_number(text, &row, "edge count", &edges) &&
         reader_declare_range(reader, 1, vertices + min_u64(other_side, UINT32_MAX), edges);
}

enum { BARE_PAIR = '0', NOT_A_LETTER = '?' };

// Takes the row's leading letter, in lower case.
static char take_kind(struct row *row) {
  if (is_digit(*row->at))
    return BARE_PAIR;
  char letter = (char)(*row->at | 0x20);
  if (row->at[1] == ' ' && is_digit(row->at[2]) && letter >= 'a' &&
      letter <= 'z') { // nearly every line
    row->at += 2;
    return letter;
  }
  struct span cell = row_cell(row);
  letter = (char)(*cell.begin | 0x20);
  bool single = cell.end - cell.begin == 1 && letter >= 'a' && letter <= 'z';
  return (char)(single || (cell.begin < cell.end && letter == 'c') ? letter : NOT_A_LETTER);
}

// For a problem that is not known here, the letter of the first edge tells.
static void set_direction(struct reader *reader, enum file_direction direction, char kind) {
  if (direction == FILE_SILENT && kind != BARE_PAIR)
    direction = kind == 'e' ? FILE_UNDIRECTED : FILE_DIRECTED;
  reader_set_direction(reader, direction);
  if (direction == FILE_SILENT && reader->direction == GRAPH_AS_DECLARED)
    notes_doubt(&reader->notes, reader->declared_on_line,
                "the graph was read as directed, but this kind of problem is unknown and may be "
                "undirected; pass --directed or --undirected");
}

// Published colouring instances disagree on whether an undirected edge is counted, and listed, once
// or twice. So half or twice the declared number of lines is accepted there, with a warning.
static bool check_count(struct reader *reader, bool undirected) {
  uint64_t found = reader->builder.added, declared = reader->declared_edges;
  if (reader->text.failed)
    return false;
  if (undirected && found > 0 && (found == 2 * declared || 2 * found == declared)) {
    notes_doubt(&reader->notes, reader->declared_on_line,
                "this line declares %" PRIu64 " edges, but %" PRIu64
                " follow; if the file is whole "
                "and only counts each edge in another way, correct the line",
                declared, found);
    return true;
  }
  return found <= declared
             ? reader_check_complete(reader, found, declared, undirected ? "edges" : "arcs")
             : reader_fail_surplus(reader, declared, undirected ? "edges" : "arcs");
}

static bool read_dimacs(struct reader *reader) {
  struct text *text = &reader->text;
  struct row row;
  enum file_direction direction;
  if (!format_find_signature(&dimacs_format, text, &row, "the problem line 'p sp VERTICES ARCS'") ||
      !read_problem_line(reader, row, &direction))
    return false;
  while (text_data_row(text, &row)) {
    char kind = take_kind(&row);
    if (kind == NOT_A_LETTER || kind == 'p')
      return text_fail(text, "expected an edge: 'a SOURCE TARGET WEIGHT' or 'e VERTEX VERTEX'");
    if (kind != 'a' && kind != 'e' && kind != BARE_PAIR)
      continue;
    uint64_t source, target;
    if (!reader_vertex(reader, &row, &source))
      return false;
    if (kind == BARE_PAIR && reader->builder.added == 0 && row_is_done(&row))
      continue; // "p ocr" may list an order of the vertices first
    if (reader->builder.added == 0)
      set_direction(reader, direction, kind);
    if (!reader_vertex(reader, &row, &target) || !reader_add(reader, source, target))
      return false;
  }
  return check_count(reader, direction == FILE_UNDIRECTED);
}

const struct format dimacs_format = {
    .name = "dimacs",
    .aliases = {"gr"},
    .extensions = {"gr", "dimacs"},
    .is_signature = is_problem_line,
    .read = read_dimacs,
};
