// What the readers of all formats share: declared sizes, their checks, and the way to the builder.
#ifndef GRAPH_FORMATS_READER_H
#define GRAPH_FORMATS_READER_H

#include <inttypes.h>

#include "graph/builder.h"
#include "graph/notes.h"
#include "graph/text.h"

// The fuzzer lowers this, to keep its graphs small.
#ifndef GRAPH_SPARE_VERTICES
#define GRAPH_SPARE_VERTICES 65536
#endif

// A declared vertex count above this is a bound on ids with gaps: the edges would leave nearly all
// of those vertices isolated.
static inline uint64_t most_plausible_vertices(uint64_t edges) {
  return GRAPH_SPARE_VERTICES + 16 * edges;
}

struct reader {
  struct text text;
  enum graph_direction direction; // the user's choice
  uint64_t declared_vertices, declared_edges;
  uint64_t declared_on_line; // 0 if the file declares no size
  struct notes notes;
  struct builder builder;
};

// Before the first edge: what the file says, which the user's choice overrides.
void reader_set_undirected(struct reader *reader, bool undirected);
// Refuses a size that cannot fit. The vertex count serves estimates only.
bool reader_declare(struct reader *reader, uint64_t vertices, uint64_t edges);
// The same for formats whose vertices are numbered consecutively from `first_id`.
bool reader_declare_range(struct reader *reader, uint64_t first_id, uint64_t vertices,
                          uint64_t edges);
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

// Reads "source target ..." as one of exactly `declared_edges` entries.
static inline bool reader_entry(struct reader *reader, struct row *row, const char *what) {
  uint64_t source, target;
  if (reader->builder.added == reader->declared_edges)
    return reader_fail_surplus(reader, reader->declared_edges, what);
  return reader_vertex(reader, row, &source) && reader_vertex(reader, row, &target) &&
         reader_add(reader, source, target);
}

#endif
