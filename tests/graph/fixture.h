// What the graph tests share: a scratch folder, files in it, and checks on graphs.
#ifndef TESTS_GRAPH_FIXTURE_H
#define TESTS_GRAPH_FIXTURE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "graph/support.h"

// Group setup and teardown.
int create_scratch(void **state);
int remove_scratch(void **state);

// These return a path in the scratch folder, which stays valid until the teardown.
const char *scratch_path(const char *name);
const char *write_bytes(const char *name, const void *bytes, size_t count);
const char *write_text(const char *name, const char *text);
const char *write_gzip(const char *name, const void *bytes, size_t count);

// The caller frees it. A zero byte follows the contents.
char *read_file(const char *path, size_t *count);

// Fails the test unless the graph loads and is well formed.
struct graph must_load(struct graph_options options);
// The first warning must contain this text. With NULL, there must be no warning.
void assert_warning(const struct graph *graph, const char *part_of_message);
// Also fails on a warning.
// `expected` is the direction, then each vertex's id and neighbours: "directed 1:2,3 2: 3:1".
void assert_loads_as(struct graph_options options, const char *expected);
void assert_refused(struct graph_options options, const char *part_of_message);
void assert_same_graph(const struct graph *a, const struct graph *b);

// As the benchmarks `reachability` and `usp` define them.
struct search_result {
  uint64_t reached, reachability, usp;
};
struct search_result breadth_first_search(const struct graph *graph);

#endif
