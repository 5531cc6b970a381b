#include "prediction.h"

#include <math.h>

Profile profile_of(const Case *c, const char *system) {
  const Series *series = case_any(c, system, RUN_SPAN);
  Figure time = measure_time(c, (Query){.system = system, .workers = 1});
  if (!series) {
    Figure missing = figure_missing("no span run");
    return (Profile){missing, missing, missing, missing, time};
  }
  return (Profile){.work = series_median(c, series, "span", "work_s"),
                   .span = series_median(c, series, "span", "span_s"),
                   .span_without_gc = series_median(c, series, "span", "span_without_gc_s"),
                   .exclusive = series_median(c, series, "span", "exclusive_s"),
                   .time = time};
}

TimeBounds predict_time(Profile profile, int workers) {
  double work = profile.work.value, span = profile.span.value, exclusive = profile.exclusive.value;
  if (isnan(work + span + exclusive)) {
    Figure missing = figure_missing(profile.work.reason ?: "the span run is incomplete");
    return (TimeBounds){missing, missing};
  }
  TimeBounds bounds = {profile.work, profile.work};
  // Work is a sum of least times, and so would promise more than a median run can keep.
  if (figure_known(profile.time) && work > 0) {
    span *= profile.time.value / work;
    work = profile.time.value;
    bounds.fastest.marks = bounds.slowest.marks |= profile.time.marks;
  }
  bounds.fastest.value = fmax(work / workers, fmax(span, exclusive));
  // A greedy schedule, in which nothing overlaps the exclusive time. It never exceeds the work.
  double serial = fmin(work, span + exclusive);
  bounds.slowest.value = fmax(bounds.fastest.value, serial + (work - serial) / workers);
  return bounds;
}

Figure prediction_error(TimeBounds bounds, Figure measured) {
  if (!figure_known(bounds.fastest))
    return bounds.fastest;
  if (measured.marks & MARK_OVERSUBSCRIBED)
    return figure_missing("the bounds assume a core for each worker");
  double nearest = fmin(fmax(measured.value, bounds.fastest.value), bounds.slowest.value);
  Figure error = figure_ratio(measured, figure_of(nearest));
  error.value -= 1;
  return error;
}
