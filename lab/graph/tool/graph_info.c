// graph-info: checks a graph file, and says what is in it and what loading it cost.
#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include "graph/storage.h"
#include "graph/support.h"

static const char usage[] =
    "usage: graph-info [OPTION...] FILE\n"
    "       graph-info [OPTION...] --size N [--seed S]\n"
    "  --graph-format F          auto, edges, edges-with-header, snap, csv, konect, adjlist,\n"
    "                            multiline-adjlist, matrix, mtx, metis, dimacs, pbbs or pajek\n"
    "  --graph-columns A,B       an edge list's source and target, by name or by number from 1\n"
    "  --directed, --undirected  override what the file says\n"
    "  --source ID               check that this vertex exists\n"
    "  --cache-dir DIR           use and fill this cache (default: none)\n"
    "  --time                    also print times and peak memory\n"
    "  --edges                   print the graph as a SNAP edge list instead\n";

struct request {
  struct graph_options options;
  bool time, edges, help;
};

static bool parse_number(const char *flag, const char *text, uint64_t *value) {
  char *end;
  errno = 0;
  *value = strtoull(text, &end, 10);
  if (*text >= '0' && *text <= '9' && !*end && errno == 0)
    return true;
  fprintf(stderr, "graph-info: --%s needs a whole number, not '%s'\n", flag, text);
  return false;
}

static bool parse_arguments(int argc, char **argv, struct request *request) {
  static const struct option flags[] = {{"size", required_argument, NULL, 'n'},
                                        {"seed", required_argument, NULL, 'r'},
                                        {"source", required_argument, NULL, 's'},
                                        {"graph-format", required_argument, NULL, 'f'},
                                        {"graph-columns", required_argument, NULL, 'k'},
                                        {"cache-dir", required_argument, NULL, 'c'},
                                        {"directed", no_argument, NULL, 'd'},
                                        {"undirected", no_argument, NULL, 'u'},
                                        {"time", no_argument, NULL, 't'},
                                        {"edges", no_argument, NULL, 'e'},
                                        {"help", no_argument, NULL, 'h'},
                                        {0}};
  struct graph_options *options = &request->options;
  bool valid = true, has_size = false;
  for (int flag; valid && (flag = getopt_long(argc, argv, "h", flags, NULL)) != -1;)
    switch (flag) {
    case 'n':
      valid = has_size = parse_number("size", optarg, &options->size);
      break;
    case 'r':
      valid = parse_number("seed", optarg, &options->seed);
      break;
    case 's':
      valid = options->has_source = parse_number("source", optarg, &options->source_id);
      break;
    case 'f':
      options->format = optarg;
      break;
    case 'k':
      options->columns = optarg;
      break;
    case 'c':
      options->cache_dir = optarg;
      break;
    case 'd':
    case 'u':
      options->direction = flag == 'd' ? GRAPH_DIRECTED : GRAPH_UNDIRECTED;
      break;
    case 't':
      request->time = true;
      break;
    case 'e':
      request->edges = true;
      break;
    case 'h':
      return request->help = true;
    default:
      valid = false;
    }
  options->path = argv[optind];
  return valid && argc - optind == (has_size ? 0 : 1);
}

static void print_edges(const struct graph *graph) {
  printf("# %s graph\n# Nodes: %" PRIu32 " Edges: %" PRIu64 "\n",
         graph->undirected ? "Undirected" : "Directed", graph->vertex_count, graph->edge_count);
  for (uint32_t v = 0; v < graph->vertex_count; v++)
    for (uint64_t i = graph->offsets[v]; i < graph->offsets[v + 1]; i++)
      if (!graph->undirected || v < graph->targets[i])
        printf("%" PRIu64 "\t%" PRIu64 "\n", graph->ids[v], graph->ids[graph->targets[i]]);
}

static void print_cost(const struct graph *graph, const char *path) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  double bytes = (double)graph_array_bytes(graph->vertex_count, graph->target_count);
  double peak = (double)usage.ru_maxrss * 1024;
  printf("cached %s\nload_s %.3f\n", graph->cached ? "yes" : "no", graph->load_s);
  if (!graph->cached)
    printf("convert_s %.3f\n", graph->convert_s);
  struct stat file;
  if (!graph->cached && path && stat(path, &file) == 0)
    printf("parse_mb_per_s %.0f\noverall_mb_per_s %.0f\n",
           (double)file.st_size / 1e6 / graph->load_s,
           (double)file.st_size / 1e6 / (graph->load_s + graph->convert_s));
  printf("graph_bytes %.0f\npeak_rss_bytes %.0f\npeak_ratio %.2f\n", bytes, peak, peak / bytes);
}

// Equal for two files with the same arcs between the same ids. Unlike the fingerprint, it ignores
// isolated vertices and whether the graph is called undirected.
static uint64_t edge_digest(const struct graph *graph) {
  uint64_t digest = 0;
  for (uint32_t v = 0; v < graph->vertex_count; v++) {
    uint64_t source = mix_bits(graph->ids[v] + GOLDEN_GAMMA);
    for (uint64_t i = graph->offsets[v]; i < graph->offsets[v + 1]; i++)
      digest += mix_bits(source + graph->ids[graph->targets[i]]);
  }
  return digest;
}

static void print_summary(const struct graph *graph) {
  printf("vertices %" PRIu32 "\nedges %" PRIu64 "\ndirection %s\nsource %" PRIu64
         "\ndigest %016" PRIx64 "\n",
         graph->vertex_count, graph->edge_count, graph->undirected ? "undirected" : "directed",
         graph->ids[graph->source], edge_digest(graph));
  printf("format %s\n", graph->reading.format);
  if (*graph->reading.columns)
    printf("columns %s\n", graph->reading.columns);
  printf("fingerprint %016" PRIx64 "\n", graph->fingerprint);
}

int main(int argc, char **argv) {
  struct request request = {.options.seed = 1};
  if (!parse_arguments(argc, argv, &request) || request.help) {
    fputs(usage, request.help ? stdout : stderr);
    return request.help ? 0 : 2;
  }
  struct graph graph;
  struct graph_error error;
  if (!graph_load(&request.options, &graph, &error)) {
    fprintf(stderr, "graph-info: %s\n", error.text);
    return 2;
  }
  fprintf(stderr, "graph-info: %s\n", graph.reading.description);
  for (uint32_t i = 0; i < graph.reading.warning_count; i++)
    fprintf(stderr, "graph-info: warning: %s\n", graph.reading.warnings[i].text);
  if (request.time && !request.edges) // first, as the digest reads a cached graph into memory
    print_cost(&graph, request.options.path);
  if (request.edges)
    print_edges(&graph);
  else
    print_summary(&graph);
  graph_free(&graph);
  if (fflush(stdout) == 0 && !ferror(stdout))
    return 0;
  perror("graph-info: cannot write");
  return 1;
}
