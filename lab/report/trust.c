#include "trust.h"

#include "figure.h"
#include "pool.h"

#include <math.h>

// Stacks, libraries and the start of each worker's heap are in small pages on every system. The
// allowances keep those from deciding a comparison.
#define LEAST_JUDGED_BYTES 64e6
#define BYTES_FOR_EACH_WORKER 8e6
#define LEAST_EXTRA_FAULTS 10000
#define FAULTS_FOR_EACH_WORKER 1000
#define HUGE_SHARE_GAP (1.0 / 3)
#define FAULT_RATIO 4

static const char *find_dispute(const Case *c) {
  Words checksums = {0}, *systems = NULL;
  size_t count = 0;
  for (size_t s = 0; s < c->series_count; s++)
    for (size_t r = 0; r < c->series[s]->runs.count; r++) {
      const char *checksum = member_text(c->series[s]->runs.items[r], "checksum");
      RunKind kind = c->series[s]->key.kind;
      if (!checksum && (kind == RUN_MINHEAP || kind == RUN_LIVE))
        continue;
      size_t index = words_intern(&checksums, checksum ?: "no checksum");
      if (index >= count)
        POOL_APPEND(systems, count, (Words){0});
      words_intern(&systems[index], c->series[s]->key.system);
    }
  if (count < 2)
    return NULL;
  Words sides = {0};
  for (size_t i = 0; i < count; i++)
    words_add(&sides, pool_format("%s from %s", checksums.items[i], words_join(systems[i], "/")));
  return words_abridge(sides, 4);
}

// A wait falls on some strand whole, so it matters to a span much sooner than to a time, unless
// rehearsals have shown that strand's real length.
static bool was_preempted(const Series *series, const json_t *record) {
  static const double tolerated_share = 0.05, tolerated_seconds = 1e-3;
  const json_t *span = json_object_get(record, "span");
  bool is_lone_span = series->key.kind == RUN_SPAN && !(member_number(span, "rehearsals") > 0);
  double measured = is_lone_span ? member_number(span, "span_s")
                                 : series->key.workers * member_number(record, "time_s");
  return member_number(record, "preempted_s") > fmax(tolerated_share * measured, tolerated_seconds);
}

// Workers that outnumber the cores preempt each other, and have a mark of their own.
static bool is_contended(const Series *series) {
  size_t preempted = 0;
  for (size_t i = 0; i < series->runs.count; i++)
    preempted += was_preempted(series, series->runs.items[i]);
  return !series->oversubscribed && preempted && 2 * preempted >= series->runs.count;
}

static double median_of(const Series *series, const char *key) {
  return estimate_median(series_sample(series, NULL, key)).value;
}

typedef struct {
  double anonymous_bytes, huge_share, faults, faults_per_byte;
} Pages;

static Pages pages_of(const Series *series) {
  double anonymous = median_of(series, "anonymous_bytes"),
         faults = median_of(series, "page_faults");
  return (Pages){anonymous, median_of(series, "huge_page_bytes") / anonymous, faults,
                 faults / median_of(series, "max_rss_bytes")};
}

// A system that merely uses more memory takes more faults too, but not more for each byte.
static bool faults_far_more(Pages a, Pages b, double allowance) {
  return a.faults > FAULT_RATIO * b.faults + allowance &&
         a.faults_per_byte > FAULT_RATIO * b.faults_per_byte;
}

// The shares describe the end of the timed region. The faults also see memory that came and went.
static const char *compare_pages(const Series *series, const Series *reference) {
  Pages own = pages_of(series), other = pages_of(reference);
  double least_bytes = LEAST_JUDGED_BYTES + BYTES_FOR_EACH_WORKER * series->key.workers;
  double allowance = LEAST_EXTRA_FAULTS + (double)FAULTS_FOR_EACH_WORKER * series->key.workers;
  if (own.anonymous_bytes >= least_bytes && other.anonymous_bytes >= least_bytes &&
      fabs(own.huge_share - other.huge_share) > HUGE_SHARE_GAP)
    return pool_format("%.0f%% of its memory was in huge pages, against %.0f%% for %s",
                       100 * own.huge_share, 100 * other.huge_share, reference->key.system);
  bool all_small_pages = own.huge_share == 0 && other.huge_share == 0;
  if (!all_small_pages &&
      (faults_far_more(own, other, allowance) || faults_far_more(other, own, allowance)))
    return pool_format("it took %.0f page faults, against %.0f for %s", own.faults, other.faults,
                       reference->key.system);
  return NULL;
}

static const char *find_other_pages(const Case *c, const Series *series) {
  for (size_t i = 0; i < series->runs.count; i++)
    if (member_text(series->runs.items[i], "page_note"))
      return member_text(series->runs.items[i], "page_note");
  SeriesKey key = series->key;
  key.system = dataset_relative(c->data, key.system, "hh");
  const Series *reference = case_find(c, key);
  return reference && reference != series ? compare_pages(series, reference) : NULL;
}

static void assess_series(const Case *c, Series *series) {
  RunKind kind = series->key.kind;
  bool timed = kind == RUN_TIMED || kind == RUN_SWEEP;
  series->contended = (timed || kind == RUN_SPAN) && is_contended(series);
  // A microbenchmark's figures are its own metrics, and not its time.
  series->too_short = timed && !same_text(c->benchmark, "operations") &&
                      median_of(series, "time_s") < SHORTEST_TRUSTED_SECONDS;
  series->other_pages = timed ? find_other_pages(c, series) : NULL;
}

void assess_trust(Dataset *data) {
  Words disputed = {0};
  size_t failures = 0, contended = 0;
  for (size_t i = 0; i < data->case_count; i++) {
    Case *c = data->cases[i];
    for (size_t s = 0; s < c->series_count; s++) {
      Series *series = c->series[s];
      assess_series(c, series);
      contended += series->contended && series->key.kind != RUN_SPAN;
      for (size_t f = 0; f < series->failures.count; f++)
        failures += !is_gap_in_sweep(series->failures.items[f]);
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
              pool_format("Other processes took the workers' cores and slowed %s, marked ~.",
                          counted(contended, "measurement")));
}
