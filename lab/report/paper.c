#include "paper.h"

#include "assets.h"
#include "pool.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { NEARLY_ORKUT = 3000000, QUARTER_OF_ORKUT = 768000 };

const PaperBenchmark paper_benchmarks[PAPER_BENCHMARKS] = {
    {"fib", true, 42, 25},         {"tabulate", true, 1e8, 1e4},    {"map", true, 1e8, 1e4},
    {"reduce", true, 1e8, 1e4},    {"filter", true, 1e8, 1e4},      {"msort-pure", true, 1e7, 1e4},
    {"dmm", true, 600, 1},         {"smvm", true, 20000, 1},        {"strassen", true, 1024, 64},
    {"raytracer", true, 600, 300}, {"msort", false, 1e7, 1e4},      {"dedup", false, 1e7, 1e4},
    {"tourney", false, 1e8, 1e4},  {"reachability", false, 0, 0},   {"usp", false, 0, 0},
    {"usp-tree", false, 0, 0},     {"multi-usp-tree", false, 0, 0},
};

static const struct {
  const char *name;
  double size;
} allocation_benchmarks[] = {
    {"binary-trees", 20}, {"hash-set", 1e7},      {"churn", 2000},    {"nqueens", 13},
    {"tree-set", 2e6},    {"msort-strings", 4e6}, {"nearest", 2e6},   {"polynomial", 20},
    {"union-find", 1e7},  {"resident", 1e7},      {"boxed-map", 2e6}, {"handoff", 1 << 23},
};

Words paper_names(void) {
  Words names = {0};
  for (size_t i = 0; i < PAPER_BENCHMARKS; i++)
    words_add(&names, paper_benchmarks[i].name);
  return names;
}

Words allocation_names(void) {
  Words names = {0};
  for (size_t i = 0; i < LENGTH_OF(allocation_benchmarks); i++)
    words_add(&names, allocation_benchmarks[i].name);
  return names;
}

const PaperBenchmark *paper_benchmark(const char *name) {
  for (size_t i = 0; i < PAPER_BENCHMARKS; i++)
    if (same_text(paper_benchmarks[i].name, name))
      return &paper_benchmarks[i];
  return NULL;
}

static const char *row_named(const char *name) {
  const char *newline = strstr(asset_paper_results, pool_format("\n%s\t", name));
  return newline ? newline + 1 : NULL;
}

static const char *next_field(const char *field) {
  field += strcspn(field, "\t\n");
  return *field == '\t' ? field + 1 : NULL;
}

double paper_figure(const char *benchmark, const char *column) {
  const char *heading = row_named("benchmark"), *cell = row_named(benchmark);
  for (; heading && cell; heading = next_field(heading), cell = next_field(cell))
    if (strcspn(heading, "\t\n") == strlen(column) && !strncmp(heading, column, strlen(column)))
      return isdigit((unsigned char)*cell) ? strtod(cell, NULL) : NAN;
  return NAN;
}

static bool was_iterated(const Case *c) {
  return member_number(c->example, "iterations") > 1;
}

static bool has_size(const Case *c, double least_vertices) {
  const PaperBenchmark *published = paper_benchmark(c->benchmark);
  if (!published || was_iterated(c) ||
      (published->grain && member_number(c->example, "grain") != published->grain))
    return false;
  if (published->size > 0)
    return member_number(c->example, "size") == published->size;
  return member_number(json_object_get(c->example, "graph"), "vertices") >= least_vertices;
}

bool has_paper_size(const Case *c) {
  return has_size(c, NEARLY_ORKUT);
}

bool has_full_size(const Case *c) {
  for (size_t i = 0; i < LENGTH_OF(allocation_benchmarks); i++)
    if (same_text(allocation_benchmarks[i].name, c->benchmark))
      return member_number(c->example, "size") == allocation_benchmarks[i].size &&
             !was_iterated(c) && !json_is_false(json_object_get(c->example, "full_size"));
  return has_size(c, QUARTER_OF_ORKUT);
}

const char *benchmarks_text(Cases cases) {
  size_t published = 0, allocation = 0;
  for (size_t i = 0; i < cases.count; i++) {
    published += case_is_main(cases.items[i]);
    allocation += case_is_allocation(cases.items[i]);
  }
  if (cases.count == 1)
    return cases.items[0]->name;
  if (published == cases.count)
    return published == PAPER_BENCHMARKS ? pool_format("the paper's %zu benchmarks", published)
                                         : pool_format("%zu of the paper's benchmarks", published);
  return counted(cases.count, allocation == cases.count ? "allocation benchmark" : "benchmark");
}

const char *paper_size_note(const Dataset *data) {
  Words others = {0};
  for (size_t i = 0; i < PAPER_BENCHMARKS; i++) {
    const Case *c = dataset_case(data, paper_benchmarks[i].name);
    if (c && c->example && !has_paper_size(c))
      words_add(&others, c->name);
  }
  return others.count
             ? pool_format("Not at the paper's size and grain: %s.", words_abridge(others, 6))
             : NULL;
}
