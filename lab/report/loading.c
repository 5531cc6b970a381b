// Groups records into cases and series, and refuses those that are unlike their fellows.
#include "dataset.h"

#include "merge.h"
#include "paper.h"
#include "pool.h"
#include "support/identity.h"
#include "trust.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static Case *case_for(Dataset *data, const json_t *record) {
  static const char *const groups[] = {"pure", "imperative", "allocation", "extra", "micro"};
  const char *benchmark = member_text(record, "benchmark");
  const char *name = member_text(record, "case") ?: benchmark;
  Case *c = (Case *)dataset_case(data, name);
  if (!c) {
    const char *colon = strchr(name, ':');
    c = pool_alloc(sizeof *c);
    *c = (Case){.data = data,
                .name = name,
                .benchmark = benchmark,
                .group = GROUP_EXTRA,
                .order = INFINITY};
    if (!same_text(name, benchmark))
      c->label = colon ? colon + 1 : name;
    // The record of a run that crashed need not say where its benchmark belongs.
    const PaperBenchmark *published = paper_benchmark(benchmark);
    if (published)
      c->group = published->pure ? GROUP_PURE : GROUP_IMPERATIVE;
    POOL_APPEND(data->cases, data->case_count, c);
  }
  const char *group = member_text(record, "group");
  for (size_t i = 0; i < LENGTH_OF(groups); i++)
    if (same_text(group, groups[i]))
      c->group = (CaseGroup)i;
  // Version 0.1.0 recorded binary-trees, hash-set and churn as "extra".
  if (c->group == GROUP_EXTRA && words_contain(allocation_names(), benchmark))
    c->group = GROUP_ALLOCATION;
  c->order = fmin(c->order, member_number(record, "order"));
  return c;
}

static void note_system(Dataset *data, const json_t *record) {
  const char *system = member_text(record, "system"), *name = member_text(record, "variant");
  if (!name) {
    words_intern(&data->systems, system);
    return;
  }
  size_t i = 0;
  while (i < data->variant_count && !same_text(data->variants[i].name, name))
    i++;
  if (i == data->variant_count)
    POOL_APPEND(data->variants, data->variant_count, (Variant){name, system, NULL});
  if (!data->variants[i].policies)
    data->variants[i].policies = member_text(record, "policies");
}

static Series *series_for(Case *c, SeriesKey key) {
  Series *series = (Series *)case_find(c, key);
  if (!series) {
    series = pool_alloc(sizeof *series);
    series->key = key;
    POOL_APPEND(c->series, c->series_count, series);
  }
  return series;
}

// How the record differs from the earlier ones in `scope`, or NULL.
static const char *difference_within(Dataset *data, const char *scope, const json_t *record,
                                     unsigned parts) {
  json_t *known = json_object_get(data->identities, scope);
  if (!known) {
    known = json_object();
    json_object_set_new_nocheck(data->identities, scope, known);
  }
  struct words differences = identity_differences(record, known, parts);
  identity_learn(known, record, parts);
  return differences.count ? lab_join(differences, ", ") : NULL;
}

// Each part of a record's identity must be the same in all records that can meet in one figure.
// A ratio may divide one system by another, or one worker count by another.
static const char *find_difference(Dataset *data, const Case *c, SeriesKey key,
                                   const json_t *record) {
  const char *of_kind = pool_format("%s\n%d", c->name, key.kind);
  const char *of_system = pool_format("%s\n%s", of_kind, key.system);
  const char *of_series =
      pool_format("%s\n%d %g %g", of_system, key.workers, key.heap_factor, key.cost_scale);
  bool own_limit = key.kind == RUN_SWEEP || key.kind == RUN_MINHEAP;
  const char *difference = difference_within(data, c->name, record, IDENTITY_INPUT);
  if (!difference && member_text(record, "variant")) {
    // A variant has one meaning in all cases, though a case may add a heap limit.
    json_t *meaning = json_pack("{sO sO}", "system", json_object_get(record, "system"), "policies",
                                json_object_get(record, "policies") ?: json_null());
    difference =
        difference_within(data, pool_format("\nvariant %s", key.system), meaning, IDENTITY_SYSTEM);
    json_decref(meaning);
  }
  if (!difference)
    difference = difference_within(data, of_kind, record, IDENTITY_METHOD);
  if (!difference && !own_limit)
    difference = difference_within(data, of_system, record, IDENTITY_SYSTEM);
  return difference
             ?: difference_within(data, of_series, record, IDENTITY_SYSTEM | IDENTITY_PROCESS);
}

static bool add_record(Dataset *data, const RunFolder *folder, const json_t *record) {
  Case *c = case_for(data, record);
  SeriesKey key = series_key_of(record);
  const char *difference = find_difference(data, c, key, record);
  if (difference)
    return refuse("%s/runs.jsonl:%s: %s (%s) was run with other settings than before: %s; report "
                  "the runs separately, or see `hhlab compare`",
                  folder->path, member_text(record, "line"), c->name, series_title(key),
                  difference);
  note_system(data, record);
  Series *series = series_for(c, key);
  series->oversubscribed |=
      key.kind != RUN_SIMULATED && (json_is_true(json_object_get(record, "oversubscribed")) ||
                                    key.workers > member_number(record, "cores"));
  if (!same_text(member_text(record, "status"), "ok")) {
    POOL_APPEND(series->failures.items, series->failures.count, record);
    return true;
  }
  if (!c->example || (key.kind == RUN_TIMED && series_key_of(c->example).kind != RUN_TIMED))
    c->example = record;
  POOL_APPEND(series->runs.items, series->runs.count, record);
  return true;
}

static int compare_cases(const void *a, const void *b) {
  const Case *x = *(Case *const *)a, *y = *(Case *const *)b;
  if (!x->label != !y->label)
    return x->label ? 1 : -1;
  if (x->group != y->group)
    return x->group < y->group ? -1 : 1;
  if (x->order != y->order)
    return x->order < y->order ? -1 : 1;
  return strcmp(x->name, y->name);
}

static int compare_systems(const void *a, const void *b) {
  const char *x = *(const char *const *)a, *y = *(const char *const *)b;
  int by_rank = (int)system_rank(x) - (int)system_rank(y);
  return by_rank ? by_rank : strcmp(x, y);
}

static int compare_series(const void *a, const void *b) {
  SeriesKey x = (*(Series *const *)a)->key, y = (*(Series *const *)b)->key;
  int by_system = compare_systems(&x.system, &y.system);
  if (by_system)
    return by_system;
  if (x.kind != y.kind)
    return x.kind < y.kind ? -1 : 1;
  if (x.workers != y.workers)
    return x.workers - y.workers;
  // A series has at most one of the two.
  double later = (x.heap_factor + x.cost_scale) - (y.heap_factor + y.cost_scale);
  return (later > 0) - (later < 0);
}

static void note_worker_count(WorkerCounts *counts, int workers) {
  size_t at = 0;
  while (at < counts->count && counts->items[at] < workers)
    at++;
  if (at < counts->count && counts->items[at] == workers)
    return;
  POOL_APPEND(counts->items, counts->count, workers);
  memmove(&counts->items[at + 1], &counts->items[at], (counts->count - 1 - at) * sizeof workers);
  counts->items[at] = workers;
}

static bool was_timed_with(const Case *c, int workers, bool within_cores) {
  for (size_t i = 0; i < c->series_count; i++) {
    const Series *series = c->series[i];
    if (series->key.kind == RUN_TIMED && series->key.workers == workers &&
        !(within_cores && series->oversubscribed))
      return true;
  }
  return false;
}

// The most workers that at least half of the benchmarks ran with.
static int common_workers(const Dataset *data, bool within_cores) {
  Cases cases = dataset_select(data, case_is_program);
  if (cases.count == 0)
    cases = dataset_cases(data);
  for (size_t w = data->timed.count; w-- > 0;) {
    size_t ran = 0;
    for (size_t i = 0; i < cases.count; i++)
      ran += was_timed_with(cases.items[i], data->timed.items[w], within_cores);
    if (2 * ran >= cases.count)
      return data->timed.items[w];
  }
  return 1;
}

static bool is_before_the_families(const Dataset *data) {
  bool released = true;
  for (size_t f = 0; f < data->folder_count; f++)
    released &= data->folders[f].released;
  return released && !words_contain(data->systems, "seq-paper") &&
         !words_contain(data->systems, "stw-paper");
}

static void arrange(Dataset *data) {
  qsort(data->cases, data->case_count, sizeof *data->cases, compare_cases);
  if (data->systems.count)
    qsort(data->systems.items, data->systems.count, sizeof(char *), compare_systems);
  for (size_t i = 0; i < data->case_count; i++) {
    Case *c = data->cases[i];
    qsort(c->series, c->series_count, sizeof *c->series, compare_series);
    for (size_t s = 0; s < c->series_count; s++) {
      SeriesKey key = c->series[s]->key;
      if (key.kind == RUN_TIMED || key.kind == RUN_SIMULATED)
        note_worker_count(key.kind == RUN_TIMED ? &data->timed : &data->simulated, key.workers);
    }
  }
  data->one_family = is_before_the_families(data);
  data->workers = common_workers(data, true);
  if (data->workers == 1)
    data->workers = common_workers(data, false);
}

bool dataset_load(Dataset *data, Words paths, bool allow_unlike) {
  *data = (Dataset){.identities = json_object()};
  if (!merge_folders(data, paths, allow_unlike))
    return false;
  for (size_t f = 0; f < data->folder_count; f++) {
    const RunFolder *folder = &data->folders[f];
    for (size_t r = 0; r < json_array_size(folder->records); r++)
      if (!add_record(data, folder, json_array_get(folder->records, r)))
        return false;
  }
  if (data->case_count == 0)
    return refuse("%s/runs.jsonl holds no records", data->folders[0].path);
  arrange(data);
  assess_trust(data);
  return true;
}

void dataset_close(Dataset *data) {
  for (size_t i = 0; i < data->folder_count; i++)
    folder_close(&data->folders[i]);
  json_decref(data->identities);
}
