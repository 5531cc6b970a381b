// A number with what a reader must know about it, and the quantities that the paper defines.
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
} Mark;

// A missing figure is NaN with a reason. Without a reason, the system has no such quantity.
typedef struct {
  double value;
  unsigned marks;
  const char *reason;
  const char *culprit; // the series that the reason is about, if any
} Figure;

Figure figure_of(double value);
Figure figure_missing(const char *reason);
bool figure_known(Figure figure);
// Known, and not tainted by failed repetitions, disputed answers or too few cores.
bool figure_sound(Figure figure);
// Why a figure is not sound.
const char *figure_doubt(Figure figure);
Figure figure_ratio(Figure numerator, Figure denominator);

// The values of `key` in the good runs: in the record itself, or in its member `object`.
Sample series_sample(const Series *series, const char *object, const char *key);
Figure series_median(const Case *c, const Series *series, const char *object, const char *key);
// Whether a repetition failed other than by being skipped, which says nothing about the code.
bool series_broke(const Series *series);
// How the first failed repetition ended.
const char *series_failure(const Series *series);

typedef struct {
  const char *system;
  int workers;
  const char *other;        // the system to divide by
  const char *object, *key; // as in series_sample
} Query;

// Every measure accepts a NULL case: a benchmark that was not run.
typedef Figure Measure(const Case *c, Query query);

Measure measure_median;       // of the query's key
Measure measure_time;         // TP
Measure measure_overhead;     // T1 / Ts
Measure measure_speedup;      // Ts / TP
Measure measure_self_speedup; // T1 / TP
Measure measure_gc_share;     // of all processor time, from 0 to 1
Measure measure_inflation;    // peak heap over seq's
Measure measure_time_ratio;   // the system's time over the other's
Measure measure_median_ratio; // likewise for the query's key

#endif
