// Graph input: reads a user's file or generates a graph, and gives it in compressed sparse row
// form. Knows nothing of the runtime. docs/graphs.md describes the formats and the cache.
#ifndef GRAPH_GRAPH_H
#define GRAPH_GRAPH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// UINT32_MAX is never a vertex, so callers may use it for "none".
#define GRAPH_MAX_VERTICES (UINT32_MAX - 1)
#define GRAPH_MAX_ID (UINT64_C(1) << 63)
#define GRAPH_ORKUT_VERTICES 3072441
#define GRAPH_ORKUT_EDGES 117185083
#define GRAPH_MAX_WARNINGS 4

enum graph_direction { GRAPH_AS_DECLARED, GRAPH_DIRECTED, GRAPH_UNDIRECTED };

// Zero is the default of every field but `size`.
struct graph_options {
  const char *path; // NULL: generate a graph of `size` vertices from `seed`
  uint64_t size;    // at least 1
  uint64_t seed;
  const char *format; // NULL or "auto" to detect it; docs/graphs.md lists the names
  // "SOURCE,TARGET": the columns of an edge list that hold the two ends, each by its name in the
  // header or by its number, counted from 1. NULL: find them.
  const char *columns;
  enum graph_direction direction;
  bool has_source;       // false: the smallest id with an outgoing edge
  uint64_t source_id;    // as written in the file
  const char *cache_dir; // created on demand; NULL: no cache
};

// One line of text, without a newline: "FILE:LINE: cause".
struct graph_error {
  char text[1024];
};

// How a graph was read. It is the same whether or not the graph came from the cache.
struct graph_reading {
  char format[24]; // a name that `graph_options.format` accepts, or "generated"
  char
      columns[48]; // "2,3": the numbers of the source and target columns; empty if not an edge list
  // For the user: "FILE: read as edges, columns 2 (src) and 3 (dst), directed (the file does not
  // say): 6 vertices, 5 edges, fingerprint 0123456789abcdef".
  char description[1024];
  // Reasons to doubt this reading. Each names the flag that settles it. Show them on every run.
  struct graph_error warnings[GRAPH_MAX_WARNINGS];
  uint32_t warning_count;
};

// Vertices are 0..vertex_count-1. The neighbours of v are targets[offsets[v]..offsets[v+1]),
// ascending, with no repeat and no loop. An undirected edge is stored in both directions.
struct graph {
  uint32_t vertex_count;
  uint64_t target_count; // offsets[vertex_count]
  uint64_t edge_count;   // for reports: target_count, halved if undirected
  const uint64_t *offsets;
  const uint32_t *targets;
  const uint64_t *ids; // each vertex's number in the file, ascending
  uint32_t source;     // a vertex; its id is ids[source]
  bool undirected;
  bool generated;
  bool cached;      // read from the cache
  char name[256];   // the file's name without its folder, or "generated-SIZE"
  double load_s;    // parsing, generating, or mapping and checking the cache
  double convert_s; // from edges to adjacency form; if cached, as measured when the entry was made
  // A hash of the ids, the edges and `undirected`. It does not depend on the file's format, the
  // order of its rows or the source vertex.
  uint64_t fingerprint;
  struct graph_reading reading;
  struct graph_storage *storage;
};

struct graph_estimate {
  uint64_t vertex_count;
  uint64_t target_count;
  uint64_t bytes;      // of the three arrays
  uint64_t load_bytes; // peak memory of graph_load when the graph is not cached yet
  bool exact;          // false if extrapolated from the start of a large file
};

// On failure there is nothing to free. A cache that cannot be written is not a failure.
bool graph_load(const struct graph_options *options, struct graph *graph,
                struct graph_error *error);

// Checks the options and the start of the file, and sizes the graph, in milliseconds.
bool graph_estimate(const struct graph_options *options, struct graph_estimate *estimate,
                    struct graph_error *error);

// A graph that is in the cache is a mapping of that file, and occupies memory only where it has
// been read. graph_evict takes a part of the arrays out of the resident set again, and graph_copy
// is a memcpy out of the arrays that evicts as it goes. The arrays stay readable after both, and
// both may be called from several threads.
void graph_evict(const struct graph *graph, const void *part, size_t bytes);
void graph_copy(const struct graph *graph, void *destination, const void *part, size_t bytes);

void graph_free(struct graph *graph);

#endif
