// Every verifier accepts its benchmark's answer, and rejects it once it is no longer the right one.
#include "benchmark.h"
#include "graph/graph.h"
#include "lib/sequence.h"

#include <stdio.h>
#include <string.h>

static void change_value(struct trial *trial) {
  trial->value++;
}

static void change_seed(struct trial *trial) {
  trial->seed++;
}

static void change_size(struct trial *trial) {
  trial->size++;
}

// The graph is directed, and this vertex does not reach the first.
static void change_source(struct trial *trial) {
  trial->graph->source++;
}

static void change_element(struct trial *trial) {
  *(uint64_t *)seq_words_from(trial->output, seq_length(trial->output) / 2).at ^= UINT64_C(1) << 50;
}

static void swap_elements(struct trial *trial) {
  uint64_t *first = (uint64_t *)seq_words_from(trial->output, 0).at;
  uint64_t *second = (uint64_t *)seq_words_from(trial->output, 1).at, kept = *first;
  *first = *second;
  *second = kept;
}

static void swap_slots(struct trial *trial) {
  hh_ref first = hh_read_ref(trial->output, 0);
  hh_write_ref(trial->output, 0, hh_read_ref(trial->output, 500));
  hh_write_ref(trial->output, 500, first);
}

// tree-set's output is A, B and the result.
static void change_third_part(struct trial *trial) {
  hh_ref *parts = hh_data(trial->output);
  parts[2] = parts[0];
}

static uint64_t *a_distance(struct trial *trial) {
  return (uint64_t *)seq_words_from(hh_get_ref(trial->output, 2), 500).at;
}

static void lengthen_distance(struct trial *trial) {
  ++*a_distance(trial);
}

static void shorten_distance(struct trial *trial) {
  --*a_distance(trial);
}

// The top bit of the second term's, which the checksum does not show.
static void change_coefficient(struct trial *trial) {
  ((uint64_t *)hh_data(hh_get_ref(trial->output, 0)))[2] ^= UINT64_C(1) << 63;
}

static void unlink_nodes(struct trial *trial) {
  for (size_t i = trial->size - 10; i < trial->size; i++)
    hh_write_ref(hh_read_ref(trial->output, i), 0, NULL);
}

static const struct example {
  const char *name;
  uint64_t size;
  void (*spoil)(struct trial *trial);
} examples[] = {
    {"fib", 20, change_value},
    {"tabulate", 1000, change_element},
    {"tabulate", 1000, change_size},
    {"map", 1000, swap_elements},
    {"map", 1000, change_size},
    {"reduce", 1000, change_value},
    {"filter", 1000, change_element},
    {"filter", 1000, swap_elements},
    {"msort-pure", 1000, swap_elements},
    {"dmm", 20, change_seed},
    {"smvm", 100, change_element},
    {"strassen", 32, change_seed},
    {"raytracer", 20, change_element},
    {"msort", 1000, change_element},
    {"msort", 1000, change_size},
    {"dedup", 1000, change_element},
    {"dedup", 1000, swap_elements},
    {"tourney", 1000, change_seed},
    {"reachability", 0, change_source},
    {"usp", 0, change_source},
    {"usp-tree", 0, change_source},
    {"multi-usp-tree", 0, change_source},
    {"binary-trees", 6, change_value},
    {"hash-set", 1000, change_seed},
    {"churn", 2, change_size},
    {"quicksort", 1000, swap_elements},
    {"collect-tree", 1, change_seed},
    {"nqueens", 6, change_value},
    {"tree-set", 1000, change_seed},
    {"tree-set", 1000, change_third_part},
    {"msort-strings", 1000, change_seed},
    {"msort-strings", 1000, swap_slots},
    {"nearest", 1000, change_seed},
    {"nearest", 1000, lengthen_distance},
    {"nearest", 1000, shorten_distance},
    {"polynomial", 4, change_size},
    {"polynomial", 4, change_coefficient},
    {"union-find", 1000, change_seed},
    {"union-find", 1000, unlink_nodes},
    {"resident", 100, change_value},
    {"boxed-map", 1000, swap_slots},
    {"handoff", 1000, swap_slots},
};

enum { EXAMPLES = sizeof examples / sizeof *examples, GRAIN = 16 };

static const struct benchmark *benchmarks[EXAMPLES];

void register_benchmark(const struct benchmark *benchmark) {
  for (size_t i = 0; i < EXAMPLES; i++)
    if (strcmp(examples[i].name, benchmark->name) == 0)
      benchmarks[i] = benchmark;
}

struct attempt {
  const struct benchmark *benchmark;
  const struct example *example;
  struct trial trial;
  const char *problem;
};

static void verify_twice(void *env) {
  struct attempt *attempt = env;
  const struct benchmark *benchmark = attempt->benchmark;
  struct trial *trial = &attempt->trial;
  HH_ROOTS(&trial->input, &trial->output);
  if (benchmark->prepare)
    benchmark->prepare(trial);
  benchmark->run(trial);
  attempt->problem = benchmark->verify(trial);
  if (attempt->problem)
    return;
  attempt->example->spoil(trial);
  attempt->problem = benchmark->verify(trial) ? NULL : "a wrong answer was accepted";
}

static const char *problem_with(const struct benchmark *benchmark, const struct example *example) {
  if (!benchmark)
    return "no such benchmark";
  static struct graph_error error;
  struct graph graph;
  struct graph_options kite = {.path = "inputs/kite.txt", .direction = GRAPH_DIRECTED};
  if (!graph_load(&kite, &graph, &error))
    return error.text;
  struct attempt attempt = {.benchmark = benchmark,
                            .example = example,
                            .trial = {.size = example->size,
                                      .grain = GRAIN,
                                      .seed = 1,
                                      .graph = benchmark->uses_graph ? &graph : NULL}};
  hh_status status = hh_run(NULL, verify_twice, &attempt);
  graph_free(&graph);
  return status == HH_OK ? attempt.problem : hh_error();
}

int main(void) {
  int failed = 0;
  for (size_t i = 0; i < EXAMPLES; i++) {
    const char *problem = problem_with(benchmarks[i], &examples[i]);
    if (problem) {
      printf("FAIL example %zu, %s: %s\n", i, examples[i].name, problem);
      failed++;
    }
  }
  printf("%d passed, %d failed\n", EXAMPLES - failed, failed);
  return failed > 0;
}
