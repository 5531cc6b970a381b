// A number with what a reader must know about it, and the quantities that the tables show.
#ifndef REPORT_FIGURE_H
#define REPORT_FIGURE_H

#include "dataset.h"
#include "statistics.h"

typedef enum {
  MARK_NOISY = 1,
  MARK_FAILURES = 2,
  MARK_OVERSUBSCRIBED = 4,
  MARK_DISPUTED = 8,
  MARK_SUBSET = 16,
  MARK_TOO_SHORT = 32,
  MARK_OTHER_PAGES = 64,
} Mark;

// A missing figure is NaN with a reason. Without a reason, the system has no such quantity.
typedef struct {
  double value;
  unsigned marks;
  const char *reason;
  const char *culprit; // the series that the reason is about, if any
  uint64_t systems;    // those that it comes from, as in dataset_system_bit
  // The figure is a constant times the median of `above` over that of `below`. An empty sample
  // counts as 1.
  Sample above, below;
} Figure;

Figure figure_of(double value);
Figure figure_missing(const char *reason);
bool figure_known(Figure figure);
// Known, and not tainted by failed repetitions, disputed answers or too few cores.
bool figure_sound(Figure figure);
// Why a figure is not sound.
const char *figure_doubt(Figure figure);
Figure figure_ratio(Figure numerator, Figure denominator);
// A figure that rests on no sample is exact, and has a confidence of 1.
Estimate figure_interval(Figure figure);

// The values of `key` in the good runs: in the record itself, or in its member `object`. A dot in
// `object` leads to a member of a member.
Sample series_sample(const Series *series, const char *object, const char *key);
Figure series_median(const Case *c, const Series *series, const char *object, const char *key);
// The median of values that the caller has worked out, one from each good run.
Figure series_median_of(const Case *c, const Series *series, Sample sample, bool is_time);
// Whether a repetition failed other than by being skipped, which says nothing about the code.
bool series_broke(const Series *series);
// How the first failed repetition ended.
const char *series_failure(const Series *series);

typedef struct {
  const char *system;
  int workers;
  RunKind kind;
  double cost_scale;        // as in SeriesKey
  const char *other;        // the system to divide by, in place of the family's sequential one
  const char *object, *key; // as in series_sample
} Query;

const Series *query_series(const Case *c, Query query);

// Every measure accepts a NULL case: a benchmark that was not run. Ts and Ms belong to the
// sequential system of the query's own family, and are simulated if the query is.
typedef Figure Measure(const Case *c, Query query);

Measure measure_median;         // of the query's key
Measure measure_time;           // TP
Measure measure_overhead;       // T1 / Ts
Measure measure_processor_cost; // processor time on P workers / Ts
Measure measure_speedup;        // Ts / TP
Measure measure_self_speedup;   // T1 / TP
Measure measure_gc_share;       // of all processor time, from 0 to 1
Measure measure_inflation;      // peak heap / Ms
Measure measure_time_ratio;     // the system's time over the other's
Measure measure_median_ratio;   // likewise for the query's key
Measure measure_min_heap;       // with 0 workers: on the most that it was searched with
Measure measure_min_heap_over_live;
Measure measure_live_data; // by whichever system measured it

#endif
