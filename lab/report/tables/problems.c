// Failed, skipped and missing runs, and checksums that disagree.
#include "tables.h"

#include "../pool.h"
#include "grid.h"

#include <limits.h>

typedef struct {
  const char *benchmark, *text;
  Words series;
} Problem;

typedef struct {
  Problem *items;
  size_t count;
} Problems;

static size_t recorded(const Series *series) {
  return series->runs.count + series->failures.count;
}

static void add_problem(Problems *problems, const Case *c, const Series *series,
                        const char *problem) {
  size_t i = 0;
  while (i < problems->count && !(same_text(problems->items[i].benchmark, c->name) &&
                                  same_text(problems->items[i].text, problem)))
    i++;
  if (i == problems->count)
    POOL_APPEND(problems->items, problems->count, (Problem){.benchmark = c->name, .text = problem});
  if (series)
    words_add(&problems->items[i].series, series_title(series));
}

static void add_failures(Problems *problems, const Case *c) {
  for (size_t s = 0; s < c->series_count; s++) {
    const Series *series = c->series[s];
    if (series->failures.count)
      add_problem(problems, c, series,
                  pool_format("%zu of %s: %s", series->failures.count,
                              counted(recorded(series), series->span ? "span run" : "run"),
                              series_failure(series)));
  }
  if (c->dispute)
    add_problem(problems, c, NULL, pool_format("checksums disagree: %s", c->dispute));
}

static void add_missing(Problems *problems, const Case *c, const Series *series, size_t planned) {
  if (recorded(series) < planned)
    add_problem(problems, c, series,
                pool_format("missing: %zu of %s", planned - recorded(series),
                            counted(planned, series->span ? "span run" : "run")));
}

// Where no plan is recorded, a case's series are held against the longest of them.
static void add_shorter_series(Problems *problems, const Case *c) {
  size_t most = 0;
  for (size_t s = 0; s < c->series_count; s++)
    most = recorded(c->series[s]) > most ? recorded(c->series[s]) : most;
  for (size_t s = 0; s < c->series_count; s++)
    if (!c->series[s]->span)
      add_missing(problems, c, c->series[s], most);
}

static void add_unfinished_plan(Problems *problems, const Dataset *data, const json_t *plan) {
  for (size_t i = 0; i < json_array_size(plan); i++) {
    const json_t *entry = json_array_get(plan, i);
    double workers = member_number(entry, "workers"), runs = member_number(entry, "runs");
    if (!(workers >= 1 && workers <= INT_MAX && runs >= 1 && runs <= INT_MAX))
      continue;
    Case planned = {.name = value_text(json_object_get(entry, "case"))};
    Series absent = {.system = value_text(json_object_get(entry, "system")),
                     .workers = (int)workers,
                     .span = json_is_true(json_object_get(entry, "span"))};
    const Case *c = dataset_case(data, planned.name);
    const Series *series = absent.span ? case_span_series(c, absent.system)
                                       : case_series(c, absent.system, absent.workers);
    add_missing(problems, &planned, series ?: &absent, (size_t)runs);
  }
}

Table *problems_table(const Dataset *data) {
  Problems problems = {0};
  for (size_t i = 0; i < data->case_count; i++) {
    add_failures(&problems, data->cases[i]);
    if (!json_object_get(data->folders[0].machine, "plan"))
      add_shorter_series(&problems, data->cases[i]);
  }
  for (size_t i = 0; i < data->folder_count; i++)
    add_unfinished_plan(&problems, data, json_object_get(data->folders[i].machine, "plan"));

  static const Heading headings[] = {
      {.name = "benchmark"}, {.name = "problem", .wrap = 44}, {.name = "in each of", .wrap = 48}};
  Table *table = table_new("Failed, missing and disputed runs", headings, LENGTH_OF(headings), 1);
  for (size_t i = 0; i < problems.count; i++) {
    Problem problem = problems.items[i];
    table_add_row(table, (Row){0});
    row_put_text(table, problem.benchmark, TONE_PLAIN);
    row_put_text(table, problem.text, TONE_PLAIN);
    row_put_text(table, words_join(problem.series, ", "), TONE_PLAIN);
  }
  return finish_table(table, data, all_cases(data),
                      "A reason is that of the first failure; runs.jsonl has them all.");
}
