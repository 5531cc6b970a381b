#include "comparison.h"

#include "merge.h"
#include "pool.h"
#include "support/identity.h"
#include "tables/notes.h"

#include <math.h>

static const struct {
  const char *text;
  Tone tone;
} changes[CHANGE_KINDS] = {
    {"faster", TONE_GOOD},      {"slower", TONE_BAD},           {"same", TONE_PLAIN},
    {"unclear", TONE_PLAIN},    {"too few runs", TONE_PLAIN},   {"now fails", TONE_BAD},
    {"other answer", TONE_BAD}, {"not comparable", TONE_PLAIN}, {"missing in B", TONE_BAD}};

// The ratios of one system on one number of workers, over one set of benchmarks.
typedef struct {
  SeriesKey key;
  const char *set;
  Sample ratios;
  unsigned marks;
  size_t faster, slower;
  Words dropped; // the rows without a ratio
} Trend;

typedef struct {
  Comparison result;
  double threshold;
  Trend *trends;
  size_t trend_count;
  Words settings, *settings_rows; // each difference in settings, and the cases that have it
  size_t settings_count;
} Comparer;

// One measurement in one of the runs. Its members are NULL if the run lacks it.
typedef struct {
  const Case *c;
  const Series *series;
} Side;

const char *change_text(Change change) {
  return changes[change].text;
}

Change judge_change(Estimate ratio, double threshold) {
  double upper = 1 + threshold, lower = 1 / upper;
  if (ratio.confidence < WANTED_CONFIDENCE)
    return CHANGE_TOO_FEW_RUNS;
  if (ratio.low > upper)
    return CHANGE_SLOWER;
  if (ratio.high < lower)
    return CHANGE_FASTER;
  return ratio.low >= lower && ratio.high <= upper ? CHANGE_SAME : CHANGE_UNCLEAR;
}

static void add_to_trend(Comparer *comparer, Side a, Figure ratio, Change change) {
  const char *set = case_is_main(a.c)         ? "the paper's"
                    : case_is_allocation(a.c) ? "allocation"
                                              : NULL;
  SeriesKey key = a.series->key;
  if (!set)
    return;
  size_t i = 0;
  while (i < comparer->trend_count && !(same_text(comparer->trends[i].set, set) &&
                                        comparer->trends[i].key.workers == key.workers &&
                                        same_text(comparer->trends[i].key.system, key.system)))
    i++;
  if (i == comparer->trend_count)
    POOL_APPEND(comparer->trends, comparer->trend_count, (Trend){.key = key, .set = set});
  Trend *trend = &comparer->trends[i];
  if (!figure_known(ratio) || change == CHANGE_NOW_FAILS || change == CHANGE_OTHER_ANSWER) {
    words_add(&trend->dropped, a.c->name);
    return;
  }
  sample_add(&trend->ratios, ratio.value);
  trend->marks |= ratio.marks & ~(unsigned)MARK_NOISY;
  trend->faster += change == CHANGE_FASTER;
  trend->slower += change == CHANGE_SLOWER;
}

static bool answers_differ(Side a, Side b) {
  const char *before = a.c->dispute ? NULL : member_text(a.c->example, "checksum");
  if (!before && a.series->runs.count)
    before = member_text(a.series->runs.items[0], "checksum");
  for (size_t i = 0; before && i < b.series->runs.count; i++)
    if (!same_text(before, member_text(b.series->runs.items[i], "checksum")))
      return true;
  return false;
}

static size_t count_status(const Series *series, const char *status) {
  size_t count = 0;
  for (size_t i = 0; i < series->failures.count; i++)
    count += same_text(member_text(series->failures.items[i], "status"), status);
  return count;
}

// The share of the runs that started and did not end well.
static double failure_rate(const Series *series) {
  size_t failed = series->failures.count - count_status(series, "skipped");
  return failed ? (double)failed / (double)(failed + series->runs.count) : 0;
}

static void note_settings(Comparer *comparer, Side a, Side b) {
  struct words differences =
      identity_differences(series_record(a.series), series_record(b.series), IDENTITY_RECORD);
  for (size_t i = 0; i < differences.count; i++) {
    size_t index = words_intern(&comparer->settings, printable(differences.items[i]));
    if (index >= comparer->settings_count)
      POOL_APPEND(comparer->settings_rows, comparer->settings_count, (Words){0});
    words_intern(&comparer->settings_rows[index], a.c->name);
  }
}

static const char *input_difference(Side a, Side b) {
  struct words differences =
      identity_differences(series_record(a.series), series_record(b.series), IDENTITY_INPUT);
  return differences.count ? printable(lab_join(differences, ", ")) : NULL;
}

static Change judge_pair(Comparer *comparer, Side a, Side b, Estimate *ratio) {
  if (b.series && count_status(b.series, "wrong"))
    return CHANGE_NOW_FAILS;
  if (!b.series ||
      count_status(b.series, "skipped") == b.series->runs.count + b.series->failures.count)
    return a.series->runs.count ? CHANGE_MISSING : CHANGE_NOT_COMPARABLE;
  if (input_difference(a, b))
    return CHANGE_NOT_COMPARABLE;
  Sample before = series_sample(a.series, NULL, "time_s"),
         after = series_sample(b.series, NULL, "time_s");
  if (estimate_median(before).value > 0 && estimate_median(after).value > 0)
    *ratio = estimate_ratio(after, before);
  if (a.series->runs.count && failure_rate(b.series) > failure_rate(a.series))
    return CHANGE_NOW_FAILS;
  if (answers_differ(a, b))
    return CHANGE_OTHER_ANSWER;
  return isnan(ratio->value) ? CHANGE_NOT_COMPARABLE : judge_change(*ratio, comparer->threshold);
}

static const char *row_name(Side side) {
  return pool_format("%s (%s)", side.c->name, series_title(side.series->key));
}

static void count_for_gate(Comparison *result, Side a, Side b, Change change) {
  result->tally[change]++;
  if (change == CHANGE_SLOWER || change == CHANGE_NOW_FAILS || change == CHANGE_OTHER_ANSWER) {
    words_add(&result->regressions, row_name(a));
    return;
  }
  // Where A itself has too few runs for a verdict, B is not to blame for the lack of one.
  bool fewer = !b.series || b.series->runs.count < a.series->runs.count;
  bool lacking = change == CHANGE_MISSING || change == CHANGE_NOT_COMPARABLE ||
                 (fewer && (change == CHANGE_TOO_FEW_RUNS || count_status(b.series, "skipped")));
  if (lacking && a.series->runs.count)
    words_add(&result->unjudged, pool_format("%s: %s", row_name(a), change_text(change)));
}

static void compare_series(Comparer *comparer, Side a, Side b) {
  Table *table = comparer->result.rows;
  Estimate interval = {NAN, NAN, NAN, NAN};
  Change change = judge_pair(comparer, a, b, &interval);
  Figure time_a = series_median(a.c, a.series, NULL, "time_s");
  Figure time_b =
      b.series ? series_median(b.c, b.series, NULL, "time_s") : figure_missing("not in B");
  Figure ratio = {
      .value = interval.value,
      .marks = isnan(interval.value) ? 0 : (time_a.marks | time_b.marks) & ~(unsigned)MARK_NOISY,
      .reason = b.series ? input_difference(a, b) : NULL};
  if (b.series)
    note_settings(comparer, a, b);
  add_to_trend(comparer, a, ratio, change);
  count_for_gate(&comparer->result, a, b, change);

  table_start_named_row(table, a.c->name);
  row_put_text(table, a.series->key.system, TONE_PLAIN);
  row_put_figure(table, figure_of(a.series->key.workers));
  row_put_figure(table, time_a);
  row_put_figure(table, time_b);
  row_put_figure(table, ratio);
  double bounds[] = {interval.low, interval.high, interval.confidence};
  for (size_t i = 0; i < LENGTH_OF(bounds); i++)
    row_put_figure(table, figure_of(interval.confidence > 0 ? bounds[i] : NAN));
  row_put_text(table, changes[change].text, changes[change].tone);
}

static Side counterpart(const Dataset *other, Side side) {
  const Case *c = dataset_case(other, side.c->name);
  return (Side){c, case_find(c, side.series->key)};
}

// A wrong answer is a regression even in a run that has no row, and B must be whole.
static void check_rest_of(Comparison *result, const Dataset *b) {
  for (size_t i = 0; i < b->case_count; i++)
    for (size_t s = 0; s < b->cases[i]->series_count; s++)
      if (count_status(b->cases[i]->series[s], "wrong"))
        words_intern(&result->regressions, row_name((Side){b->cases[i], b->cases[i]->series[s]}));
  for (size_t i = 0; i < b->case_count && !result->regressions.count; i++)
    if (b->cases[i]->dispute)
      words_add(&result->regressions, pool_format("%s (checksums disagree)", b->cases[i]->name));
  size_t unrecorded = 0;
  for (size_t i = 0; i < b->folder_count; i++)
    unrecorded += unrecorded_runs(&b->folders[i]);
  if (unrecorded)
    words_add(&result->unjudged,
              pool_format("the %s that B lacks", counted(unrecorded, "planned run")));
  if (missing_shards(b).count)
    words_add(&result->unjudged,
              pool_format("the %s that B lacks", counted(missing_shards(b).count, "shard")));
}

static void note_side(Table *table, const char *name, const Dataset *data, const Dataset *other) {
  Cases cases = dataset_cases(data);
  const char *settings = settings_note(cases, RUN_TIMED, UINT64_MAX);
  table_note(table,
             pool_format("%s: %s. %s%s%s", name, printable(data->folders[0].path),
                         provenance(data, cases, RUN_TIMED), settings ? " " : "", settings ?: ""));
  Words pages = pages_notes(cases, RUN_TIMED, UINT64_MAX), alone = {0};
  for (size_t i = 0; i < pages.count; i++)
    table_note(table, pool_format("In %s, %s", name, pages.items[i]));
  if (data->warnings.count)
    table_note(table, pool_format("Warning for %s: %s", name, words_join(data->warnings, " ")));
  for (size_t i = 0; i < cases.count; i++)
    for (size_t s = 0; s < cases.items[i]->series_count; s++) {
      Side side = {cases.items[i], cases.items[i]->series[s]};
      if (side.series->key.kind == RUN_TIMED && !counterpart(other, side).series)
        words_add(&alone, row_name(side));
    }
  if (alone.count)
    table_note(table, pool_format("Only in %s: %s.", name, words_abridge(alone, 6)));
}

static void note_differences(const Comparer *comparer, const Dataset *a, const Dataset *b) {
  Table *table = comparer->result.rows;
  const json_t *first = a->folders[0].machine, *second = b->folders[0].machine;
  struct words machines = identity_differences(first, second, IDENTITY_MACHINE);
  struct words builds = identity_differences(first, second, IDENTITY_BUILD);
  if (machines.count)
    table_note(table, printable(pool_format("Warning: the machines differ in %s.",
                                            lab_join(machines, ", "))));
  if (builds.count)
    table_note(table, printable(pool_format("The builds differ in %s.", lab_join(builds, ", "))));
  for (size_t i = 0; i < comparer->settings_count; i++)
    table_note(table, pool_format("The settings differ in %s, for %s.", comparer->settings.items[i],
                                  words_abridge(comparer->settings_rows[i], 4)));
  if (a->one_family != b->one_family && words_contain(a->systems, "hh-paper") &&
      words_contain(b->systems, "hh-paper"))
    table_note(table,
               "hh-paper is not the same system in both: in version 0.1.0 it was hh with its "
               "policies off.");
  if (machines.count + builds.count + comparer->settings_count == 0)
    table_note(table,
               "The machines, builds and settings are the same, as far as both recorded them.");
}

static Table *means_table(const Comparer *comparer) {
  static const Heading headings[] = {{.name = "system"},
                                     {.name = "workers", .unit = UNIT_INTEGER},
                                     {.name = "set"},
                                     {.name = "benchmarks", .unit = UNIT_INTEGER},
                                     {.name = "mean B/A", .unit = UNIT_FINE_RATIO},
                                     {.name = "faster", .unit = UNIT_INTEGER},
                                     {.name = "slower", .unit = UNIT_INTEGER},
                                     {.name = "left out", .wrap = 40}};
  Table *table = table_new("By system", headings, LENGTH_OF(headings), 3);
  for (size_t i = 0; i < comparer->trend_count; i++) {
    Trend trend = comparer->trends[i];
    bool subset = trend.dropped.count && trend.ratios.count;
    table_add_row(table,
                  (Row){.rule_above = i && !same_text(trend.set, comparer->trends[i - 1].set)});
    row_put_text(table, trend.key.system, TONE_PLAIN);
    row_put_figure(table, figure_of(trend.key.workers));
    row_put_text(table, trend.set, TONE_PLAIN);
    row_put_figure(table, figure_of((double)trend.ratios.count));
    row_put_figure(table, (Figure){.value = geometric_mean(trend.ratios),
                                   .marks = trend.marks | (subset ? MARK_SUBSET : 0u)});
    row_put_figure(table, figure_of((double)trend.faster));
    row_put_figure(table, figure_of((double)trend.slower));
    row_put_text(table, words_abridge(trend.dropped, 4), TONE_PLAIN);
  }
  table_note(table,
             "Geometric means. A benchmark of A is left out if B lacks it, fails on it or ran "
             "it on another input.");
  table_explain(table);
  return table->row_count ? table : NULL;
}

Comparison compare_runs(const Dataset *a, const Dataset *b, double threshold) {
  static const Heading headings[] = {{.name = "benchmark"},
                                     {.name = "system"},
                                     {.name = "workers", .unit = UNIT_INTEGER},
                                     {.name = "A", .unit = UNIT_SECONDS},
                                     {.name = "B", .unit = UNIT_SECONDS},
                                     {.name = "B/A", .unit = UNIT_FINE_RATIO},
                                     {"interval", "low", NULL, UNIT_FINE_RATIO, 0},
                                     {"interval", "high", NULL, UNIT_FINE_RATIO, 0},
                                     {"interval", "confidence", NULL, UNIT_SHARE, 0},
                                     {.name = "verdict"}};
  Table *table = table_new("Time of B against A", headings, LENGTH_OF(headings), 3);
  Comparer comparer = {.result.rows = table, .threshold = threshold};
  size_t shared = 0;
  for (size_t i = 0; i < a->case_count; i++)
    for (size_t s = 0; s < a->cases[i]->series_count; s++) {
      Side first = {a->cases[i], a->cases[i]->series[s]}, second = counterpart(b, first);
      if (first.series->key.kind != RUN_TIMED)
        continue;
      compare_series(&comparer, first, second);
      shared += second.series != NULL;
    }
  check_rest_of(&comparer.result, b);
  if (shared == 0)
    return (Comparison){0};

  table_note(table,
             pool_format("Median times in seconds. Faster or slower: the whole interval is "
                         "more than %g%% from 1. Same: all of it is within that. A verdict "
                         "needs 95%% confidence, which takes 4 runs on each side, and is not "
                         "corrected for the number of rows.",
                         100 * threshold));
  table_explain(table);
  note_side(table, "A", a, b);
  note_side(table, "B", b, a);
  note_differences(&comparer, a, b);
  comparer.result.means = means_table(&comparer);
  return comparer.result;
}
