// The steps of loading a graph from a file or the generator. graph_load and graph_estimate share
// them.
#ifndef GRAPH_INPUT_H
#define GRAPH_INPUT_H

#include "graph/cache.h"
#include "graph/formats/formats.h"

struct input {
  const struct graph_options *options;
  struct graph_error *error;
  const struct format *format; // NULL until detected
  int descriptor;              // -1 for a generated graph
  struct cache_entry cache;
  struct reader reader;
};

// Call input_close whatever the result.
bool input_open(struct input *input, const struct graph_options *options,
                struct graph_error *error);
// Collects the edges in reader.builder. A `byte_limit` other than 0 may end the reading of a file
// early, as a failure with reader.text.hit_limit set.
bool input_read(struct input *input, uint64_t byte_limit);
// Makes the graph of the edges collected.
bool input_build(struct input *input, struct graph *graph);
bool input_find_source(const struct input *input, struct graph *graph);
void input_close(struct input *input);

#endif
