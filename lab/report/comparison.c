#include "comparison.h"

#include "merge.h"
#include "pool.h"
#include "tables/grid.h"

#include <math.h>

static const struct {
  const char *text;
  Tone tone;
} changes[CHANGE_KINDS] = {{"faster", TONE_GOOD},        {"slower", TONE_BAD},
                           {"same", TONE_PLAIN},         {"unclear", TONE_PLAIN},
                           {"too few runs", TONE_PLAIN}, {"now fails", TONE_BAD},
                           {"other answer", TONE_BAD},   {"not comparable", TONE_PLAIN}};

// The ratios of one system on one number of workers.
typedef struct {
  const Series *series;
  Sample ratios;
  size_t faster, slower;
} Trend;

typedef struct {
  Comparison result;
  double threshold;
  Trend *trends;
  size_t trend_count;
} Comparer;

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

static void add_to_trend(Comparer *comparer, const Series *series, double ratio, Change change) {
  size_t i = 0;
  while (i < comparer->trend_count &&
         !(comparer->trends[i].series->workers == series->workers &&
           same_text(comparer->trends[i].series->system, series->system)))
    i++;
  if (i == comparer->trend_count)
    POOL_APPEND(comparer->trends, comparer->trend_count, (Trend){.series = series});
  sample_add(&comparer->trends[i].ratios, ratio);
  comparer->trends[i].faster += change == CHANGE_FASTER;
  comparer->trends[i].slower += change == CHANGE_SLOWER;
}

static bool answers_differ(const Series *a, const Series *b) {
  for (size_t i = 0; a->runs.count && i < b->runs.count; i++) {
    const char *before = member_text(a->runs.items[0], "checksum");
    if (before && !same_text(before, member_text(b->runs.items[i], "checksum")))
      return true;
  }
  return false;
}

static void compare_series(Comparer *comparer, const Case *case_a, const Series *a,
                           const Case *case_b, const Series *b) {
  Table *table = comparer->result.rows;
  Figure time_a = series_median(case_a, a, NULL, "time_s");
  Figure time_b = series_median(case_b, b, NULL, "time_s");
  const char *difference = case_a->example && case_b->example
                               ? input_difference(case_a->example, case_b->example)
                               : NULL;
  bool comparable = !difference && time_a.value > 0 && time_b.value > 0;
  Estimate ratio = {NAN, NAN, NAN, NAN};
  if (comparable)
    ratio = estimate_ratio(series_sample(b, NULL, "time_s"), series_sample(a, NULL, "time_s"));

  Change change = comparable ? judge_change(ratio, comparer->threshold) : CHANGE_NOT_COMPARABLE;
  if (!difference && series_broke(b) && !series_broke(a) && a->runs.count)
    change = CHANGE_NOW_FAILS;
  else if (!difference && answers_differ(a, b))
    change = CHANGE_OTHER_ANSWER;
  else if (comparable && case_is_main(case_a))
    add_to_trend(comparer, a, ratio.value, change);
  comparer->result.tally[change]++;

  size_t rows = table->row_count;
  table_add_row(
      table, (Row){.rule_above =
                       rows && !same_text(table->columns[0].cells[rows - 1].text, case_a->name)});
  row_put_text(table, case_a->name, TONE_PLAIN);
  row_put_text(table, a->system, TONE_PLAIN);
  row_put_figure(table, figure_of(a->workers));
  row_put_figure(table, time_a);
  row_put_figure(table, time_b);
  row_put_figure(table, difference ? figure_missing(difference) : figure_of(ratio.value));
  double interval[] = {ratio.low, ratio.high, ratio.confidence};
  for (size_t i = 0; i < LENGTH_OF(interval); i++)
    row_put_figure(table, figure_of(ratio.confidence > 0 ? interval[i] : NAN));
  row_put_text(table, changes[change].text, changes[change].tone);
}

static const Series *counterpart(const Dataset *other, const Case *c, const Series *series) {
  return case_series(dataset_case(other, c->name), series->system, series->workers);
}

static void note_side(Table *table, const char *side, const Dataset *data, const Dataset *other) {
  table_note(table, pool_format("%s: %s. %s", side, printable(data->folders[0].path),
                                provenance(data, all_cases(data))));
  if (data->warnings.count)
    table_note(table, pool_format("Warning for %s: %s", side, words_join(data->warnings, " ")));
  Words alone = {0};
  for (size_t i = 0; i < data->case_count; i++)
    for (size_t s = 0; s < data->cases[i]->series_count; s++) {
      const Case *c = data->cases[i];
      if (!c->series[s]->span && !counterpart(other, c, c->series[s]))
        words_add(&alone, pool_format("%s (%s)", c->name, series_title(c->series[s])));
    }
  if (alone.count)
    table_note(table, pool_format("Only in %s: %s.", side, words_abridge(alone, 6)));
}

static Table *means_table(const Comparer *comparer) {
  static const Heading headings[] = {{.name = "system"},
                                     {.name = "workers", .unit = UNIT_INTEGER},
                                     {.name = "benchmarks", .unit = UNIT_INTEGER},
                                     {.name = "mean B/A", .unit = UNIT_FINE_RATIO},
                                     {.name = "faster", .unit = UNIT_INTEGER},
                                     {.name = "slower", .unit = UNIT_INTEGER}};
  Table *table = table_new("By system", headings, LENGTH_OF(headings), 2);
  for (size_t i = 0; i < comparer->trend_count; i++) {
    Trend trend = comparer->trends[i];
    double figures[] = {trend.series->workers, (double)trend.ratios.count,
                        geometric_mean(trend.ratios), (double)trend.faster, (double)trend.slower};
    table_add_row(table, (Row){0});
    row_put_text(table, trend.series->system, TONE_PLAIN);
    for (size_t k = 0; k < LENGTH_OF(figures); k++)
      row_put_figure(table, figure_of(figures[k]));
  }
  table_note(table, "Geometric means over the pure and imperative benchmarks that both runs have.");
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
  for (size_t i = 0; i < a->case_count; i++)
    for (size_t s = 0; s < a->cases[i]->series_count; s++) {
      const Case *c = a->cases[i];
      const Series *other = counterpart(b, c, c->series[s]);
      if (other && !c->series[s]->span)
        compare_series(&comparer, c, c->series[s], dataset_case(b, c->name), other);
    }
  if (table->row_count == 0)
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
  Words unlike = machine_differences(a->folders[0].machine, b->folders[0].machine);
  if (unlike.count)
    table_note(table, pool_format("Warning: the machines differ in %s.", words_join(unlike, ", ")));
  comparer.result.means = means_table(&comparer);
  return comparer.result;
}
