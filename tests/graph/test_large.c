// Random files that cross the sizes at which sorting, merging and numbering change their ways,
// checked against a plain qsort of the same edges.
#include <inttypes.h>
#include <stdlib.h>

#include "fixture.h"

enum { EDGES = 250000, VERTICES = 30000 };

struct edge {
  uint64_t source, target;
};

static int compare_edges(const void *a, const void *b) {
  const struct edge *x = a, *y = b;
  if (x->source != y->source)
    return x->source < y->source ? -1 : 1;
  return (x->target > y->target) - (x->target < y->target);
}

static void assert_holds_exactly(const struct graph *graph, struct edge *edges, size_t count) {
  qsort(edges, count, sizeof *edges, compare_edges);
  uint64_t next = 0;
  uint32_t v = 0;
  for (size_t i = 0; i < count; i++) {
    if (edges[i].source == edges[i].target ||
        (i > 0 && compare_edges(&edges[i - 1], &edges[i]) == 0))
      continue;
    assert_true(next < graph->target_count);
    while (graph->offsets[v + 1] <= next)
      v++;
    assert_int_equal(graph->ids[v], edges[i].source);
    assert_int_equal(graph->ids[graph->targets[next++]], edges[i].target);
  }
  assert_int_equal(next, graph->target_count);
}

// Every vertex occurs: the first VERTICES edges start at each in turn.
static const char *write_edges(struct edge *edges, uint64_t (*id_of)(uint64_t), bool by_source) {
  const char *path = scratch_path("random");
  FILE *file = fopen(path, "w");
  for (uint64_t i = 0; i < EDGES; i++) {
    uint64_t source = i < VERTICES ? i : mix_bits(2 * i) % VERTICES;
    if (by_source)
      source = i * VERTICES / EDGES;
    edges[i] = (struct edge){id_of(source), id_of(mix_bits(2 * i + 1) % (source + 1))};
    if (!by_source && i > VERTICES && i % 3 == 0)
      edges[i] = edges[mix_bits(i) % i];
    fprintf(file, "%" PRIu64 " %" PRIu64 "\n", edges[i].source, edges[i].target);
  }
  fclose(file);
  return path;
}

static void check_ids(uint64_t (*id_of)(uint64_t)) {
  struct edge *edges = calloc(2 * (size_t)EDGES, sizeof *edges);
  for (int by_source = 0; by_source < 2; by_source++) {
    struct graph_options options = {.path = write_edges(edges, id_of, by_source)};
    for (size_t i = 0; i < EDGES; i++)
      edges[EDGES + i] = (struct edge){edges[i].target, edges[i].source};
    for (size_t ways = 1; ways <= 2; ways++) {
      options.direction = ways == 1 ? GRAPH_DIRECTED : GRAPH_UNDIRECTED;
      struct graph graph = must_load(options);
      assert_int_equal(graph.vertex_count, VERTICES);
      assert_holds_exactly(&graph, edges, ways * EDGES);
      graph_free(&graph);
    }
  }
  free(edges);
}

static uint64_t with_small_gaps(uint64_t v) {
  return 5 + v + v / 7;
}
static uint64_t sparse(uint64_t v) {
  return v * 140000;
}
static uint64_t scattered(uint64_t v) {
  return mix_bits(v) >> 1;
}
static uint64_t last_is_huge(uint64_t v) {
  return v == VERTICES - 1 ? GRAPH_MAX_ID : v;
}

static void dense_ids(void **state) {
  (void)state, check_ids(with_small_gaps);
}
static void sparse_32_bit_ids(void **state) {
  (void)state, check_ids(sparse);
}
static void scattered_63_bit_ids(void **state) {
  (void)state, check_ids(scattered);
}
static void a_huge_id_after_many_small_ones(void **state) {
  (void)state, check_ids(last_is_huge);
}

static void estimate_comes_close_without_reading_all(void **state) {
  (void)state;
  const char *plain = scratch_path("to-estimate");
  FILE *file = fopen(plain, "w");
  for (uint64_t i = 0; i < 600000; i++)
    fprintf(file, "%" PRIu64 " %" PRIu64 "\n", mix_bits(2 * i) % 50000,
            mix_bits(2 * i + 1) % 50000);
  fputs("this line is never reached\n", file);
  fclose(file);
  size_t count;
  char *text = read_file(plain, &count);
  const char *paths[] = {plain, write_gzip("to-estimate.gz", text, count)};
  free(text);
  for (size_t i = 0; i < COUNT_OF(paths); i++) {
    struct graph_options options = {.path = paths[i], .direction = GRAPH_UNDIRECTED};
    struct graph_estimate estimate;
    struct graph_error error;
    assert_true(graph_estimate(&options, &estimate, &error));
    assert_false(estimate.exact);
    assert_int_equal(estimate.vertex_count, 50000);
    assert_in_range(estimate.target_count, 1140000, 1260000);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(dense_ids),
      cmocka_unit_test(sparse_32_bit_ids),
      cmocka_unit_test(scattered_63_bit_ids),
      cmocka_unit_test(a_huge_id_after_many_small_ones),
      cmocka_unit_test(estimate_comes_close_without_reading_all),
  };
  return cmocka_run_group_tests_name("large graphs", tests, create_scratch, remove_scratch);
}
