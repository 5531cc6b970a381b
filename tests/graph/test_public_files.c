// Public graph files against answers from an independent implementation. They are not part of the
// project, so this is skipped where ../shared/graphs is absent.
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "fixture.h"

#define FOLDER "../shared/graphs/"

static void check_answers(struct graph_options options, const char *expected) {
  struct graph graph = must_load(options);
  assert_warning(&graph, NULL);
  struct search_result result = breadth_first_search(&graph);
  char found[128];
  (void)snprintf(found, sizeof found, "%" PRIu64 "\t%" PRIu64 "\t%016" PRIx64 "\t%016" PRIx64,
                 graph.ids[graph.source], result.reached, result.reachability, result.usp);
  graph_free(&graph);
  assert_string_equal(found, expected);
}

static void check_row(char *row) {
  const char *name = strsep(&row, "\t"), *flag = strsep(&row, "\t");
  char path[256];
  (void)snprintf(path, sizeof path, FOLDER "%s", name);
  struct graph_options options = {.path = path, .cache_dir = scratch_path("cache")};
  if (strcmp(flag, "-") != 0)
    options.direction = strcmp(flag, "--directed") == 0 ? GRAPH_DIRECTED : GRAPH_UNDIRECTED;
  check_answers(options, row);
  check_answers(options, row); // from the cache

  size_t count;
  char *bytes = read_file(path, &count);
  options.cache_dir = NULL;
  options.path = write_gzip("nameless", bytes, count);
  check_answers(options, row);
  if (!strstr(name, ".csv")) { // the only one that declares no size
    while (bytes[count / 2] != '\n')
      count--;
    options.path = write_bytes(name, bytes, count / 2);
    assert_refused(options, "truncated");
  }
  free(bytes);
}

static void every_expected_row_holds(void **state) {
  (void)state;
  FILE *table = fopen(FOLDER "expected.tsv", "r");
  if (!table) {
    print_message("skipped: " FOLDER " is absent\n");
    skip();
    return;
  }
  int rows = 0;
  for (char row[256]; fgets(row, sizeof row, table); rows++) {
    row[strcspn(row, "\r\n")] = '\0';
    if (rows > 0)
      check_row(row);
  }
  fclose(table);
  assert_true(rows > 1);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(every_expected_row_holds)};
  return cmocka_run_group_tests_name("public graphs", tests, create_scratch, remove_scratch);
}
