// Two runs side by side: what became faster or slower from the first to the second.
#ifndef REPORT_COMPARISON_H
#define REPORT_COMPARISON_H

#include "table.h"

typedef enum {
  CHANGE_FASTER,
  CHANGE_SLOWER,
  CHANGE_SAME,
  CHANGE_UNCLEAR,
  CHANGE_TOO_FEW_RUNS,
  CHANGE_NOW_FAILS,
  CHANGE_OTHER_ANSWER,
  CHANGE_NOT_COMPARABLE,
  CHANGE_MISSING,
  CHANGE_KINDS
} Change;

typedef struct {
  Table *rows, *means; // NULL if the runs have nothing in common
  size_t tally[CHANGE_KINDS];
  Words regressions; // the measurements of B that are slower, fail or give a wrong answer
  Words unjudged;    // what A could have vouched for, had B not lacked it or run it otherwise
} Comparison;

// `threshold` is the relative difference that is too small to matter.
Change judge_change(Estimate ratio, double threshold);
const char *change_text(Change change);
Comparison compare_runs(const Dataset *a, const Dataset *b, double threshold);

#endif
