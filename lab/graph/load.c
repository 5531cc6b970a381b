// graph_load takes a graph from the cache if a valid entry exists. Otherwise it parses the file or
// runs the generator, builds the adjacency form, and stores that in the cache for the next run.
#include "graph/fingerprint.h"
#include "graph/input.h"
#include "graph/support.h"

static void set_name(struct graph *graph, const struct graph_options *options) {
  if (!options->path) {
    (void)snprintf(graph->name, sizeof graph->name, "generated-%" PRIu64, options->size);
    return;
  }
  (void)snprintf(graph->name, sizeof graph->name, "%s", basename(options->path));
}

// Replaces the arrays with a mapping of the new cache file. A mapping can leave the resident set
// while the caller copies it, so the first run has the same peak memory as later ones.
static void move_to_cache(const struct cache_entry *entry, struct graph *graph,
                          struct notes *notes) {
  struct graph mapped = *graph;
  if (cache_store(entry, graph, notes) && cache_load(entry, &mapped, notes)) {
    graph_free(graph);
    *graph = mapped;
  }
}

static bool obtain(struct input *input, struct graph *graph) {
  double start = monotonic_seconds();
  graph->cached = cache_load(&input->cache, graph, &input->reader.notes);
  if (graph->cached) {
    graph->load_s = monotonic_seconds() - start;
    return true;
  }
  cache_await_settled(&input->cache);
  start = monotonic_seconds();
  if (!input_read(input, 0) || !input_build(input, graph))
    return false;
  graph->load_s = monotonic_seconds() - start - graph->convert_s;
  graph->fingerprint = fingerprint_of(graph);
  move_to_cache(&input->cache, graph, &input->reader.notes);
  return true;
}

static void explain(const struct input *input, struct graph *graph) {
  const char *path = input->options->path;
  notes_explain(&input->reader.notes, path ? path : graph->name, graph);
  if (graph->cached || !cache_name_is_taken(&input->cache))
    return;
  struct graph_error *warning = &graph->reading.warnings[graph->reading.warning_count++];
  (void)snprintf(warning->text, sizeof warning->text,
                 "%.800s: is not a cache file and was left alone, so the graph is not cached; "
                 "move it away, or pass another --cache-dir",
                 input->cache.path);
}

bool graph_load(const struct graph_options *options, struct graph *graph,
                struct graph_error *error) {
  *graph = (struct graph){.generated = !options->path};
  struct input input;
  bool loaded = input_open(&input, options, error) && obtain(&input, graph) &&
                input_find_source(&input, graph);
  if (loaded) {
    graph->edge_count = graph->undirected ? graph->target_count / 2 : graph->target_count;
    set_name(graph, options);
    explain(&input, graph);
  } else {
    graph_free(graph);
  }
  input_close(&input);
  return loaded;
}
