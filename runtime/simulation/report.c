#include "report.h"

#include "page_faults.h"
#include "stopwatch.h"
#include "timeline.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Many more than the runtime has. The last entry takes any that do not fit. */
#define SITES 1024

struct totals {
  double time_ns[HH_TIME_USES], asleep_ns, clock_ns;
};

static struct site {
  const char *name;
  double ns;
} sites[SITES];

static struct totals at_reset;

void start_report(void) {
  memset(sites, 0, sizeof sites);
  at_reset = (struct totals){0};
  forget_page_faults();
}

static enum hh_time_use use_when_awake(const struct virtual_worker *worker) {
  static const enum hh_time_use uses[] = {[ACTIVITY_WORKING] = HH_TIME_WORKING,
                                          [ACTIVITY_STEALING] = HH_TIME_STEALING,
                                          [ACTIVITY_COLLECTING] = HH_TIME_COLLECTING,
                                          [ACTIVITY_PAUSED] = HH_TIME_PAUSE};
  return uses[worker->activity];
}

static enum hh_time_use use_when_asleep(const struct virtual_worker *worker) {
  return worker->activity == ACTIVITY_PAUSED ? HH_TIME_PAUSE : HH_TIME_IDLE;
}

void spend_time(struct virtual_worker *worker, double ns) {
  worker->clock_ns += ns;
  worker->time_ns[use_when_awake(worker)] += ns;
}

static struct site *find_site(const char *name) {
  for (size_t probe = 0; probe < SITES - 1; probe++) {
    struct site *site = &sites[((uintptr_t)name + probe) % (SITES - 1)];
    if (site->name == name || !site->name) {
      site->name = name;
      return site;
    }
  }
  sites[SITES - 1].name = "others";
  return &sites[SITES - 1];
}

void lose_time(struct virtual_worker *worker, double ns, enum hh_time_use use, const char *site) {
  if (is_waiting(worker->activity) || !site || ns <= 0) {
    spend_time(worker, ns);
    return;
  }
  worker->clock_ns += ns;
  worker->time_ns[use] += ns;
  find_site(site)->ns += ns;
}

void sleep_until(struct virtual_worker *worker, double clock_ns) {
  double ns = clock_ns > worker->clock_ns ? clock_ns - worker->clock_ns : 0;
  worker->clock_ns += ns;
  worker->time_ns[use_when_asleep(worker)] += ns;
  worker->asleep_ns += ns;
}

void enter_simulator(void) {
  if (is_exploring())
    return;
  double ns = stop_stopwatch(self->forks_skipped);
  spend_time(self, ns + (self->activity == ACTIVITY_WORKING ? share_of_page_faults(ns) : 0));
  self->forks_skipped = 0;
}

void leave_simulator(void) {
  if (!is_exploring())
    restart_stopwatch();
}

/* As of the caller's clock. A sleeper's clock is behind that, and a spinner's a little ahead. */
static struct totals read_totals(void) {
  struct totals totals = {.clock_ns = self->clock_ns};
  for (uint32_t i = 0; i < machine.worker_count; i++) {
    const struct virtual_worker *worker = &machine.workers[i];
    for (size_t use = 0; use < HH_TIME_USES; use++)
      totals.time_ns[use] += worker->time_ns[use];
    double behind_ns = totals.clock_ns - worker->clock_ns;
    bool asleep = worker->state == WORKER_ASLEEP;
    totals.time_ns[asleep ? use_when_asleep(worker) : use_when_awake(worker)] += behind_ns;
    totals.asleep_ns += worker->asleep_ns + (asleep ? behind_ns : 0);
  }
  return totals;
}

static struct totals settle_totals(void) {
  if (!self || is_exploring())
    return at_reset;
  enter_simulator();
  await_turn();
  return read_totals();
}

void hh_reset_simulation_report(void) {
  at_reset = settle_totals();
  forget_page_faults();
  memset(sites, 0, sizeof sites);
  leave_simulator();
}

/* "runtime/chunks/arena.c: &arena->lock" becomes "arena.c: arena->lock". */
static void tidy_name(const char *site, char *name, size_t size) {
  const char *colon = strstr(site, ": "), *file = site;
  if (!colon) {
    snprintf(name, size, "%s", site);
    return;
  }
  for (const char *letter = site; letter < colon; letter++)
    if (*letter == '/')
      file = letter + 1;
  snprintf(name, size, "%.*s: %s", (int)(colon - file), file, colon + 2 + (colon[2] == '&'));
}

static int longest_first(const void *left, const void *right) {
  double a = ((const struct site *)left)->ns, b = ((const struct site *)right)->ns;
  return (a < b) - (a > b);
}

static void list_waits(struct hh_simulation_report *report) {
  static struct site merged[SITES];
  static char names[SITES][sizeof report->waits[0].name];
  size_t count = 0;
  for (const struct site *site = sites; site < sites + SITES; site++) {
    if (!site->name)
      continue;
    tidy_name(site->name, names[count], sizeof *names);
    merged[count] = (struct site){names[count], 0};
    size_t same = 0;
    while (strcmp(names[same], names[count]) != 0)
      same++;
    merged[same].ns += site->ns;
    count += same == count;
  }
  qsort(merged, count, sizeof *merged, longest_first);
  report->wait_count = count < HH_MOST_WAITS ? count : HH_MOST_WAITS;
  for (size_t i = 0; i < report->wait_count; i++) {
    memcpy(report->waits[i].name, merged[i].name, sizeof *names);
    report->waits[i].ns = (uint64_t)merged[i].ns;
  }
}

static uint64_t since(double now, double before) {
  return now > before ? (uint64_t)(now - before) : 0;
}

void hh_read_simulation_report(struct hh_simulation_report *report) {
  struct totals totals = settle_totals();
  *report = (struct hh_simulation_report){.costs = machine.costs};
  report->elapsed_ns = since(totals.clock_ns, at_reset.clock_ns);
  for (size_t use = 0; use < HH_TIME_USES; use++)
    report->time_ns[use] = since(totals.time_ns[use], at_reset.time_ns[use]);
  report->processor_ns = since((double)report->elapsed_ns * machine.worker_count,
                               totals.asleep_ns - at_reset.asleep_ns);
  list_waits(report);
  leave_simulator();
}
