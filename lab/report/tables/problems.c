// Failed, skipped and missing runs, and checksums that disagree.
#include "tables.h"

#include "../merge.h"
#include "../pool.h"

#include <limits.h>

#define WHOLE_RUN "(the run)"

typedef struct {
  const char *benchmark, *text;
  Words series;
} Problem;

typedef struct {
  Problem *items;
  size_t count;
} Problems;

static size_t recorded(const Series *series) {
  return series ? series->runs.count + series->failures.count : 0;
}

// `where` may be NULL.
static void add_problem(Problems *problems, const char *benchmark, const char *problem,
                        const char *where) {
  size_t i = 0;
  while (i < problems->count && !(same_text(problems->items[i].benchmark, benchmark) &&
                                  same_text(problems->items[i].text, problem)))
    i++;
  if (i == problems->count)
    POOL_APPEND(problems->items, problems->count,
                (Problem){.benchmark = benchmark, .text = problem});
  if (where)
    words_add(&problems->items[i].series, where);
}

static const char *runs_text(size_t count, SeriesKey key) {
  return counted(count, key.kind == RUN_SPAN ? "span run" : "run");
}

static void add_failures(Problems *problems, const Case *c) {
  for (size_t s = 0; s < c->series_count; s++) {
    const Series *series = c->series[s];
    size_t failures = 0;
    for (size_t f = 0; f < series->failures.count; f++)
      failures += !is_gap_in_sweep(series->failures.items[f]);
    if (failures)
      add_problem(problems, c->name,
                  pool_format("%zu of %s: %s", failures, runs_text(recorded(series), series->key),
                              series_failure(series)),
                  series_title(series->key));
  }
  if (c->dispute)
    add_problem(problems, c->name, pool_format("checksums disagree: %s", c->dispute), NULL);
}

static void add_missing(Problems *problems, const char *benchmark, SeriesKey key, size_t found,
                        size_t planned) {
  if (found < planned)
    add_problem(problems, benchmark,
                pool_format("missing: %zu of %s", planned - found, runs_text(planned, key)),
                series_title(key));
}

// Where no plan is recorded, a case's timed series are held against the longest of them.
static void add_shorter_series(Problems *problems, const Case *c) {
  size_t most = 0;
  for (size_t s = 0; s < c->series_count; s++)
    if (c->series[s]->key.kind == RUN_TIMED && recorded(c->series[s]) > most)
      most = recorded(c->series[s]);
  for (size_t s = 0; s < c->series_count; s++)
    if (c->series[s]->key.kind == RUN_TIMED)
      add_missing(problems, c->name, c->series[s]->key, recorded(c->series[s]), most);
}

static bool has_shard(const Dataset *data, double shard) {
  for (size_t i = 0; i < data->folder_count; i++)
    if ((double)data->folders[i].shard == shard)
      return true;
  return !(shard >= 1);
}

// Every shard records the whole plan, so one plan covers them all.
static void add_unfinished_plan(Problems *problems, const Dataset *data, const json_t *plan) {
  for (size_t i = 0; i < json_array_size(plan); i++) {
    const json_t *entry = json_array_get(plan, i);
    double workers = member_number(entry, "workers"), runs = member_number(entry, "runs");
    const char *name = member_text(entry, "case");
    if (!(workers >= 1 && workers <= INT_MAX && runs >= 1 && runs <= INT_MAX) || !name ||
        !member_text(entry, "system"))
      continue;
    SeriesKey key = series_key_of(entry);
    if (has_shard(data, member_number(entry, "shard")))
      add_missing(problems, name, key, recorded(case_find(dataset_case(data, name), key)),
                  (size_t)runs);
    else
      add_problem(problems, name,
                  pool_format("missing with shard %s/%zu", member_text(entry, "shard"),
                              data->folders[0].shard_count),
                  NULL);
  }
}

static void add_missing_folders(Problems *problems, const Dataset *data) {
  Words shards = missing_shards(data);
  for (size_t i = 0; i < shards.count; i++)
    add_problem(problems, WHOLE_RUN, pool_format("missing: shard %s", shards.items[i]), NULL);
  for (size_t i = 0; i < data->folder_count; i++) {
    const RunFolder *folder = &data->folders[i];
    size_t lacking = unrecorded_runs(folder);
    if (lacking)
      add_problem(problems, WHOLE_RUN,
                  pool_format("missing: %zu of %zu planned runs", lacking,
                              lacking + json_array_size(folder->records)),
                  printable(folder->path));
  }
}

Table *problems_table(const Dataset *data) {
  Problems problems = {0};
  add_missing_folders(&problems, data);
  for (size_t i = 0; i < data->case_count; i++) {
    add_failures(&problems, data->cases[i]);
    if (!json_object_get(data->folders[0].machine, "plan"))
      add_shorter_series(&problems, data->cases[i]);
  }
  for (size_t i = 0; i < (data->folders[0].shard ? 1 : data->folder_count); i++)
    add_unfinished_plan(&problems, data, json_object_get(data->folders[i].machine, "plan"));

  static const Heading headings[] = {
      {.name = "benchmark"}, {.name = "problem", .wrap = 44}, {.name = "in each of", .wrap = 48}};
  Table *table = table_new("Failed, missing and disputed runs", headings, LENGTH_OF(headings), 1);
  for (size_t i = 0; i < problems.count; i++) {
    Problem problem = problems.items[i];
    table_add_row(table, (Row){0});
    row_put_text(table, problem.benchmark, TONE_PLAIN);
    row_put_text(table, problem.text, TONE_PLAIN);
    row_put_text(table, words_abridge(problem.series, 11), TONE_PLAIN);
  }
  return finish_table(table, data, dataset_cases(data),
                      "A reason is that of the first failure; runs.jsonl has them all.");
}
