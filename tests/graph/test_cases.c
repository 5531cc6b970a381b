// The files in tests/graph/cases look like edge lists but are not, or not plain ones. The `usp`
// checksums below come from an independent implementation.
#include <string.h>

#include "fixture.h"

static const struct {
  const char *name;
  struct graph_options options;
  uint64_t usp;        // 0 where the options do not settle the reading
  const char *message; // part of the warning, or of the refusal if `refused`
  bool refused;
} cases[] = {
    {"p-edges.col", .usp = 0x5b},
    {"p-ds.gr", .usp = 0x5b},
    {"colour-lists.col", .usp = 0x5b},
    {"gephi-undirected.csv", .usp = 0x5b},
    {"r-row-names.txt", .usp = 0x34},
    {"edge-id-first.csv", .usp = 0x34},
    {"comment-header.txt", .usp = 0x34},
    {"pandas-01.csv", .message = "may be a header"},
    {"pandas-01.csv", {.format = "edges-with-header"}, .usp = 0x34},
    {"count-first.txt", .usp = 0x1d, .message = "matches the counts"},
    {"count-first.txt", {.format = "edges-with-header"}, .usp = 0x1d},
    {"nx.adjlist", .usp = 0x34},
    {"pandas-adjacency.csv", .message = "this is a dense matrix", .refused = true},
    {"pandas-adjacency.csv", {.format = "matrix"}, .usp = 1 * 1 + 2 * 2 + 3 * 3 + 4 * 4},
    {"banner-commented-size.edges", .usp = 0x5b},
    {"banner-commented-size.edges", {.format = "edges"}, .usp = 0x5b},
    {"metis-one-way.graph", {.direction = GRAPH_DIRECTED}, .usp = 0x1f},
    {"metis-one-way.graph", .message = "pass --directed", .refused = true},
    {"lfs-pointer.mtx", .message = "this is a Git LFS pointer", .refused = true},
    {"lfs-pointer.mtx", {.format = "edges"}, .message = "Git LFS pointer", .refused = true},
};

static void each_case_parsed_and_cached(void **state) {
  (void)state;
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    char path[128];
    SET_TEXT(path, "tests/graph/cases/%s", cases[i].name);
    struct graph_options options = cases[i].options;
    options.path = path;
    options.cache_dir = scratch_path("cache");
    if (cases[i].refused) {
      assert_refused(options, cases[i].message);
      continue;
    }
    for (int cached = 0; cached < 2; cached++) {
      struct graph graph = must_load(options);
      assert_int_equal(graph.cached, cached);
      assert_warning(&graph, cases[i].message);
      if (cases[i].usp != 0 && breadth_first_search(&graph).usp != cases[i].usp)
        fail_msg("wrong checksum for %s", graph.reading.description);
      graph_free(&graph);
    }
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(each_case_parsed_and_cached)};
  return cmocka_run_group_tests_name("graph cases", tests, create_scratch, remove_scratch);
}
