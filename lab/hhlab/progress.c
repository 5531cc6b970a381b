#include "progress.h"

#include "record.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

struct mean {
  double total;
  size_t count;
};

struct cell_times {
  struct mean wall_seconds;
  size_t runs_left;
};

static struct cell_times *times_of(const struct progress *progress, const struct planned_run *run) {
  return &progress->cells[run->cell - progress->plan->cells];
}

struct progress progress_start(const struct plan *plan) {
  struct progress progress = {.plan = plan,
                              .cells = lab_allocate(plan->cell_count * sizeof *progress.cells),
                              .on_terminal =
                                  isatty(STDERR_FILENO) && !lab_same(getenv("TERM"), "dumb")};
  for (size_t i = 0; i < plan->run_count; i++)
    times_of(&progress, &plan->runs[i])->runs_left++;
  return progress;
}

static void add(struct mean *mean, double value) {
  mean->total += value;
  mean->count++;
}

static double value_of(struct mean mean) {
  return mean.total / (double)mean.count;
}

// In a heap sweep, running out of memory is a finding: the curve has a gap there.
static bool is_gap(const struct planned_run *run, const json_t *record) {
  return run->cell->job.heap_factor && record_has_status(record, "out-of-memory");
}

void progress_count(struct progress *progress, const struct planned_run *run,
                    const json_t *record) {
  progress->recorded++;
  if (record_has_status(record, "skipped"))
    progress->skipped++;
  else if (is_gap(run, record))
    progress->gaps++;
  else if (!record_has_status(record, "ok"))
    progress->failed++;
  add(&times_of(progress, run)->wall_seconds, lab_get_number(record, "wall_s"));
  times_of(progress, run)->runs_left--;
}

// The wall time and the prediction, each summed over the cells that have run.
struct correction {
  double measured, expected;
};

// A cell that has not run yet has its prediction, corrected by how far off the predictions were
// for the other cells of its case, or else for all others.
double progress_seconds_left(const struct progress *progress) {
  const struct plan *plan = progress->plan;
  // The start counts as ten seconds that were predicted exactly, so that one short run says little.
  struct correction overall = {10, 10};
  double seconds = 0;
  double expected_of_new_cases = 0;
  for (size_t i = 0; i < plan->cell_count;) {
    struct correction of_case = {0};
    double expected = 0;
    const struct bench_case *origin = plan->cells[i].origin;
    for (; i < plan->cell_count && plan->cells[i].origin == origin; i++) {
      const struct cell_times *cell = &progress->cells[i];
      if (!cell->wall_seconds.count) {
        expected += plan->cells[i].expected_seconds * (double)cell->runs_left;
        continue;
      }
      seconds += value_of(cell->wall_seconds) * (double)cell->runs_left;
      of_case.measured += value_of(cell->wall_seconds);
      of_case.expected += plan->cells[i].expected_seconds;
    }
    overall.measured += of_case.measured;
    overall.expected += of_case.expected;
    if (of_case.expected > 0)
      seconds += expected * of_case.measured / of_case.expected;
    else
      expected_of_new_cases += expected;
  }
  return seconds + expected_of_new_cases * overall.measured / overall.expected;
}

static const char *position(const struct progress *progress, size_t number) {
  size_t total = progress->plan->run_count;
  return lab_format("[%*zu/%zu]", snprintf(NULL, 0, "%zu", total), number, total);
}

static const char *time_left(const struct progress *progress) {
  return progress->recorded == progress->plan->run_count
             ? ""
             : lab_format("  (about %s left)", lab_show_duration(progress_seconds_left(progress)));
}

void progress_show_running(const struct progress *progress, const struct planned_run *run) {
  if (!progress->on_terminal)
    return;
  struct winsize window = {0};
  ioctl(STDERR_FILENO, TIOCGWINSZ, &window);
  const char *line = lab_format("%s %s%s", position(progress, progress->recorded + 1),
                                job_describe(&run->cell->job), time_left(progress));
  fprintf(stderr, "%.*s", window.ws_col ? window.ws_col - 1 : 79, line);
}

void progress_clear(const struct progress *progress) {
  if (progress->on_terminal)
    fputs("\r\033[K", stderr);
}

static const char *show_result(const struct planned_run *run, const json_t *record) {
  const char *reason = lab_get_text(record, "reason");
  if (is_gap(run, record))
    return lab_format("does not fit in %s",
                      lab_show_bytes(lab_get_number(record, "max_heap_bytes")));
  if (!record_has_status(record, "ok"))
    return lab_format("%s: %s", lab_get_text(record, "status"),
                      reason ? reason : "no reason given");
  switch (run->cell->job.mode) {
  case MODE_LIVE:
    return lab_format("%11s", lab_show_bytes(lab_get_number(record, "live_bytes")));
  case MODE_MINHEAP:
    return lab_format("%11s", lab_show_bytes(lab_get_number(record, "min_heap_bytes")));
  default:
    return lab_format("%9.3f s", lab_get_number(record, "time_s"));
  }
}

void progress_show_result(const struct progress *progress, const struct planned_run *run,
                          const json_t *record) {
  if (progress->on_terminal && (record_has_status(record, "ok") || is_gap(run, record)))
    return;
  fprintf(stderr, "%s %-52s %s%s\n", position(progress, progress->recorded),
          job_describe(&run->cell->job), show_result(run, record),
          progress->on_terminal ? "" : time_left(progress));
}

const char *progress_summary(const struct progress *progress) {
  size_t ok = progress->recorded - progress->failed - progress->skipped - progress->gaps;
  return lab_format(
      "%zu ok, %zu failed, %zu skipped%s", ok, progress->failed, progress->skipped,
      progress->gaps ? lab_format(", %zu out of memory in a heap sweep", progress->gaps) : "");
}
