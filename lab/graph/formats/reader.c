#include "graph/formats/reader.h"

#include "graph/storage.h"
#include "graph/support.h"

void reader_set_direction(struct reader *reader, enum file_direction direction) {
  bool overridden = reader->direction != GRAPH_AS_DECLARED;
  reader->builder.edges.undirected =
      overridden ? reader->direction == GRAPH_UNDIRECTED : direction == FILE_UNDIRECTED;
  SET_TEXT(reader->notes.direction_reason, "%s",
           overridden                 ? "as asked"
           : direction == FILE_SILENT ? "the file does not say"
                                      : "as the file says");
}

void reader_begin_mixed(struct reader *reader) {
  reader_set_direction(reader, FILE_DIRECTED);
}

bool reader_add_mixed(struct reader *reader, uint64_t source, uint64_t target, bool undirected) {
  if (!undirected || reader->direction != GRAPH_AS_DECLARED) {
    reader->arcs_added++;
    return reader_add(reader, source, target);
  }
  reader->undirected_edges_added++;
  return reader_add(reader, source, target) && reader_add(reader, target, source);
}

bool reader_end_mixed(struct reader *reader) {
  if (reader->undirected_edges_added == 0)
    return true;
  if (reader->arcs_added == 0)
    return builder_make_undirected(&reader->builder) || reader_fail_memory(reader);
  SET_TEXT(reader->notes.direction_reason, "its undirected edges go both ways");
  return true;
}

static bool check_memory(struct reader *reader, uint64_t vertices, uint64_t edges) {
  uint64_t memory = usable_memory_bytes();
  // An edge takes the room of two targets while the graph is built.
  if (edges <= memory && graph_array_bytes(vertices, 2 * edges) <= memory)
    return true;
  return text_fail(&reader->text,
                   "the declared size, %" PRIu64 " vertices and %" PRIu64
                   " edges, cannot fit in %.1f GB of memory",
                   reader->declared_vertices, edges, (double)memory / 1e9);
}

bool reader_declare(struct reader *reader, uint64_t vertices, uint64_t edges) {
  reader->declared_vertices = vertices;
  reader->declared_edges = edges;
  reader->declared_on_line = reader->text.line;
  if (vertices > GRAPH_MAX_VERTICES)
    return text_fail(&reader->text,
                     "the declared size, %" PRIu64 " vertices, cannot fit: the limit is %u",
                     vertices, GRAPH_MAX_VERTICES);
  return check_memory(reader, 0, edges);
}

bool reader_declare_range(struct reader *reader, uint64_t first_id, uint64_t vertices,
                          uint64_t edges) {
  if (!reader_declare(reader, vertices, edges) || !check_memory(reader, vertices, edges))
    return false;
  if (vertices == 0)
    return text_fail(&reader->text, "the graph is empty: it declares no vertices");
  reader->builder.first_id = first_id;
  reader_keep_declared_vertices(reader, edges);
  return true;
}

void reader_keep_declared_vertices(struct reader *reader, uint64_t edges) {
  uint64_t vertices = reader->declared_vertices;
  reader->builder.given_vertices = vertices <= most_plausible_vertices(edges) ? vertices : 0;
}

bool reader_check_complete(struct reader *reader, uint64_t found, uint64_t declared,
                           const char *what) {
  if (found >= declared)
    return !reader->text.failed;
  return text_fail(&reader->text,
                   "truncated: found %" PRIu64 " of the %" PRIu64 " %s that line %" PRIu64
                   " declares",
                   found, declared, what, reader->declared_on_line);
}

bool reader_fail_surplus(struct reader *reader, uint64_t declared, const char *what) {
  return text_fail(&reader->text, "more %s than the %" PRIu64 " that line %" PRIu64 " declares",
                   what, declared, reader->declared_on_line);
}

bool reader_fail_range(struct reader *reader, uint64_t id) {
  uint64_t first = reader->builder.first_id;
  return text_fail(&reader->text,
                   "the vertex id %" PRIu64 " is outside the range %" PRIu64 " to %" PRIu64
                   " that line %" PRIu64 " declares",
                   id, first, first + reader->declared_vertices - 1, reader->declared_on_line);
}

bool reader_fail_memory(struct reader *reader) {
  return text_fail(&reader->text, "the graph cannot fit: out of memory after %" PRIu64 " edges",
                   reader->builder.added);
}
