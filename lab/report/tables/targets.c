// The project's performance targets for hh, computed from the run.
#include "tables.h"

#include "../paper.h"
#include "../pool.h"
#include "grid.h"
#include "survey.h"

#include <math.h>

typedef enum { AT_MOST, AT_LEAST, BELOW } Direction;

typedef struct {
  Direction direction;
  double limit;
  Unit unit;
} Goal;

typedef struct {
  Figure figure;
  bool decisive;    // whether the figure can settle the target
  bool other_sizes; // the target is stated for another size than was run
  const char *detail;
} Finding;

static Goal at_most(double limit) {
  return (Goal){AT_MOST, limit, UNIT_FINE_RATIO};
}
static Goal at_least(double limit) {
  return (Goal){AT_LEAST, limit, UNIT_FINE_RATIO};
}

static Query hh_on(int workers) {
  return (Query){.system = "hh", .workers = workers};
}
static Query hh_against(const char *other, int workers) {
  return (Query){.system = "hh", .workers = workers, .other = other};
}

static bool meets(Goal goal, double value) {
  if (goal.direction == AT_LEAST)
    return value >= goal.limit;
  return goal.direction == BELOW ? value < goal.limit : value <= goal.limit;
}

static const char *goal_text(Goal goal) {
  static const char *const signs[] = {"≤", "≥", "<"};
  if (goal.unit == UNIT_FINE_RATIO)
    return pool_format("%s %.2f", signs[goal.direction], goal.limit);
  return pool_format("%s %s", signs[goal.direction], format_number(goal.limit, goal.unit));
}

static void add_target(Table *table, const char *name, Goal goal, Finding finding) {
  table_add_row(table, (Row){0});
  row_put_text(table, name, TONE_PLAIN);
  row_put_text(table, goal_text(goal), TONE_PLAIN);
  row_put_text(table, format_figure(finding.figure, goal.unit), TONE_PLAIN);
  bool met = meets(goal, finding.figure.value);
  if (!finding.decisive)
    row_put_text(table, "not measured", TONE_PLAIN);
  else if (finding.other_sizes)
    row_put_text(table, met ? "met (other size)" : "missed (other size)", TONE_PLAIN);
  else
    row_put_text(table, met ? "met" : "missed", met ? TONE_GOOD : TONE_BAD);
  row_put_text(table, finding.detail, TONE_PLAIN);
}

static void add_mean(Table *table, const char *name, Goal goal, Survey found) {
  bool low_is_bad = goal.direction == AT_LEAST;
  Finding finding = {
      figure_of((goal.unit == UNIT_SHARE ? arithmetic_mean : geometric_mean)(found.values)),
      survey_is_complete(found), found.other_sizes, found.doubt};
  if (found.values.count)
    finding.detail = pool_format(
        "worst: %s, %s%s", low_is_bad ? found.lowest_name : found.highest_name,
        format_figure(low_is_bad ? found.lowest : found.highest, goal.unit), survey_gaps(found));
  add_target(table, name, goal, finding);
}

// One benchmark over the limit misses the target, even if others were not measured.
static void add_worst(Table *table, const char *name, Goal goal, Survey found) {
  size_t over = 0;
  for (size_t i = 0; i < found.values.count; i++)
    over += !meets(goal, found.values.values[i]);
  Finding finding = {found.highest, over > 0 || survey_is_complete(found), found.other_sizes,
                     found.doubt};
  if (found.values.count)
    finding.detail = pool_format(
        "%s%s%s", found.highest_name,
        over > 1 ? pool_format(", and %zu more over the limit", over - 1) : "", survey_gaps(found));
  add_target(table, name, goal, finding);
}

static Finding finding_of(const char *case_name, Figure figure, bool stated_size) {
  bool sound = figure_sound(figure);
  return (Finding){figure, sound, !stated_size,
                   sound ? case_name : pool_format("%s: %s", case_name, figure_doubt(figure))};
}

static bool ran_at(const Case *c, const char *setting, double value) {
  return c && member_number(c->example, setting) == value;
}

static Finding single(const Dataset *data, const char *name, Measure *measure, Query query,
                      double size) {
  const Case *c = dataset_case(data, name);
  return finding_of(name, measure(c, query),
                    size > 0 ? ran_at(c, "size", size) : c && has_paper_size(c));
}

static Finding fine_fib(const Dataset *data) {
  Finding finding = single(data, "fib:fine", measure_overhead, hh_on(1), 40);
  finding.other_sizes |= !ran_at(dataset_case(data, "fib:fine"), "grain", 1);
  return finding;
}

static Finding msort_against_quicksort(const Dataset *data) {
  const Case *msort = dataset_case(data, "msort"), *quicksort = dataset_case(data, "quicksort");
  Figure yardstick = measure_time(quicksort, (Query){.system = "seq", .workers = 1});
  if (!figure_sound(yardstick))
    return finding_of("quicksort", figure_missing(figure_doubt(yardstick)), true);
  Figure ratio = figure_ratio(measure_time(msort, hh_on(1)), yardstick);
  if (figure_known(ratio) && !(ran_at(msort, "size", member_number(quicksort->example, "size")) &&
                               ran_at(msort, "seed", member_number(quicksort->example, "seed"))))
    ratio = figure_missing("quicksort sorted other keys");
  return finding_of("msort", ratio, ran_at(msort, "size", 1e7));
}

// T16/T2, where 16 workers were too many for the cores and 2 were not.
static Figure measure_oversubscription(const Case *c, Query query) {
  Figure crowded = measure_time(c, query);
  if (figure_known(crowded) && !ran_at(c, "cores", 2))
    return figure_missing("the run did not have exactly 2 cores");
  crowded.marks &= ~(unsigned)MARK_OVERSUBSCRIBED;
  return figure_ratio(crowded, measure_time(c, hh_on(2)));
}

static Survey oversubscribed_cases(const Dataset *data) {
  Words names = {0};
  for (size_t i = 0; i < data->case_count; i++)
    if (same_text(data->cases[i]->label, "oversubscribed"))
      words_add(&names, data->cases[i]->name);
  Survey found = survey(data, names, measure_oversubscription, hh_on(16));
  found.doubt = found.doubt ?: "no case is labelled oversubscribed";
  found.other_sizes = false;
  return found;
}

static bool is_not_fib(const char *name) {
  return !same_text(name, "fib");
}

static void add_time_targets(Table *table, const Dataset *data) {
  Words all = paper_names(NULL);
  Survey overhead = survey(data, all, measure_overhead, hh_on(1));
  add_mean(table, "overhead T1/Ts, mean", at_most(1.05), overhead);
  add_worst(table, "overhead T1/Ts, worst", at_most(1.25), overhead);
  add_mean(table, "speedup Ts/T2, mean", at_least(1.8),
           survey(data, all, measure_speedup, hh_on(2)));
  add_target(table, "usp-tree T1/T2", at_least(1.7),
             single(data, "usp-tree", measure_self_speedup, hh_on(2), 0));
  add_target(table, "usp-tree T2 over stw's", at_most(1),
             single(data, "usp-tree", measure_time_ratio, hh_against("stw", 2), 0));
  Survey jemalloc = survey(data, all, measure_time_ratio, hh_against("jemalloc", 2));
  add_mean(table, "T2 over jemalloc's, mean", at_most(0.85), jemalloc);
  add_worst(table, "T2 over jemalloc's, worst", at_most(1.10), jemalloc);
  add_target(table, "T2 over jemalloc's, binary-trees", at_most(0.33),
             single(data, "binary-trees", measure_time_ratio, hh_against("jemalloc", 2), 20));
  add_worst(table, "T2 over stw's, worst", at_most(1.05),
            survey(data, all, measure_time_ratio, hh_against("stw", 2)));
}

static void add_collector_targets(Table *table, const Dataset *data) {
  Survey gc = survey(data, paper_names(NULL), measure_gc_share, hh_on(2));
  add_mean(table, "GC share on 2 workers, mean", (Goal){AT_MOST, 0.04, UNIT_SHARE}, gc);
  add_worst(table, "GC share on 2 workers, worst", (Goal){AT_MOST, 0.12, UNIT_SHARE}, gc);
  add_mean(table, "inflation I1 without fib, mean", at_most(1.1),
           survey(data, paper_names(is_not_fib), measure_inflation, hh_on(1)));
  add_mean(table, "inflation I2 without fib, mean", at_most(1.25),
           survey(data, paper_names(is_not_fib), measure_inflation, hh_on(2)));
}

static void add_special_targets(Table *table, const Dataset *data) {
  add_target(table, "fib 40 at grain 1, T1/Ts", at_most(2.5), fine_fib(data));
  add_target(table, "msort T1 over a C quicksort", at_most(0.9), msort_against_quicksort(data));
  Query rss = {.system = "hh", .workers = 2, .key = "max_rss_bytes"};
  Goal small = {BELOW, 128e6, UNIT_BYTES};
  add_target(table, "churn 200, RSS on 2 workers", small,
             single(data, "churn:short", measure_median, rss, 200));
  add_target(table, "churn 2000, RSS on 2 workers", small,
             single(data, "churn", measure_median, rss, 2000));
  add_target(table, "collecting a 1 GB tree, T1/T2", at_least(1.6),
             single(data, "collect-tree", measure_self_speedup, hh_on(2), 1024));
  add_worst(table, "T16/T2 on 2 cores, worst", at_most(1.5), oversubscribed_cases(data));
}

static void add_lead_over(Table *table, const Dataset *data, const char *other) {
  Words names = paper_names(NULL);
  Survey found = survey(data, names, measure_time_ratio, hh_against(other, 2));
  // Manticore, which dlg stands for, runs only pure programs; so may dlg.
  bool pure_only = same_text(other, "dlg") && found.values.count > 0;
  for (size_t i = 0; i < names.count; i++) {
    const Series *series = case_series(dataset_case(data, names.items[i]), other, 2);
    if (!is_pure_name(names.items[i]) && series && (series->runs.count || series_broke(series)))
      pure_only = false;
  }
  if (pure_only)
    found = survey(data, paper_names(is_pure_name), measure_time_ratio, hh_against(other, 2));
  add_mean(table, pool_format("T2 over %s's, mean%s", other, pure_only ? " of the pure" : ""),
           (Goal){BELOW, 1, UNIT_FINE_RATIO}, found);
}

Table *targets_table(const Dataset *data) {
  static const Heading headings[] = {{.name = "figure"},
                                     {.name = "target"},
                                     {.name = "measured"},
                                     {.name = "verdict"},
                                     {.name = "benchmark", .wrap = 40}};
  if (!words_contain(data->systems, "hh") || !dataset_select(data, case_is_main).count)
    return NULL;
  Table *table = table_new("Targets for hh", headings, LENGTH_OF(headings), 1);
  add_time_targets(table, data);
  add_collector_targets(table, data);
  add_special_targets(table, data);
  add_lead_over(table, data, "boehm");
  add_lead_over(table, data, "mimalloc");
  add_lead_over(table, data, "dlg");
  table_note(table, paper_size_note(data));
  return finish_table(table, data, all_cases(data),
                      "Means and worst cases are over the paper's 17 benchmarks; means are "
                      "geometric, that of GC arithmetic. Verdicts compare medians, and ~ marks a "
                      "noisy one. Other size: the target is stated for a size that was not run.");
}
