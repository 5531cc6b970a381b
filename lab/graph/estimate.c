// graph_estimate: sizes a graph from its cache file's header, or from the start of its text.
#include "graph/generate.h"
#include "graph/input.h"
#include "graph/storage.h"
#include "graph/support.h"

enum { SAMPLE_BYTES = 2 << 20 };

static void set_size(struct graph_estimate *estimate, uint64_t vertices, uint64_t targets,
                     bool undirected, bool exact) {
  *estimate = (struct graph_estimate){vertices, targets, graph_array_bytes(vertices, targets),
                                      builder_peak_bytes(vertices, targets, undirected), exact};
}

// Uses the size that the file declares. Without one, assumes that the rest is like the sample.
static bool extrapolate(struct input *input, struct graph_estimate *estimate) {
  struct reader *reader = &input->reader;
  bool undirected = reader->builder.edges.undirected;
  uint64_t vertices = reader->declared_vertices, edges = reader->declared_edges;
  if (edges == 0 && reader->builder.added > 0) {
    struct graph sample = {0};
    if (!input_build(input, &sample))
      return false;
    double scale =
        (double)input->cache.origin.size / (double)decoder_position(&reader->text.decoder);
    edges = (uint64_t)((double)reader->builder.added * scale);
    vertices = min_u64((uint64_t)(sample.vertex_count * scale), reader->builder.largest_id + 1);
    graph_free(&sample);
  }
  bool both_ways = undirected || input->format == &metis_format;
  set_size(estimate, min_u64(vertices, most_plausible_vertices(edges)),
           both_ways ? 2 * edges : edges, undirected, false);
  return true;
}

static bool estimate_file(struct input *input, struct graph_estimate *estimate) {
  struct graph graph = {0};
  bool sized = cache_peek(&input->cache, &graph);
  if (!sized) {
    if (!input_read(input, SAMPLE_BYTES))
      return input->reader.text.hit_limit && extrapolate(input, estimate);
    sized = input_build(input, &graph) && input_find_source(input, &graph);
    graph_free(&graph);
  }
  set_size(estimate, graph.vertex_count, graph.target_count, graph.undirected, true);
  return sized;
}

bool graph_estimate(const struct graph_options *options, struct graph_estimate *estimate,
                    struct graph_error *error) {
  struct input input;
  bool sized = input_open(&input, options, error);
  if (sized && options->path)
    sized = estimate_file(&input, estimate);
  else if (sized)
    set_size(estimate, options->size, 2 * generated_edge_count(options->size), true, true);
  input_close(&input);
  return sized;
}
