#include "figure.h"

#include "pool.h"

#include <math.h>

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
  return (Figure){.value = numerator.value / denominator.value,
                  .marks = numerator.marks | denominator.marks};
}

Sample series_sample(const Series *series, const char *object, const char *key) {
  Sample sample = {0};
  for (size_t i = 0; series && i < series->runs.count; i++) {
    const json_t *record = series->runs.items[i];
    double value = member_number(object ? json_object_get(record, object) : record, key);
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
  const json_t *record = series->failures.items[0];
  const char *status = member_text(record, "status"), *reason = member_text(record, "reason");
  if (!reason)
    return status;
  Words lines = wrap_text(reason, REASON_COLUMNS);
  return pool_format("%s: %s%s", status, lines.items[0], lines.count > 1 ? " ..." : "");
}

static Figure median_of(const Case *c, const Series *series, Sample sample, bool is_time) {
  if (series->runs.count == 0)
    return (Figure){
        .value = NAN, .reason = series_failure(series), .culprit = series_title(series)};
  if (sample.count == 0)
    return figure_missing(NULL);
  Estimate median = estimate_median(sample);
  bool noisy = is_time && (series->contended || estimate_is_noisy(median));
  return (Figure){.value = median.value,
                  .marks = (noisy ? MARK_NOISY : 0u) |
                           (series->failures.count ? MARK_FAILURES : 0u) |
                           (series->oversubscribed ? MARK_OVERSUBSCRIBED : 0u) |
                           (c->dispute ? MARK_DISPUTED : 0u)};
}

Figure series_median(const Case *c, const Series *series, const char *object, const char *key) {
  bool is_time =
      object ? same_text(object, "metrics") || same_text(object, "span") : same_text(key, "time_s");
  return median_of(c, series, series_sample(series, object, key), is_time);
}

static Figure not_run(const Case *c, Query query) {
  if (!c)
    return figure_missing("not run");
  Series absent = {.system = query.system, .workers = query.workers};
  return (Figure){.value = NAN, .reason = "not run", .culprit = series_title(&absent)};
}

Figure measure_median(const Case *c, Query query) {
  const Series *series = case_series(c, query.system, query.workers);
  return c && series ? series_median(c, series, query.object, query.key) : not_run(c, query);
}

static Figure time_of(const Case *c, const char *system, int workers) {
  return measure_median(c, (Query){.system = system, .workers = workers, .key = "time_s"});
}

Figure measure_time(const Case *c, Query query) {
  return time_of(c, query.system, query.workers);
}

Figure measure_overhead(const Case *c, Query query) {
  return figure_ratio(time_of(c, query.system, 1), time_of(c, "seq", 1));
}

static Figure speedup_over(Figure baseline, const Case *c, Query query) {
  Figure time = measure_time(c, query);
  if (time.marks & MARK_OVERSUBSCRIBED)
    return figure_missing("no speedup is given with more workers than cores");
  return figure_known(time) ? figure_ratio(baseline, time) : time;
}

Figure measure_speedup(const Case *c, Query query) {
  return speedup_over(time_of(c, "seq", 1), c, query);
}

Figure measure_self_speedup(const Case *c, Query query) {
  return speedup_over(time_of(c, query.system, 1), c, query);
}

Figure measure_gc_share(const Case *c, Query query) {
  const Series *series = case_series(c, query.system, query.workers);
  if (!c || !series)
    return not_run(c, query);
  Sample shares = {0};
  for (size_t i = 0; i < series->runs.count; i++) {
    const json_t *run = series->runs.items[i];
    double share = member_number(run, "gc_s") / (series->workers * member_number(run, "time_s"));
    if (isfinite(share))
      sample_add(&shares, share);
  }
  return median_of(c, series, shares, false);
}

Figure measure_median_ratio(const Case *c, Query query) {
  Query other = query;
  other.system = query.other;
  return figure_ratio(measure_median(c, query), measure_median(c, other));
}

Figure measure_inflation(const Case *c, Query query) {
  query.other = "seq";
  query.key = "peak_heap_bytes";
  return measure_median_ratio(c, query);
}

Figure measure_time_ratio(const Case *c, Query query) {
  query.key = "time_s";
  return measure_median_ratio(c, query);
}
