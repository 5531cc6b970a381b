// What the readers of all formats share: declared sizes, their checks, and the way to the builder.
#ifndef GRAPH_FORMATS_READER_H
#define GRAPH_FORMATS_READER_H

#include <inttypes.h>

#include "graph/builder.h"
#include "graph/formats/column_request.h"
#include "graph/notes.h"
#include "graph/text.h"

// The fuzzer lowers this, to keep its graphs small.
#ifndef GRAPH_SPARE_VERTICES
#define GRAPH_SPARE_VERTICES 65536
#endif

// Some files declare a huge vertex count only as a bound on their ids, which have gaps. A count
// above this one is taken for such a bound, because nearly all the vertices would be isolated.
static inline uint64_t most_plausible_vertices(uint64_t edges) {
  return GRAPH_SPARE_VERTICES + 16 * edges;
}

struct reader {
  struct text text;
  // The user's choices.
  enum graph_direction direction;
  struct column_request columns;
  bool rows_are_edges; // --graph-format edges: every row of numbers is an edge, whatever it looks
                       // like

  uint64_t arcs_added, undirected_edges_added; // by reader_add_mixed
  uint64_t declared_vertices, declared_edges;
  uint64_t declared_on_line; // 0 if the file declares no size
  struct notes notes;
  struct builder builder;
};

enum file_direction { FILE_SILENT, FILE_DIRECTED, FILE_UNDIRECTED };

// Call before the first edge, with what the file says. The user's choice overrides it.
void reader_set_direction(struct reader *reader, enum file_direction direction);

// For files in which each edge has its own direction. The graph is undirected if all edges are.
// Otherwise it is directed, and has both arcs of each undirected edge.
void reader_begin_mixed(struct reader *reader);
bool reader_add_mixed(struct reader *reader, uint64_t source, uint64_t target, bool undirected);
bool reader_end_mixed(struct reader *reader);

// Refuses a size that cannot fit. The vertex count serves estimates only.
bool reader_declare(struct reader *reader, uint64_t vertices, uint64_t edges);
// The same for formats whose vertices are numbered consecutively from `first_id`.
bool reader_declare_range(struct reader *reader, uint64_t first_id, uint64_t vertices,
                          uint64_t edges);
// Makes the whole declared range vertices, if that is plausible for so many edges.
void reader_keep_declared_vertices(struct reader *reader, uint64_t edges);
// At the end of the file: fails unless it was read without fault and `found` is enough.
bool reader_check_complete(struct reader *reader, uint64_t found, uint64_t declared,
                           const char *what);
// Fails with "more WHAT than the DECLARED ...".
bool reader_fail_surplus(struct reader *reader, uint64_t declared, const char *what);
bool reader_fail_range(struct reader *reader, uint64_t id);
bool reader_fail_memory(struct reader *reader);

static inline bool reader_add(struct reader *reader, uint64_t source, uint64_t target) {
  return builder_add(&reader->builder, source, target) || reader_fail_memory(reader);
}

// Reads an id within the declared range.
static inline __attribute__((always_inline)) bool reader_vertex(struct reader *reader,
                                                                struct row *row, uint64_t *id) {
  return text_number(&reader->text, row, "vertex id", id) &&
         (*id - reader->builder.first_id < reader->declared_vertices ||
          reader_fail_range(reader, *id));
}

#endif
