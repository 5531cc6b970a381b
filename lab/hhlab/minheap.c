#include "minheap.h"

#include "record.h"

#include <inttypes.h>
#include <math.h>

static const double PRECISION = 1.02, MARGIN = 0.05;
static const double LARGEST_LIMIT = 0x1p50, LARGEST_STEP = 16;
enum { MOST_CONFIRMATIONS = 8 };

// The run fails under `fails` and completes under `completes`. 0 stands for not yet known.
struct bracket {
  uint64_t fails, completes;
};

static uint64_t next_limit(struct bracket bracket, double step) {
  double fails = (double)bracket.fails, completes = (double)bracket.completes;
  return (uint64_t)(!fails       ? completes / step
                    : !completes ? ceil(fails * step)
                                 : round(sqrt(fails * completes)));
}

// False if the search is given up.
static bool narrow(const struct minheap_search *search, struct bracket *bracket, double step) {
  while (!bracket->completes || (double)bracket->completes > (double)bracket->fails * PRECISION) {
    bool is_first = !bracket->fails && !bracket->completes;
    uint64_t limit = is_first ? search->guess : next_limit(*bracket, step);
    if (limit <= bracket->fails || limit == bracket->completes)
      break; // no whole number of bytes lies between
    int outcome = (double)limit > LARGEST_LIMIT ? -1 : search->completes(limit, search->context);
    if (outcome < 0)
      return false;
    *(outcome ? &bracket->completes : &bracket->fails) = limit;
    step = is_first ? step : fmin(step * step, LARGEST_STEP);
  }
  return true;
}

void minheap_search(struct minheap_search *search) {
  search->answer = 0;
  search->confirmed = false;
  struct bracket bracket = {0};
  double step = search->first_step;
  // Once a failure above a success has been seen, the search only moves up, so that it ends.
  bool moved_up = false;
  for (int round = 0; round < MOST_CONFIRMATIONS; round++) {
    if (!narrow(search, &bracket, step))
      return;
    uint64_t answer = bracket.completes;
    uint64_t above = (uint64_t)((double)answer * (1 + MARGIN));
    uint64_t below = (uint64_t)((double)answer * (1 - MARGIN));
    if (!search->confirm || !below) {
      search->answer = answer;
      return;
    }
    int at_above = search->completes(above, search->context);
    int at_below = at_above == 1 ? search->completes(below, search->context) : 0;
    if (at_above < 0 || at_below < 0)
      return;
    search->confirmed = at_above && !at_below;
    if (search->confirmed || round == MOST_CONFIRMATIONS - 1) {
      search->answer = answer;
      return;
    }
    moved_up |= !at_above;
    bracket = !at_above  ? (struct bracket){.fails = above}
              : moved_up ? (struct bracket){.fails = answer}
                         : (struct bracket){.completes = below};
    step = PRECISION;
  }
}

struct prober {
  struct job job;
  bool verbose;
  json_t *probes; // each limit that was tried, and the status of its run
  json_t *last;   // the latest record
};

static int probe(uint64_t limit, void *context) {
  struct prober *prober = context;
  prober->job.settings.value[SETTING_MAX_HEAP] = limit ? lab_format("%" PRIu64, limit) : NULL;
  prober->job.heap_factor = limit ? 1 : 0; // as in a sweep, a limit that is refused is too small
  struct child_result result = job_launch(&prober->job, NULL);
  job_relay_warnings(&result);
  json_decref(prober->last);
  prober->last = record_of_run(&prober->job, &result);
  const char *status = lab_get_text(prober->last, "status");
  if (prober->verbose)
    lab_say("%-12s %s", limit ? lab_show_bytes((double)limit) : "no limit", status);
  if (limit)
    json_array_append_new(prober->probes, json_pack("{sI ss}", "max_heap_bytes", (json_int_t)limit,
                                                    "status", status));
  if (lab_same(status, "ok"))
    return 1;
  // Near its minimum, a collector may thrash for ever instead of giving up. But a run that the
  // kernel killed has met the machine's limit, not the heap's.
  bool too_small = lab_same(status, "timeout") || lab_same(status, "out-of-memory");
  return limit && too_small && !result.killed_for_memory ? 0 : -1;
}

static json_t *record_of_search(const struct job *job, const struct prober *prober,
                                const struct minheap_search *search) {
  if (search->answer) {
    json_t *record = record_without_measurements(job, "ok", NULL);
    json_object_set_new(record, "min_heap_bytes", json_integer((json_int_t)search->answer));
    json_object_set_new(record, "confirmed",
                        search->confirm ? json_boolean(search->confirmed) : json_null());
    return record;
  }
  const char *limit = prober->job.settings.value[SETTING_MAX_HEAP];
  const char *reason = lab_get_text(prober->last, "reason");
  json_t *record = record_without_measurements(
      job, lab_get_text(prober->last, "status"),
      lab_format("%s: %s", limit ? lab_format("with --max-heap %s", limit) : "without a heap limit",
                 reason ? reason : "no reason given"));
  json_object_set_new(record, "min_heap_bytes", json_null());
  return record;
}

json_t *minheap_find(const struct job *job, double live_bytes, bool verbose) {
  double start = lab_now();
  struct prober prober = {.job = *job, .verbose = verbose, .probes = json_array()};
  prober.job.mode = MODE_TIME;
  prober.job.settings.value[SETTING_PRIME] = "0"; // nothing is timed
  struct minheap_search search = {.completes = probe,
                                  .context = &prober,
                                  .guess = (uint64_t)(1.25 * live_bytes),
                                  .first_step = 1.2,
                                  .confirm = job->workers == 1};
  // A run without a limit comes first, so that a fault of the run is not blamed on the limit. The
  // run that found the live data was such a run.
  if (!search.guess && probe(0, &prober) == 1) {
    double peak = lab_get_number(prober.last, "peak_heap_bytes");
    search.guess = (uint64_t)fmax(1, peak ? peak : lab_get_number(prober.last, "max_rss_bytes"));
    search.first_step = 2;
  }
  if (search.guess)
    minheap_search(&search);
  json_t *record = record_of_search(job, &prober, &search);
  json_object_set_new(record, "probes", prober.probes);
  json_object_set_new(record, "wall_s", json_real(lab_now() - start));
  json_decref(prober.last);
  return record;
}
