#include "paper.h"

#include "assets.h"
#include "pool.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { QUARTER_OF_ORKUT = 768000 };

const PaperBenchmark paper_benchmarks[PAPER_BENCHMARKS] = {
    {"fib", true, 42},        {"tabulate", true, 1e8},      {"map", true, 1e8},
    {"reduce", true, 1e8},    {"filter", true, 1e8},        {"msort-pure", true, 1e7},
    {"dmm", true, 600},       {"smvm", true, 20000},        {"strassen", true, 1024},
    {"raytracer", true, 600}, {"msort", false, 1e7},        {"dedup", false, 1e7},
    {"tourney", false, 1e8},  {"reachability", false, 0},   {"usp", false, 0},
    {"usp-tree", false, 0},   {"multi-usp-tree", false, 0},
};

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

bool has_paper_size(const Case *c) {
  const PaperBenchmark *published = paper_benchmark(c->benchmark);
  if (!published)
    return false;
  if (published->size > 0)
    return member_number(c->example, "size") == published->size;
  return member_number(json_object_get(c->example, "graph"), "vertices") >= QUARTER_OF_ORKUT;
}

const char *paper_size_note(const Dataset *data) {
  Words others = {0};
  for (size_t i = 0; i < PAPER_BENCHMARKS; i++) {
    const Case *c = dataset_case(data, paper_benchmarks[i].name);
    if (c && c->example && !has_paper_size(c))
      words_add(&others, c->name);
  }
  return others.count ? pool_format("Not at the paper's size: %s.", words_join(others, ", "))
                      : NULL;
}
