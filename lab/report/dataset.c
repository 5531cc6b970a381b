#include "dataset.h"

#include "merge.h"
#include "paper.h"
#include "pool.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool case_is_pure(const Case *c) {
  return !c->label && c->group == GROUP_PURE;
}
bool case_is_imperative(const Case *c) {
  return !c->label && c->group == GROUP_IMPERATIVE;
}
bool case_is_main(const Case *c) {
  return case_is_pure(c) || case_is_imperative(c);
}
bool case_is_program(const Case *c) {
  return !c->label && c->group != GROUP_MICRO;
}

static Case *find_case(const Dataset *data, const char *name) {
  for (size_t i = 0; i < data->case_count; i++)
    if (same_text(data->cases[i]->name, name))
      return data->cases[i];
  return NULL;
}

static Series *find_series(const Case *c, const char *system, int workers, bool span) {
  for (size_t i = 0; c && i < c->series_count; i++) {
    Series *series = c->series[i];
    if (series->workers == workers && series->span == span && same_text(series->system, system))
      return series;
  }
  return NULL;
}

const Case *dataset_case(const Dataset *data, const char *name) {
  return find_case(data, name);
}

const Series *case_series(const Case *c, const char *system, int workers) {
  return find_series(c, system, same_text(system, "seq") ? 1 : workers, false);
}

const Series *case_span_series(const Case *c, const char *system) {
  return find_series(c, system, 1, true);
}

Cases dataset_select(const Dataset *data, bool (*wanted)(const Case *)) {
  Cases cases = {0};
  for (size_t i = 0; i < data->case_count; i++)
    if (wanted(data->cases[i]))
      POOL_APPEND(cases.items, cases.count, data->cases[i]);
  return cases;
}

const char *series_title(const Series *series) {
  if (series->span)
    return pool_format("the span run of %s", series->system);
  if (same_text(series->system, "seq"))
    return series->system;
  return pool_format("%s on %s", series->system, counted((size_t)series->workers, "worker"));
}

static const char *member_difference(const json_t *a, const json_t *b, const char *key) {
  const json_t *x = json_object_get(a, key), *y = json_object_get(b, key);
  if (x == y || json_equal(x, y))
    return NULL;
  return pool_format("%s %s against %s", key, value_text(x), value_text(y));
}

const char *input_difference(const json_t *a, const json_t *b) {
  static const char *const settings[] = {"benchmark", "size", "grain", "seed", "source"};
  static const char *const shape[] = {"vertices", "edges", "generated"};
  const char *difference = NULL;
  for (size_t i = 0; !difference && i < LENGTH_OF(settings); i++)
    difference = member_difference(a, b, settings[i]);
  for (size_t i = 0; !difference && i < LENGTH_OF(shape); i++)
    difference =
        member_difference(json_object_get(a, "graph"), json_object_get(b, "graph"), shape[i]);
  return difference;
}

static Case *case_for(Dataset *data, const json_t *record) {
  static const char *const groups[] = {"pure", "imperative", "extra", "micro"};
  const char *benchmark = member_text(record, "benchmark");
  const char *name = member_text(record, "case") ?: benchmark;
  Case *c = find_case(data, name);
  if (!c) {
    const char *colon = strchr(name, ':');
    c = pool_alloc(sizeof *c);
    *c = (Case){.name = name, .benchmark = benchmark, .group = GROUP_EXTRA, .order = INFINITY};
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
  c->order = fmin(c->order, member_number(record, "order"));
  return c;
}

// Notes the record's system or variant, and returns the name that it goes by.
static const char *system_for(Dataset *data, const json_t *record) {
  const char *system = member_text(record, "system"), *name = member_text(record, "variant");
  if (!name) {
    words_intern(&data->systems, system);
    return system;
  }
  size_t i = 0;
  while (i < data->variant_count && !same_text(data->variants[i].name, name))
    i++;
  if (i == data->variant_count)
    POOL_APPEND(data->variants, data->variant_count, (Variant){name, system, NULL});
  if (!data->variants[i].policies)
    data->variants[i].policies = member_text(record, "policies");
  return name;
}

static Series *series_for(Dataset *data, Case *c, const json_t *record) {
  Series key = {.system = system_for(data, record),
                .workers = (int)member_number(record, "workers"),
                .span = same_text(member_text(record, "mode"), "span")};
  Series *series = find_series(c, key.system, key.workers, key.span);
  if (!series) {
    series = memcpy(pool_alloc(sizeof key), &key, sizeof key);
    POOL_APPEND(c->series, c->series_count, series);
  }
  return series;
}

static bool add_record(Dataset *data, const RunFolder *folder, const json_t *record) {
  Case *c = case_for(data, record);
  Series *series = series_for(data, c, record);
  series->oversubscribed |= json_is_true(json_object_get(record, "oversubscribed")) ||
                            series->workers > member_number(record, "cores");
  if (!same_text(member_text(record, "status"), "ok")) {
    POOL_APPEND(series->failures.items, series->failures.count, record);
    return true;
  }
  const char *difference = c->example ? input_difference(record, c->example) : NULL;
  if (!difference && series->runs.count)
    difference = member_difference(record, series->runs.items[0], "policies");
  if (difference)
    return refuse("%s/runs.jsonl:%s: %s was run with other settings than before (%s); report "
                  "the runs separately",
                  folder->path, member_text(record, "line"), c->name, difference);
  c->example = c->example ?: record;
  POOL_APPEND(series->runs.items, series->runs.count, record);
  return true;
}

static const char *find_dispute(const Case *c) {
  Words checksums = {0}, *systems = NULL;
  size_t count = 0;
  for (size_t s = 0; s < c->series_count; s++)
    for (size_t r = 0; r < c->series[s]->runs.count; r++) {
      const char *checksum = member_text(c->series[s]->runs.items[r], "checksum");
      size_t index = words_intern(&checksums, checksum ?: "no checksum");
      if (index >= count)
        POOL_APPEND(systems, count, (Words){0});
      words_intern(&systems[index], c->series[s]->system);
    }
  if (count < 2)
    return NULL;
  Words sides = {0};
  for (size_t i = 0; i < count; i++)
    words_add(&sides, pool_format("%s from %s", checksums.items[i], words_join(systems[i], "/")));
  return words_abridge(sides, 4);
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

size_t system_rank(const char *system) {
  static const char *const order[KNOWN_SYSTEMS] = {"seq", "stw",      "dlg",      "hh-paper",
                                                   "hh",  "jemalloc", "mimalloc", "boehm"};
  size_t rank = 0;
  while (rank < KNOWN_SYSTEMS && !same_text(order[rank], system))
    rank++;
  return rank;
}

static int compare_systems(const void *a, const void *b) {
  const char *x = *(const char *const *)a, *y = *(const char *const *)b;
  int by_rank = (int)system_rank(x) - (int)system_rank(y);
  return by_rank ? by_rank : strcmp(x, y);
}

static int compare_series(const void *a, const void *b) {
  const Series *x = *(Series *const *)a, *y = *(Series *const *)b;
  int by_system = compare_systems(&x->system, &y->system);
  if (by_system)
    return by_system;
  return x->span != y->span ? x->span - y->span : x->workers - y->workers;
}

static void note_worker_count(Dataset *data, int workers) {
  size_t at = 0;
  while (at < data->worker_count_count && data->worker_counts[at] < workers)
    at++;
  if (at < data->worker_count_count && data->worker_counts[at] == workers)
    return;
  POOL_APPEND(data->worker_counts, data->worker_count_count, workers);
  int *counts = data->worker_counts;
  memmove(&counts[at + 1], &counts[at], (data->worker_count_count - 1 - at) * sizeof *counts);
  counts[at] = workers;
}

static bool ran_with(const Case *c, int workers, bool within_cores) {
  for (size_t i = 0; i < c->series_count; i++)
    if (c->series[i]->workers == workers && !(within_cores && c->series[i]->oversubscribed))
      return true;
  return false;
}

static bool any_case(const Case *c) {
  return c != NULL;
}

// The most workers that at least half of the benchmarks ran with.
static int common_workers(const Dataset *data, bool within_cores) {
  Cases cases = dataset_select(data, case_is_program);
  if (cases.count == 0)
    cases = dataset_select(data, any_case);
  for (size_t w = data->worker_count_count; w-- > 0;) {
    size_t ran = 0;
    for (size_t i = 0; i < cases.count; i++)
      ran += ran_with(cases.items[i], data->worker_counts[w], within_cores);
    if (2 * ran >= cases.count)
      return data->worker_counts[w];
  }
  return 1;
}

// A wait falls on some strand whole, so it matters to a span much sooner than to a time, unless
// rehearsals have shown that strand's real length.
static bool was_preempted(const Series *series, const json_t *record) {
  static const double tolerated_share = 0.05, tolerated_seconds = 1e-3;
  const json_t *span = json_object_get(record, "span");
  bool is_lone_span = series->span && !(member_number(span, "rehearsals") > 0);
  double measured = is_lone_span ? member_number(span, "span_s")
                                 : series->workers * member_number(record, "time_s");
  return member_number(record, "preempted_s") > fmax(tolerated_share * measured, tolerated_seconds);
}

// Workers that outnumber the cores preempt each other, and have a mark of their own.
static bool is_contended(const Series *series) {
  size_t preempted = 0;
  for (size_t i = 0; i < series->runs.count; i++)
    preempted += was_preempted(series, series->runs.items[i]);
  return !series->oversubscribed && preempted && 2 * preempted >= series->runs.count;
}

static void arrange(Dataset *data) {
  qsort(data->cases, data->case_count, sizeof *data->cases, compare_cases);
  if (data->systems.count)
    qsort(data->systems.items, data->systems.count, sizeof(char *), compare_systems);
  Words disputed = {0};
  size_t failures = 0, contended = 0;
  for (size_t i = 0; i < data->case_count; i++) {
    Case *c = data->cases[i];
    qsort(c->series, c->series_count, sizeof *c->series, compare_series);
    for (size_t s = 0; s < c->series_count; s++) {
      note_worker_count(data, c->series[s]->workers);
      failures += c->series[s]->failures.count;
      c->series[s]->contended = is_contended(c->series[s]);
      contended += c->series[s]->contended && !c->series[s]->span;
    }
    c->dispute = find_dispute(c);
    if (c->dispute)
      words_add(&disputed, c->name);
  }
  if (disputed.count)
    words_add(&data->warnings, pool_format("Checksums disagree on %s: some answer is wrong.",
                                           words_abridge(disputed, 8)));
  if (failures)
    words_add(&data->warnings, pool_format("%s failed or did not start; no figure includes them.",
                                           counted(failures, "run")));
  if (contended)
    words_add(&data->warnings,
              pool_format("Other processes took the workers' cores and inflated %s, marked ~.",
                          counted(contended, "time")));
  data->workers = common_workers(data, true);
  if (data->workers == 1)
    data->workers = common_workers(data, false);
}

bool dataset_load(Dataset *data, Words paths, bool allow_unlike) {
  *data = (Dataset){0};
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
  return true;
}

void dataset_close(Dataset *data) {
  for (size_t i = 0; i < data->folder_count; i++)
    folder_close(&data->folders[i]);
}
