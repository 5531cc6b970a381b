#include "progress.h"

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

void progress_count(struct progress *progress, const struct planned_run *run,
                    const json_t *record) {
  const char *status = lab_get_text(record, "status");
  bool skipped = lab_same(status, "skipped");
  progress->recorded++;
  progress->skipped += skipped;
  progress->failed += !skipped && !lab_same(status, "ok");
  add(&times_of(progress, run)->wall_seconds, lab_get_number(record, "wall_s"));
  times_of(progress, run)->runs_left--;
}

// A cell that has not run yet is taken to be like the others of its case, or else like all others.
double progress_seconds_left(const struct progress *progress) {
  const struct plan *plan = progress->plan;
  struct mean overall = {0};
  double seconds = 0;
  size_t unknown_runs = 0;
  for (size_t i = 0; i < plan->cell_count;) {
    struct mean of_case = {0};
    size_t untimed_runs = 0;
    const struct bench_case *origin = plan->cells[i].origin;
    for (; i < plan->cell_count && plan->cells[i].origin == origin; i++) {
      const struct cell_times *cell = &progress->cells[i];
      if (!cell->wall_seconds.count) {
        untimed_runs += cell->runs_left;
        continue;
      }
      seconds += value_of(cell->wall_seconds) * (double)cell->runs_left;
      add(&of_case, value_of(cell->wall_seconds));
      add(&overall, value_of(cell->wall_seconds));
    }
    if (of_case.count)
      seconds += value_of(of_case) * (double)untimed_runs;
    else
      unknown_runs += untimed_runs;
  }
  return overall.count ? seconds + value_of(overall) * (double)unknown_runs : -1;
}

static const char *position(const struct progress *progress, size_t number) {
  size_t total = progress->plan->run_count;
  return lab_format("[%*zu/%zu]", snprintf(NULL, 0, "%zu", total), number, total);
}

static const char *time_left(const struct progress *progress) {
  double seconds = progress_seconds_left(progress);
  return seconds < 0 || progress->recorded == progress->plan->run_count
             ? ""
             : lab_format("  (about %s left)", lab_show_duration(seconds));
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

void progress_show_result(const struct progress *progress, const struct planned_run *run,
                          const json_t *record) {
  const char *status = lab_get_text(record, "status");
  const char *reason = lab_get_text(record, "reason");
  bool ok = lab_same(status, "ok");
  if (ok && progress->on_terminal)
    return;
  const char *result = ok ? lab_format("%9.3f s", lab_get_number(record, "time_s"))
                          : lab_format("%s: %s", status, reason ? reason : "no reason given");
  fprintf(stderr, "%s %-42s %s%s\n", position(progress, progress->recorded),
          job_describe(&run->cell->job), result, progress->on_terminal ? "" : time_left(progress));
}
