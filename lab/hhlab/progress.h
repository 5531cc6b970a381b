// What a run says while it works, on standard error.
#ifndef HHLAB_PROGRESS_H
#define HHLAB_PROGRESS_H

#include "plan.h"

struct progress {
  const struct plan *plan;
  struct cell_times *cells;
  size_t recorded, failed, skipped;
  size_t gaps; // runs of a heap sweep that did not fit their limit
  bool on_terminal;
};

struct progress progress_start(const struct plan *plan);
// Counts a record, new or recovered.
void progress_count(struct progress *progress, const struct planned_run *run, const json_t *record);
// The estimated seconds for the runs without a record.
double progress_seconds_left(const struct progress *progress);

// On a terminal, a passing line for the run in hand.
void progress_show_running(const struct progress *progress, const struct planned_run *run);
void progress_clear(const struct progress *progress);
// A lasting line: for every run in a log, and for a run that is not ok on a terminal.
void progress_show_result(const struct progress *progress, const struct planned_run *run,
                          const json_t *record);
// Such as "10 ok, 0 failed, 2 skipped".
const char *progress_summary(const struct progress *progress);

#endif
