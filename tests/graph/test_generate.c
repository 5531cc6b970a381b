#include <string.h>

#include "fixture.h"

static void check_size(uint64_t size) {
  struct graph_options options = {.size = size, .seed = size};
  struct graph graph = must_load(options);
  assert_true(graph.generated && graph.undirected);
  assert_int_equal(graph.vertex_count, size);
  assert_int_equal(graph.ids[size - 1], size - 1);
  assert_int_equal(breadth_first_search(&graph).reached, size);
  uint64_t like_orkut = (uint64_t)((double)size * 117185083 / 3072441 + 0.5);
  assert_int_equal(graph.edge_count, min_u64(like_orkut, size * (size - 1) / 2));
  struct graph_estimate estimate;
  struct graph_error error;
  assert_true(graph_estimate(&options, &estimate, &error));
  assert_int_equal(estimate.target_count, graph.target_count);
  graph_free(&graph);
}

static void connected_with_orkuts_mean_degree(void **state) {
  (void)state;
  for (uint64_t size = 1; size < 20000; size += 1 + size / 200 * size)
    check_size(size);
}

static void the_seed_fixes_the_graph(void **state) {
  (void)state;
  struct graph first = must_load((struct graph_options){.size = 1000, .seed = 1});
  struct graph again = must_load((struct graph_options){.size = 1000, .seed = 1});
  struct graph other = must_load((struct graph_options){.size = 1000, .seed = 2});
  assert_same_graph(&first, &again);
  assert_memory_not_equal(first.offsets, other.offsets, 1000 * sizeof *first.offsets);
  // Pinned: another value means that published checksums change, and CACHE_VERSION must.
  assert_int_equal(breadth_first_search(&first).usp, 0x1670cc);
  graph_free(&first);
  graph_free(&again);
  graph_free(&other);
}

// With exponent 3, doubling a degree leaves a quarter as many vertices above it.
static void degrees_follow_a_power_law(void **state) {
  (void)state;
  struct graph graph = must_load((struct graph_options){.size = 50000, .seed = 1});
  uint64_t above[4] = {0};
  for (uint32_t v = 0; v < graph.vertex_count; v++)
    for (size_t i = 0; i < COUNT_OF(above); i++)
      above[i] += graph.offsets[v + 1] - graph.offsets[v] >= UINT64_C(200) << i;
  assert_true(above[3] >= 10);
  for (size_t i = 1; i < COUNT_OF(above); i++)
    assert_in_range(above[i - 1], 3 * above[i], 5 * above[i]);
  graph_free(&graph);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(connected_with_orkuts_mean_degree),
      cmocka_unit_test(the_seed_fixes_the_graph),
      cmocka_unit_test(degrees_follow_a_power_law),
  };
  return cmocka_run_group_tests_name("graph generator", tests, NULL, NULL);
}
