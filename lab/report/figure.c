#include "figure.h"

#include "pool.h"

#include <math.h>
#include <string.h>

enum { REASON_COLUMNS = 160 };

Figure figure_of(double value) {
  return (Figure){.value = value};
}
Figure figure_missing(const char *reason) {
  return (Figure){.value = NAN, .reason = reason};
}
bool figure_known(Figure figure) {
  return isfinite(figure.value);
}

bool figure_sound(Figure figure) {
  return figure_known(figure) &&
         !(figure.marks & (MARK_FAILURES | MARK_OVERSUBSCRIBED | MARK_DISPUTED));
}

const char *figure_doubt(Figure figure) {
  if (figure.culprit)
    return pool_format("%s: %s", figure.culprit, figure.reason);
  if (!figure_known(figure))
    return figure.reason ?: "not recorded";
  if (figure.marks & MARK_DISPUTED)
    return "checksums disagree";
  return figure.marks & MARK_FAILURES ? "some repetitions failed" : "more workers than cores";
}

Figure figure_ratio(Figure numerator, Figure denominator) {
  if (!figure_known(numerator))
    return numerator;
  if (!figure_known(denominator))
    return denominator;
  if (denominator.value == 0)
    return figure_missing("the figure to divide by is 0");
  Figure ratio = {.value = numerator.value / denominator.value,
                  .marks = numerator.marks | denominator.marks,
                  .systems = numerator.systems | denominator.systems,
                  .above = numerator.above,
                  .below = denominator.above};
  // A ratio of ratios has no interval, which a sample of one value expresses.
  if (numerator.below.count || denominator.below.count) {
    ratio.above = ratio.below = (Sample){0};
    sample_add(&ratio.above, ratio.value);
  }
  return ratio;
}

Estimate figure_interval(Figure figure) {
  Estimate interval = {figure.value, figure.value, figure.value, 1};
  if (figure.above.count && figure.below.count) {
    interval = estimate_ratio(figure.above, figure.below);
  } else if (figure.above.count) {
    interval = estimate_median(figure.above);
  } else if (figure.below.count) {
    Estimate below = estimate_median(figure.below);
    interval = (Estimate){1 / below.value, 1 / below.high, 1 / below.low, below.confidence};
  }
  double constant = interval.value > 0 ? figure.value / interval.value : 1;
  return (Estimate){figure.value, constant * interval.low, constant * interval.high,
                    interval.confidence};
}

static const json_t *inner_object(const json_t *record, const char *path) {
  const char *dot = path ? strchr(path, '.') : NULL;
  if (!dot)
    return path ? json_object_get(record, path) : record;
  return inner_object(json_object_get(record, pool_format("%.*s", (int)(dot - path), path)),
                      dot + 1);
}

Sample series_sample(const Series *series, const char *object, const char *key) {
  Sample sample = {0};
  for (size_t i = 0; series && i < series->runs.count; i++) {
    double value = member_number(inner_object(series->runs.items[i], object), key);
    if (!isnan(value))
      sample_add(&sample, value);
  }
  return sample;
}

bool series_broke(const Series *series) {
  for (size_t i = 0; i < series->failures.count; i++)
    if (!same_text(member_text(series->failures.items[i], "status"), "skipped"))
      return true;
  return false;
}

const char *series_failure(const Series *series) {
  const json_t *record = NULL;
  for (size_t i = 0; !record && i < series->failures.count; i++)
    if (!is_gap_in_sweep(series->failures.items[i]))
      record = series->failures.items[i];
  if (!record)
    return "out of memory under this limit";
  const char *status = member_text(record, "status"), *reason = member_text(record, "reason");
  if (!reason)
    return status;
  Words lines = wrap_text(reason, REASON_COLUMNS);
  return pool_format("%s: %s%s", status, lines.items[0], lines.count > 1 ? " ..." : "");
}

Figure series_median_of(const Case *c, const Series *series, Sample sample, bool is_time) {
  if (series->runs.count == 0)
    return (Figure){
        .value = NAN, .reason = series_failure(series), .culprit = series_title(series->key)};
  if (sample.count == 0)
    return figure_missing(NULL);
  Estimate median = estimate_median(sample);
  bool noisy = is_time && (series->contended || estimate_is_noisy(median));
  return (Figure){.value = median.value,
                  .marks = (noisy ? MARK_NOISY : 0u) |
                           (is_time && series->too_short ? MARK_TOO_SHORT : 0u) |
                           (series->other_pages ? MARK_OTHER_PAGES : 0u) |
                           (series->failures.count ? MARK_FAILURES : 0u) |
                           (series->oversubscribed ? MARK_OVERSUBSCRIBED : 0u) |
                           (c->dispute ? MARK_DISPUTED : 0u),
                  .systems = dataset_system_bit(c->data, series->key.system),
                  .above = sample};
}

Figure series_median(const Case *c, const Series *series, const char *object, const char *key) {
  bool is_time = object ? same_text(object, "metrics") || same_text(object, "span")
                        : same_text(key, "time_s") || same_text(key, "cpu_s");
  return series_median_of(c, series, series_sample(series, object, key), is_time);
}

static SeriesKey key_of(Query query) {
  return (SeriesKey){query.system, query.workers, query.kind, 0, query.cost_scale};
}

const Series *query_series(const Case *c, Query query) {
  return case_find(c, key_of(query));
}

static Figure not_run(const Case *c, Query query) {
  return (Figure){
      .value = NAN, .reason = "not run", .culprit = c ? series_title(key_of(query)) : NULL};
}

Figure measure_median(const Case *c, Query query) {
  const Series *series = query_series(c, query);
  return c && series ? series_median(c, series, query.object, query.key) : not_run(c, query);
}

Figure measure_time(const Case *c, Query query) {
  query.key = "time_s";
  return measure_median(c, query);
}

static Query on_one_worker(Query query) {
  query.workers = 1;
  return query;
}

static Query baseline_of(const Case *c, Query query) {
  const char *own = c ? dataset_relative(c->data, query.system, "seq") : "seq";
  return (Query){.system = query.other ?: own, .workers = 1, .kind = query.kind, .key = query.key};
}

Figure measure_overhead(const Case *c, Query query) {
  return figure_ratio(measure_time(c, on_one_worker(query)),
                      measure_time(c, baseline_of(c, query)));
}

Figure measure_processor_cost(const Case *c, Query query) {
  query.key = "cpu_s";
  return figure_ratio(measure_median(c, query), measure_time(c, baseline_of(c, query)));
}

static Figure speedup_over(Figure baseline, const Case *c, Query query) {
  Figure time = measure_time(c, query);
  if (time.marks & MARK_OVERSUBSCRIBED)
    return figure_missing("no speedup is given with more workers than cores");
  return figure_known(time) ? figure_ratio(baseline, time) : time;
}

Figure measure_speedup(const Case *c, Query query) {
  return speedup_over(measure_time(c, baseline_of(c, query)), c, query);
}

Figure measure_self_speedup(const Case *c, Query query) {
  return speedup_over(measure_time(c, on_one_worker(query)), c, query);
}

Figure measure_gc_share(const Case *c, Query query) {
  const Series *series = query_series(c, query);
  if (!c || !series)
    return not_run(c, query);
  Sample shares = {0};
  for (size_t i = 0; i < series->runs.count; i++) {
    const json_t *run = series->runs.items[i];
    double share =
        member_number(run, "gc_s") / (series->key.workers * member_number(run, "time_s"));
    if (isfinite(share))
      sample_add(&shares, share);
  }
  Figure share = series_median_of(c, series, shares, false);
  share.marks |= figure_known(share) && series->too_short ? MARK_TOO_SHORT : 0u;
  return share;
}

Figure measure_median_ratio(const Case *c, Query query) {
  Query other = query;
  other.system = query.other;
  return figure_ratio(measure_median(c, query), measure_median(c, other));
}

Figure measure_inflation(const Case *c, Query query) {
  query.key = "peak_heap_bytes";
  return figure_ratio(measure_median(c, query), measure_median(c, baseline_of(c, query)));
}

Figure measure_time_ratio(const Case *c, Query query) {
  query.key = "time_s";
  return measure_median_ratio(c, query);
}

// A search or a count of live data is made once, and is not a sample of noisy times.
static Figure single_result(const Case *c, Query query, RunKind kind, const char *key) {
  query.kind = kind;
  const Series *series = query.workers ? query_series(c, query) : case_any(c, query.system, kind);
  Figure result = c && series ? series_median(c, series, NULL, key) : not_run(c, query);
  result.above = (Sample){0};
  return result;
}

Figure measure_min_heap(const Case *c, Query query) {
  return single_result(c, query, RUN_MINHEAP, "min_heap_bytes");
}

Figure measure_live_data(const Case *c, Query query) {
  query = (Query){.system = "hh"};
  for (size_t i = 0; c && i < c->series_count && !case_any(c, query.system, RUN_LIVE); i++)
    if (c->series[i]->key.kind == RUN_LIVE)
      query.system = c->series[i]->key.system;
  return single_result(c, query, RUN_LIVE, "live_bytes");
}

Figure measure_min_heap_over_live(const Case *c, Query query) {
  return figure_ratio(measure_min_heap(c, query), measure_live_data(c, query));
}
