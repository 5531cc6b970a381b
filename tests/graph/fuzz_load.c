// libFuzzer's entry: any bytes, in any format, give a well-formed graph or a one-line error.
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "graph/support.h"
#include "invariants.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool holds, const char *fault) {
  if (!holds) {
    fprintf(stderr, "%s\n", fault);
    abort();
  }
}

static void load_and_check(const struct graph_options *options) {
  struct graph graph;
  struct graph_estimate estimate;
  struct graph_error error = {""};
  bool estimated = graph_estimate(options, &estimate, &error);
  error.text[0] = '\0';
  bool loaded = graph_load(options, &graph, &error);
  require(loaded == estimated, "the estimate and the load disagree on a small file");
  if (loaded) {
    const char *fault = broken_invariant(&graph);
    require(!fault, fault);
    require(estimate.target_count == graph.target_count, "an exact estimate is wrong");
    for (uint32_t i = 0; i < graph.reading.warning_count; i++)
      require(!strchr(graph.reading.warnings[i].text, '\n'), "a warning has several lines");
    require(!strchr(graph.reading.description, '\n'), "the description has several lines");
    graph_free(&graph);
  } else {
    require(strncmp(error.text, options->path, strlen(options->path)) == 0, "no file is named");
    require(!strchr(error.text, '\n'), "the error has several lines");
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static const char *const formats[] = {"edges",
                                        "edges-with-header",
                                        "konect",
                                        "adjlist",
                                        "multiline-adjlist",
                                        "matrix",
                                        "mtx",
                                        "metis",
                                        "dimacs",
                                        "pbbs",
                                        "pajek"};
  static const char *const columns[] = {"2,3", "3,1", "source,target", "source,1"};
  int file = memfd_create("graph", 0);
  require(file >= 0 && write(file, data, size) == (ssize_t)size, "cannot hold the input");
  char path[32];
  (void)snprintf(path, sizeof path, "/proc/self/fd/%d", file);
  // The length picks the options, so that every input is a plain graph file.
  struct graph_options options = {.path = path, .direction = size / COUNT_OF(formats) % 3};
  load_and_check(&options);
  options.format = formats[size % COUNT_OF(formats)];
  load_and_check(&options);
  options.format = NULL;
  options.columns = columns[size % COUNT_OF(columns)];
  load_and_check(&options);
  close(file);
  return 0;
}
