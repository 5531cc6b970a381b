// The project's performance targets for hh, computed from the run. docs/reports.md lists the cases
// that they need.
#include "tables.h"

#include "../paper.h"
#include "../pool.h"

#include <math.h>

enum { SIMULATED_WORKERS = 72, LEAST_OVERSUBSCRIPTION = 4 };
#define SPEEDUP_ON_2 1.8
#define SPEEDUP_ON_72 35.0
#define RSS_FOR_EACH_WORKER 16e6
#define LARGE_LIVE_DATA 100e6
#define TIGHT_HEAP 1.5

typedef struct {
  Table *table;
  const Dataset *data;
  int workers;
  bool starts_section, simulated;
} Targets;

static Goal at_most(double limit) {
  return (Goal){AT_MOST, limit, UNIT_FINE_RATIO};
}
static Goal at_least(double limit) {
  return (Goal){AT_LEAST, limit, UNIT_FINE_RATIO};
}

// Speedups are stated for 2 workers. On more they grow as the power of P that leads from the
// suite's target on 2 workers to its target on 72.
static Goal speedup_goal(double on_two_workers, int workers) {
  double exponent = log(SPEEDUP_ON_72 / SPEEDUP_ON_2) / log(SIMULATED_WORKERS / 2.0);
  return at_least(on_two_workers * pow(workers / 2.0, exponent));
}

static Query hh_on(int workers) {
  return (Query){.system = "hh", .workers = workers};
}
static Query hh_against(const char *other, int workers) {
  return (Query){.system = "hh", .workers = workers, .other = other};
}
static Query hh_simulated(void) {
  return (Query){.system = "hh", .workers = SIMULATED_WORKERS, .kind = RUN_SIMULATED};
}

static Words without(Words names, const char *unwanted) {
  Words kept = {0};
  for (size_t i = 0; i < names.count; i++)
    if (!same_text(names.items[i], unwanted))
      words_add(&kept, names.items[i]);
  return kept;
}

static Survey at_full_size(const Targets *targets, Words names, Measure *measure, Query query) {
  return survey(targets->data, names, measure, query, has_full_size);
}

static Survey single(const char *name, Figure figure, bool stated_size) {
  Survey found = {0};
  survey_add(&found, name, figure, false, stated_size);
  return found;
}

static bool ran_at(const Case *c, const char *setting, double value) {
  return c && member_number(c->example, setting) == value;
}

static const char *figure_text(Figure figure, Unit unit) {
  return pool_format("%s%s", format_figure(figure, unit),
                     unit == UNIT_MILLISECONDS && figure_known(figure) ? " ms" : "");
}

static void add_target(Targets *targets, const char *name, Goal goal, Judgement judgement) {
  static const char *const verdicts[VERDICTS] = {"met", "missed", "inconclusive",
                                                 "not testable here", "not measured"};
  Table *table = targets->table;
  table_add_row(table, (Row){.rule_above = targets->starts_section});
  targets->starts_section = false;
  row_put_text(table, name, TONE_PLAIN);
  row_put_text(table,
               pool_format("%s %s", goal.direction == AT_MOST ? "≤" : "≥",
                           figure_text(figure_of(goal.limit),
                                       goal.unit == UNIT_FINE_RATIO ? UNIT_RATIO : goal.unit)),
               TONE_PLAIN);
  const char *figure = figure_text(judgement.figure, goal.unit);
  bool simulated = targets->simulated && figure_known(judgement.figure);
  row_put_text(table, simulated ? pool_format("%s (simulated)", figure) : figure, TONE_PLAIN);
  if (simulated && judgement.verdict <= FAILS)
    row_put_text(table, pool_format("%s in simulation", verdicts[judgement.verdict]), TONE_PLAIN);
  else
    row_put_text(table, verdicts[judgement.verdict], verdict_tone(judgement.verdict));
  row_put_text(table, judgement.evidence, TONE_PLAIN);
  table_cite(table, judgement.figure);
  if (simulated)
    table_note(table, simulation_caveat());
}

static void add_mean(Targets *targets, const char *name, Goal goal, Survey found) {
  add_target(targets, name, goal, judge_mean(found, goal));
}

static void add_each(Targets *targets, const char *name, Goal goal, Survey found) {
  add_target(targets, name, goal, judge_each(found, goal));
}

// A target for several workers has no verdict where only one could run.
static void add_parallel(Targets *targets, const char *name, Goal goal, Survey found,
                         Judgement (*judge)(Survey, Goal)) {
  Judgement untestable = {NOT_TESTABLE, figure_missing(NULL), "needs at least 2 cores"};
  add_target(targets, name, goal,
             dataset_cores(targets->data) < 2 ? untestable : judge(found, goal));
}

static Figure time_over_one_worker(const Case *c, Query query) {
  return figure_ratio(measure_time(c, query), measure_time(c, hh_on(1)));
}

static Figure rss_over_allowance(const Case *c, Query query) {
  Figure allowance = measure_live_data(c, query);
  allowance.value = 2 * allowance.value + RSS_FOR_EACH_WORKER * query.workers;
  query.key = "max_rss_bytes";
  return figure_ratio(measure_median(c, query), allowance);
}

static void add_allocation_targets(Targets *targets) {
  static const struct {
    const char *system;
    double limit;
  } rivals[] = {{"jemalloc", 0.6}, {"mimalloc", 0.75}, {"stw", 0.9}};
  Words names = allocation_names();
  int p = targets->workers;
  for (size_t i = 0; i < LENGTH_OF(rivals); i++)
    add_parallel(targets, pool_format("allocation: T%d over %s's, mean", p, rivals[i].system),
                 at_most(rivals[i].limit),
                 at_full_size(targets, names, measure_time_ratio, hh_against(rivals[i].system, p)),
                 judge_mean);
  add_parallel(targets, pool_format("allocation: T%d/T1, worst", p), at_most(1.05),
               at_full_size(targets, names, time_over_one_worker, hh_on(p)), judge_each);
  add_parallel(targets, pool_format("allocation: T%d over stw's, worst", p), at_most(1.25),
               at_full_size(targets, names, measure_time_ratio, hh_against("stw", p)), judge_each);
  add_parallel(targets, "allocation: RSS over (2 × live + 16 MB a worker), worst", at_most(1),
               at_full_size(targets, names, rss_over_allowance, hh_on(p)), judge_each);
}

// The time under a limit of TIGHT_HEAP times the live data, over the time without a limit.
static Figure slowdown_in_tight_heap(const Case *c, Query query) {
  static const double tolerance = 0.02;
  Figure live = measure_live_data(c, query);
  for (size_t i = 0; figure_known(live) && i < c->series_count; i++) {
    const Series *series = c->series[c->series_count - 1 - i]; // the most workers first
    const json_t *record = series_record(series);
    double factor = member_number(record, "max_heap_bytes") / live.value;
    if (series->key.kind == RUN_SWEEP && same_text(series->key.system, query.system) &&
        fabs(factor / TIGHT_HEAP - 1) <= tolerance)
      return figure_ratio(series_median(c, series, NULL, "time_s"),
                          measure_time(c, hh_on(series->key.workers)));
  }
  return figure_known(live) ? figure_missing("no run had 1.5 times the live data as its limit")
                            : live;
}

static void add_heap_targets(Targets *targets) {
  Words all = allocation_names(), large = {0};
  for (size_t i = 0; i < all.count; i++) {
    Figure live = measure_live_data(dataset_case(targets->data, all.items[i]), hh_on(1));
    if (!(live.value <= LARGE_LIVE_DATA))
      words_add(&large, all.items[i]);
  }
  Survey minimum =
      at_full_size(targets, large, measure_min_heap_over_live, (Query){.system = "hh"});
  Survey tight = at_full_size(targets, large, slowdown_in_tight_heap, hh_on(1));
  if (large.count == 0)
    minimum.doubt = tight.doubt = "no benchmark has over 100 MB of live data";
  add_each(targets, "over 100 MB live: minimum heap over live, worst", at_most(1.3), minimum);
  add_each(targets, "over 100 MB live: time at 1.5 × live over no limit, worst", at_most(1.5),
           tight);
}

static void add_pause_targets(Targets *targets) {
  const Case *full = dataset_case(targets->data, "resident");
  const Case *small = dataset_case(targets->data, "resident:small");
  const Series *small_series = case_any(small, "hh", RUN_TIMED);
  bool full_size = full && has_full_size(full);
  Query query = hh_on(small_series ? small_series->key.workers : 1);
  query.object = "pauses.steady";
  query.key = "median_s";
  Figure growth = figure_ratio(measure_median(full, query), measure_median(small, query));
  // "No longer" allows a tenth, for the noise in times of microseconds.
  add_each(targets, "resident: median pause over that with a tenth of the tree", at_most(1.1),
           single("resident and resident:small", growth,
                  full_size && ran_at(small, "size", member_number(full->example, "size") / 10)));
  query.workers = targets->data->workers;
  query.key = "p99_s";
  add_each(targets, "resident: 99th percentile of pauses", (Goal){AT_MOST, 1e-3, UNIT_MILLISECONDS},
           single("resident", measure_median(full, query), full_size));
}

// Manticore, which dlg stands for, runs only pure programs; so may dlg.
static Words names_for_dlg(const Targets *targets) {
  Words pure = {0};
  for (size_t i = 0; i < PAPER_BENCHMARKS; i++) {
    const Case *c = dataset_case(targets->data, paper_benchmarks[i].name);
    const Series *series = case_timed(c, "dlg", targets->workers);
    if (paper_benchmarks[i].pure)
      words_add(&pure, paper_benchmarks[i].name);
    else if (series && (series->runs.count || series_broke(series)))
      return paper_names();
  }
  return pure;
}

static void add_suite_targets(Targets *targets) {
  static const char *const rivals[] = {"jemalloc", "mimalloc", "boehm", "dlg"};
  Words all = paper_names();
  int p = targets->workers;
  Survey overhead = at_full_size(targets, all, measure_overhead, hh_on(1));
  add_mean(targets, "overhead T1/Ts, mean", at_most(1.05), overhead);
  add_each(targets, "overhead T1/Ts, worst", at_most(1.25), overhead);
  add_parallel(targets, pool_format("speedup Ts/T%d, mean", p), speedup_goal(SPEEDUP_ON_2, p),
               at_full_size(targets, all, measure_speedup, hh_on(p)), judge_mean);
  for (size_t i = 0; i < LENGTH_OF(rivals); i++) {
    Words names = same_text(rivals[i], "dlg") ? names_for_dlg(targets) : all;
    add_parallel(targets,
                 pool_format("T%d over %s's, mean%s", p, rivals[i],
                             names.count < all.count ? " of the pure" : ""),
                 at_most(1),
                 at_full_size(targets, names, measure_time_ratio, hh_against(rivals[i], p)),
                 judge_mean);
  }
  add_parallel(targets, pool_format("T%d over stw's, worst", p), at_most(1.05),
               at_full_size(targets, all, measure_time_ratio, hh_against("stw", p)), judge_each);
  Survey gc = at_full_size(targets, all, measure_gc_share, hh_on(p));
  add_parallel(targets, pool_format("GC share on %d workers, mean", p),
               (Goal){AT_MOST, 0.04, UNIT_SHARE}, gc, judge_mean);
  add_parallel(targets, pool_format("GC share on %d workers, worst", p),
               (Goal){AT_MOST, 0.12, UNIT_SHARE}, gc, judge_each);
  add_mean(targets, "inflation I1 without fib, mean", at_most(1.1),
           at_full_size(targets, without(all, "fib"), measure_inflation, hh_on(1)));
  add_parallel(targets, pool_format("inflation I%d without fib, mean", p), at_most(1.25),
               at_full_size(targets, without(all, "fib"), measure_inflation, hh_on(p)), judge_mean);
}

static Survey msort_against_quicksort(const Dataset *data) {
  const Case *msort = dataset_case(data, "msort"), *quicksort = dataset_case(data, "quicksort");
  Figure yardstick = measure_time(quicksort, (Query){.system = "seq", .workers = 1});
  if (!figure_sound(yardstick))
    return single("quicksort", yardstick, true);
  Figure ratio = figure_ratio(measure_time(msort, hh_on(1)), yardstick);
  if (figure_known(ratio) && !(ran_at(msort, "size", member_number(quicksort->example, "size")) &&
                               ran_at(msort, "seed", member_number(quicksort->example, "seed"))))
    ratio = figure_missing("quicksort sorted other keys");
  return single("msort", ratio, msort && has_full_size(msort));
}

// The time with the most workers, over that with one worker for each core.
static Figure measure_oversubscription(const Case *c, Query query) {
  const Series *crowded = case_any(c, query.system, RUN_TIMED);
  int cores = dataset_cores(c->data);
  if (!crowded || crowded->key.workers < LEAST_OVERSUBSCRIPTION * cores)
    return figure_missing(pool_format("no run had %d workers a core", LEAST_OVERSUBSCRIPTION));
  Figure time = series_median(c, crowded, NULL, "time_s");
  time.marks &= ~(unsigned)MARK_OVERSUBSCRIBED;
  return figure_ratio(time, measure_time(c, hh_on(cores)));
}

static Survey oversubscribed_cases(const Dataset *data) {
  Words names = {0};
  for (size_t i = 0; i < data->case_count; i++)
    if (same_text(data->cases[i]->label, "oversubscribed"))
      words_add(&names, data->cases[i]->name);
  Survey found = survey(data, names, measure_oversubscription, hh_on(1), NULL);
  found.doubt = found.doubt ?: "no case is labelled oversubscribed";
  return found;
}

static void add_single_targets(Targets *targets) {
  const Dataset *data = targets->data;
  int p = targets->workers;
  const Case *tree = dataset_case(data, "usp-tree"), *fine = dataset_case(data, "fib:fine");
  const Case *collected = dataset_case(data, "collect-tree");
  bool full_tree = tree && has_full_size(tree);
  add_parallel(targets, pool_format("usp-tree T1/T%d", p), speedup_goal(1.7, p),
               single("usp-tree", measure_self_speedup(tree, hh_on(p)), full_tree), judge_each);
  add_parallel(targets, pool_format("usp-tree T%d over stw's", p), at_most(1),
               single("usp-tree", measure_time_ratio(tree, hh_against("stw", p)), full_tree),
               judge_each);
  add_each(targets, "fib 40 at grain 1, T1/Ts", at_most(2),
           single("fib:fine", measure_overhead(fine, hh_on(1)),
                  ran_at(fine, "size", 40) && ran_at(fine, "grain", 1)));
  add_each(targets, "msort T1 over a C quicksort", at_most(0.9), msort_against_quicksort(data));
  add_parallel(targets, pool_format("collecting a 1 GB tree, T1/T%d", p), speedup_goal(1.6, p),
               single("collect-tree", measure_self_speedup(collected, hh_on(p)),
                      ran_at(collected, "size", 1024)),
               judge_each);
  add_each(targets, "oversubscribed over one worker a core, worst", at_most(1.5),
           oversubscribed_cases(data));
}

// For each of five benchmarks that have parallelism to spare, its longest simulated case.
static Survey long_simulations(const Dataset *data) {
  static const char *const names[] = {"fib", "msort", "raytracer", "tourney", "strassen"};
  Query sequential = {.system = "seq", .workers = 1, .kind = RUN_SIMULATED};
  Survey found = {0};
  for (size_t n = 0; n < LENGTH_OF(names); n++) {
    const Case *longest = NULL;
    double longest_time = 0;
    for (size_t i = 0; i < data->case_count; i++) {
      const Case *c = data->cases[i];
      double time = measure_time(c, sequential).value;
      if (same_text(c->benchmark, names[n]) && query_series(c, hh_simulated()) &&
          time > longest_time) {
        longest = c;
        longest_time = time;
      }
    }
    survey_add(&found, longest ? longest->name : names[n], measure_speedup(longest, hh_simulated()),
               true, longest_time >= 1);
  }
  return found;
}

static Figure time_over_half_the_workers(const Case *c, Query query) {
  Query half = query;
  half.workers /= 2;
  return figure_ratio(measure_time(c, query), measure_time(c, half));
}

static Judgement judge_simulator(const Targets *targets, Goal goal) {
  Sample sizes = {0};
  Figure median = {0};
  for (size_t i = 0; i < targets->data->case_count; i++) {
    const Case *c = targets->data->cases[i];
    Figure error = measure_simulation_error(c, hh_on(targets->workers));
    if (!case_is_program(c) || !figure_sound(error))
      continue;
    sample_add(&sizes, fabs(error.value));
    median.marks |= error.marks & ~(unsigned)MARK_NOISY;
  }
  if (sizes.count == 0)
    return (Judgement){NOT_MEASURED, figure_missing(NULL),
                       "nothing was both measured and simulated"};
  // Here the benchmarks are the sample, and so give the interval.
  median.value = estimate_median(sizes).value;
  median.above = sizes;
  return judge_each(
      single(counted(sizes.count, "benchmark"), median, !(median.marks & MARK_TOO_SHORT)), goal);
}

static void add_simulated_targets(Targets *targets) {
  Goal small_error = {AT_MOST, 0.15, UNIT_SHARE};
  add_target(targets, pool_format("simulator's error on %d workers, median", targets->workers),
             small_error, judge_simulator(targets, small_error));
  targets->simulated = true;
  add_mean(targets, "simulated Ts/T72, mean of five that take 1 s", at_least(50),
           long_simulations(targets->data));
  add_mean(targets, "simulated Ts/T72, mean", at_least(SPEEDUP_ON_72),
           at_full_size(targets, paper_names(), measure_speedup, hh_simulated()));
  add_each(targets, "simulated T72/T36, worst", at_most(1),
           at_full_size(targets, paper_names(), time_over_half_the_workers, hh_simulated()));
  Survey parallel = at_full_size(targets, without(allocation_names(), "resident"),
                                 measure_self_speedup, hh_simulated());
  add_mean(targets, "allocation: simulated T1/T72 without resident, mean", at_least(40), parallel);
  add_each(targets, "allocation: simulated T1/T72 without resident, worst", at_least(10), parallel);
}

Table *targets_table(const Dataset *data) {
  static const Heading headings[] = {{.name = "figure", .wrap = 38},
                                     {.name = "target"},
                                     {.name = "measured"},
                                     {.name = "verdict"},
                                     {.name = "benchmark", .wrap = 30}};
  static void (*const sections[])(Targets *) = {add_allocation_targets, add_heap_targets,
                                                add_pause_targets,      add_suite_targets,
                                                add_single_targets,     add_simulated_targets};
  if (!words_contain(data->systems, "hh") ||
      !(dataset_select(data, case_is_main).count || dataset_select(data, case_is_allocation).count))
    return NULL;
  Targets targets = {.table = table_new("Targets for hh", headings, LENGTH_OF(headings), 1),
                     .data = data,
                     .workers = data->workers > 1 ? data->workers : 2};
  for (size_t i = 0; i < LENGTH_OF(sections); i++) {
    targets.starts_section = true;
    sections[i](&targets);
  }
  return finish_table(
      targets.table, data, dataset_cases(data),
      "Means and worst cases are over the paper's 17 benchmarks, unless the row "
      "names others. Means are geometric, that of GC arithmetic. A verdict needs the "
      "full size, and a confidence interval on one side of the target. Targets for "
      "speedups grow with the number of workers.");
}
