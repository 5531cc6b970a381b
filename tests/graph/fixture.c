#include "fixture.h"

#include <ftw.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "invariants.h"

static char *scratch;
static char *paths[4096];
static size_t path_count;

int create_scratch(void **state) {
  (void)state;
  const char *parent = getenv("TMPDIR");
  if (asprintf(&scratch, "%s/hiheap-graph-XXXXXX", parent ? parent : "/tmp") < 0)
    return -1;
  return mkdtemp(scratch) ? 0 : -1;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
  (void)status, (void)type, (void)walk;
  return remove(path);
}

int remove_scratch(void **state) {
  (void)state;
  int status = nftw(scratch, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
  while (path_count > 0)
    free(paths[--path_count]);
  free(scratch);
  return status;
}

const char *scratch_path(const char *name) {
  assert_true(path_count < COUNT_OF(paths));
  assert_true(asprintf(&paths[path_count], "%s/%s", scratch, name) > 0);
  return paths[path_count++];
}

const char *write_bytes(const char *name, const void *bytes, size_t count) {
  const char *path = scratch_path(name);
  FILE *file = fopen(path, "w");
  assert_non_null(file);
  assert_int_equal(fwrite(bytes, 1, count, file), count);
  assert_int_equal(fclose(file), 0);
  return path;
}

const char *write_text(const char *name, const char *text) {
  return write_bytes(name, text, strlen(text));
}

const char *write_gzip(const char *name, const void *bytes, size_t count) {
  const char *path = scratch_path(name);
  gzFile file = gzopen(path, "wb1");
  assert_int_equal(gzwrite(file, bytes, (unsigned)count), count);
  assert_int_equal(gzclose(file), Z_OK);
  return path;
}

char *read_file(const char *path, size_t *count) {
  struct stat status;
  assert_int_equal(stat(path, &status), 0);
  *count = (size_t)status.st_size;
  char *bytes = calloc(*count + 1, 1);
  FILE *file = fopen(path, "r");
  assert_int_equal(fread(bytes, 1, *count, file), *count);
  fclose(file);
  return bytes;
}

struct graph must_load(struct graph_options options) {
  struct graph graph;
  struct graph_error error;
  if (!graph_load(&options, &graph, &error))
    fail_msg("%s", error.text);
  const char *fault = broken_invariant(&graph);
  if (fault)
    fail_msg("%s: %s", graph.name, fault);
  return graph;
}

void assert_warning(const struct graph *graph, const char *part_of_message) {
  const char *warning = graph->reading.warning_count > 0 ? graph->reading.warnings[0].text : "";
  if (part_of_message ? !strstr(warning, part_of_message) : *warning != '\0')
    fail_msg("%s: the warning is \"%s\", but should have \"%s\"", graph->reading.description,
             warning, part_of_message ? part_of_message : "nothing");
}

void assert_loads_as(struct graph_options options, const char *expected) {
  struct graph graph = must_load(options);
  assert_warning(&graph, NULL);
  char found[1024] = "";
  FILE *text = fmemopen(found, sizeof found, "w");
  fputs(graph.undirected ? "undirected" : "directed", text);
  for (uint32_t v = 0; v < graph.vertex_count; v++) {
    fprintf(text, " %" PRIu64 ":", graph.ids[v]);
    for (uint64_t i = graph.offsets[v]; i < graph.offsets[v + 1]; i++)
      fprintf(text, "%s%" PRIu64, i > graph.offsets[v] ? "," : "", graph.ids[graph.targets[i]]);
  }
  fclose(text);
  graph_free(&graph);
  if (strcmp(found, expected) != 0)
    fail_msg("%s is \"%s\", not \"%s\"", graph.name, found, expected);
}

void assert_refused(struct graph_options options, const char *part_of_message) {
  struct graph graph;
  struct graph_error error;
  if (graph_load(&options, &graph, &error))
    fail_msg("%s loaded, but should fail with \"%s\"", graph.name, part_of_message);
  assert_null(graph.storage);
  if (!strstr(error.text, part_of_message))
    fail_msg("\"%s\" lacks \"%s\"", error.text, part_of_message);
  if (options.path && !options.format)
    assert_non_null(strstr(error.text, options.path));
}

void assert_same_graph(const struct graph *a, const struct graph *b) {
  assert_int_equal(a->vertex_count, b->vertex_count);
  assert_int_equal(a->target_count, b->target_count);
  assert_int_equal(a->undirected, b->undirected);
  assert_int_equal(a->source, b->source);
  assert_int_equal(memcmp(a->ids, b->ids, a->vertex_count * sizeof *a->ids), 0);
  assert_int_equal(memcmp(a->offsets, b->offsets, a->vertex_count * sizeof *a->offsets), 0);
  assert_int_equal(memcmp(a->targets, b->targets, a->target_count * sizeof *a->targets), 0);
}

struct search_result breadth_first_search(const struct graph *graph) {
  uint32_t *queue = calloc(graph->vertex_count, sizeof *queue);
  uint32_t *round = calloc(graph->vertex_count, sizeof *round); // distance + 1, or 0
  struct search_result result = {.reached = 1};
  queue[0] = graph->source;
  round[graph->source] = 1;
  for (uint64_t head = 0; head < result.reached; head++) {
    uint32_t v = queue[head];
    result.reachability += graph->ids[v] + 1;
    result.usp += (graph->ids[v] + 1) * round[v];
    for (uint64_t i = graph->offsets[v]; i < graph->offsets[v + 1]; i++)
      if (round[graph->targets[i]] == 0) {
        round[graph->targets[i]] = round[v] + 1;
        queue[result.reached++] = graph->targets[i];
      }
  }
  free(queue);
  free(round);
  return result;
}
