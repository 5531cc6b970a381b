// The paper's claims, judged on hh-paper. docs/reports.md states each rule.
#include "tables.h"

#include "../paper.h"
#include "../pool.h"
#include "grid.h"
#include "survey.h"

#define SUBJECT "hh-paper"
// "About" allows 5% over the paper's own worst figure.
#define OVERHEAD_LIMIT (2.62 * 1.05)
#define GC_SHARE_LIMIT (0.162 * 1.05)
#define CLEAR_RATIO 1.05
#define SUPPORTING_CONFIDENCE 0.899
#define GC_HEAVY_PERCENT 25
#define SCALING_SPEEDUP 1.25
// Below this many cores, a claim about scaling can fail but cannot be confirmed.
enum { MANY_CORES = 8 };

typedef enum { REPRODUCED, NOT_REPRODUCED, NOT_TESTABLE, NOT_MEASURED } Verdict;

typedef struct {
  Verdict verdict;
  const char *evidence;
} Judgement;

static const char *ratio_text(double value) {
  return format_number(value, UNIT_RATIO);
}

// The cores that the runs could use, which may be fewer than the machine has.
static double usable_cores(const Dataset *data) {
  for (size_t i = 0; i < data->case_count; i++)
    if (member_number(data->cases[i]->example, "cores") >= 1)
      return member_number(data->cases[i]->example, "cores");
  return member_number(data->folders[0].machine, "cores");
}

static Judgement needs_workers(const Dataset *data, int workers, const char *seen) {
  if (usable_cores(data) < workers)
    return (Judgement){NOT_TESTABLE, pool_format("needs at least %d cores%s", workers, seen)};
  return (Judgement){NOT_MEASURED,
                     pool_format("needs runs on %d or more workers%s", workers, seen)};
}

static bool is_parallel(const Dataset *data) {
  return data->workers > 1 && usable_cores(data) > 1;
}

static Query subject(const Dataset *data) {
  return (Query){.system = SUBJECT, .workers = data->workers};
}

// One benchmark over the limit refutes the claim; it takes all of them to confirm it.
static Judgement judge_limit(Survey found, double limit, Unit unit, const char *what) {
  if (found.values.count == 0)
    return (Judgement){NOT_MEASURED, found.doubt};
  Verdict verdict = found.highest.value > limit ? NOT_REPRODUCED
                    : survey_is_complete(found) ? REPRODUCED
                                                : NOT_MEASURED;
  return (Judgement){verdict, pool_format("the highest %s is %s (%s)%s", what,
                                          format_figure(found.highest, unit), found.highest_name,
                                          survey_gaps(found))};
}

static Judgement judge_overhead(const Dataset *data) {
  return judge_limit(survey(data, paper_names(NULL), measure_overhead, subject(data)),
                     OVERHEAD_LIMIT, UNIT_RATIO, "overhead");
}

static Judgement judge_gc_share(const Dataset *data) {
  if (!is_parallel(data))
    return needs_workers(data, 2, "");
  return judge_limit(survey(data, paper_names(NULL), measure_gc_share, subject(data)),
                     GC_SHARE_LIMIT, UNIT_SHARE,
                     pool_format("share on %s", workers_text(data->workers)));
}

static Estimate time_ratio(const Series *numerator, const Series *denominator) {
  return estimate_ratio(series_sample(numerator, NULL, "time_s"),
                        series_sample(denominator, NULL, "time_s"));
}

typedef struct {
  Words supported, doubtful;
  size_t long_ladders; // benchmarks with three worker counts or more, up to MANY_CORES or more
  size_t steps;
} Inversions;

static void find_inversions(const Case *c, Inversions *found) {
  const Series *previous = NULL;
  size_t steps = 0;
  for (size_t s = 0; c && s < c->series_count; s++) {
    const Series *series = c->series[s];
    if (series->span || !same_text(series->system, SUBJECT) ||
        !figure_sound(series_median(c, series, NULL, "time_s")))
      continue;
    if (previous) {
      steps++;
      Estimate ratio = time_ratio(series, previous);
      bool supported = ratio.low > 1 && ratio.confidence >= SUPPORTING_CONFIDENCE;
      if (ratio.value > CLEAR_RATIO)
        words_add(supported ? &found->supported : &found->doubtful,
                  pool_format("%s (T%d/T%d = %s)", c->name, series->workers, previous->workers,
                              ratio_text(ratio.value)));
    }
    previous = series;
  }
  found->steps += steps;
  found->long_ladders += steps >= 2 && previous->workers >= MANY_CORES;
}

static Judgement judge_inversions(const Dataset *data) {
  Inversions found = {0};
  for (size_t i = 0; i < PAPER_BENCHMARKS; i++)
    find_inversions(dataset_case(data, paper_benchmarks[i].name), &found);
  if (found.supported.count)
    return (Judgement){NOT_REPRODUCED, pool_format("slower with more workers: %s",
                                                   words_abridge(found.supported, 3))};
  const char *seen =
      found.doubtful.count
          ? pool_format("too few or too noisy runs to judge %s", words_abridge(found.doubtful, 2))
          : pool_format("no inversion in %s", counted(found.steps, "step"));
  if (data->workers < MANY_CORES || usable_cores(data) < MANY_CORES)
    return needs_workers(data, MANY_CORES, found.steps ? pool_format("; %s", seen) : "");
  if (found.long_ladders < PAPER_BENCHMARKS)
    return (Judgement){NOT_MEASURED, pool_format("%s; only %zu of 17 have three worker counts",
                                                 seen, found.long_ladders)};
  return (Judgement){found.doubtful.count ? NOT_MEASURED : REPRODUCED,
                     pool_format("%s, up to %s", seen, workers_text(data->workers))};
}

static bool is_gc_heavy(const char *name) {
  return paper_figure(name, "spoonhower_GC72_pct") >= GC_HEAVY_PERCENT;
}

static Judgement judge_stop_the_world(const Dataset *data) {
  Words names = paper_names(is_gc_heavy);
  Query stw = {.system = "stw", .workers = data->workers, .other = SUBJECT};
  Survey slowdown = survey(data, names, measure_time_ratio, stw);
  double ratio = geometric_mean(slowdown.values);
  double stw_share = arithmetic_mean(survey(data, names, measure_gc_share, stw).values);
  double own_share = arithmetic_mean(survey(data, names, measure_gc_share, subject(data)).values);
  const char *seen = pool_format(
      "on %s, over the paper's %zu GC-heavy benchmarks, stw takes %s× the time of " SUBJECT
      " and spends %s in GC against %s%s",
      workers_text(data->workers), names.count, ratio_text(ratio),
      format_number(stw_share, UNIT_SHARE), format_number(own_share, UNIT_SHARE),
      survey_gaps(slowdown));
  if (data->workers < MANY_CORES || usable_cores(data) < MANY_CORES)
    return needs_workers(data, MANY_CORES, slowdown.values.count ? pool_format("; %s", seen) : "");
  if (!survey_is_complete(slowdown))
    return (Judgement){NOT_MEASURED, slowdown.values.count ? seen : slowdown.doubt};
  return (Judgement){ratio > CLEAR_RATIO && stw_share > own_share ? REPRODUCED : NOT_REPRODUCED,
                     seen};
}

// The judgement for a pair of figures of which one is not sound.
static Judgement lacking(const char *name, Figure figure, const char *other_name, Figure other) {
  bool first = !figure_sound(figure);
  return (Judgement){NOT_MEASURED, pool_format("%s: %s", first ? name : other_name,
                                               figure_doubt(first ? figure : other))};
}

static Judgement judge_serialisation(const Dataset *data) {
  if (!is_parallel(data))
    return needs_workers(data, 2, "");
  Figure tree = measure_self_speedup(dataset_case(data, "usp-tree"), subject(data));
  Figure plain = measure_self_speedup(dataset_case(data, "usp"), subject(data));
  if (!figure_sound(tree) || !figure_sound(plain))
    return lacking("usp-tree", tree, "usp", plain);
  const char *seen =
      pool_format("T1/T%d is %s for usp-tree, and %s for usp, which does not promote",
                  data->workers, format_figure(tree, UNIT_RATIO), format_figure(plain, UNIT_RATIO));
  if (plain.value < SCALING_SPEEDUP)
    return (Judgement){NOT_TESTABLE, pool_format("usp does not scale either: %s", seen)};
  return (Judgement){tree.value - 1 < (plain.value - 1) / 2 ? REPRODUCED : NOT_REPRODUCED, seen};
}

static Judgement judge_msort(const Dataset *data) {
  const Case *imperative = dataset_case(data, "msort"), *pure = dataset_case(data, "msort-pure");
  Query query = {.system = SUBJECT, .workers = is_parallel(data) ? data->workers : 1};
  Figure imperative_time = measure_time(imperative, query), pure_time = measure_time(pure, query);
  if (!figure_sound(imperative_time) || !figure_sound(pure_time))
    return lacking("msort", imperative_time, "msort-pure", pure_time);
  if (member_number(imperative->example, "size") != member_number(pure->example, "size"))
    return (Judgement){NOT_MEASURED, "the two ran at different sizes"};
  Estimate ratio = time_ratio(case_series(imperative, SUBJECT, query.workers),
                              case_series(pure, SUBJECT, query.workers));
  const char *seen = pool_format("on %s msort takes %s× the time of msort-pure",
                                 workers_text(query.workers), ratio_text(ratio.value));
  if (ratio.confidence < SUPPORTING_CONFIDENCE)
    return (Judgement){NOT_MEASURED, pool_format("needs 3 repetitions; %s", seen)};
  return (Judgement){ratio.high < 1 ? REPRODUCED : NOT_REPRODUCED,
                     pool_format("%s (%s to %s, %.0f%% confidence)", seen, ratio_text(ratio.low),
                                 ratio_text(ratio.high), 100 * ratio.confidence)};
}

static Judgement judge_promotion(const Dataset *data) {
  if (data->workers == 1)
    return needs_workers(data, 2, "");
  const Case *map = dataset_case(data, "map");
  Query query = {.system = SUBJECT, .workers = data->workers, .key = "promoted_bytes"};
  Figure own = measure_median(map, query);
  query.system = "dlg";
  Figure dlg = measure_median(map, query);
  if (!figure_sound(own) || !figure_sound(dlg))
    return lacking("map", own, "map", dlg);
  return (Judgement){own.value == 0 && dlg.value > 0 ? REPRODUCED : NOT_REPRODUCED,
                     pool_format("on %s dlg promotes %s, and " SUBJECT " %s",
                                 workers_text(data->workers), format_number(dlg.value, UNIT_BYTES),
                                 format_number(own.value, UNIT_BYTES))};
}

Table *claims_table(const Dataset *data) {
  static const struct {
    const char *claim;
    Judgement (*judge)(const Dataset *);
  } claims[] = {
      {"Overhead stays within about 2.6×", judge_overhead},
      {"No inversions as workers grow", judge_inversions},
      {"GC takes at most about 16%", judge_gc_share},
      {"Stop-the-world GC limits speedup", judge_stop_the_world},
      {"usp-tree serialises under path locking", judge_serialisation},
      {"msort beats msort-pure", judge_msort},
      {"In map, only per-worker heaps promote", judge_promotion},
  };
  static const struct {
    const char *text;
    Tone tone;
  } verdicts[] = {{"reproduced", TONE_GOOD},
                  {"not reproduced", TONE_BAD},
                  {"not testable on this machine", TONE_PLAIN},
                  {"not measured", TONE_PLAIN}};
  static const Heading headings[] = {
      {.name = "claim", .wrap = 27}, {.name = "verdict"}, {.name = "evidence", .wrap = 56}};
  Table *table =
      table_new("The paper's claims, judged on " SUBJECT, headings, LENGTH_OF(headings), 1);
  for (size_t i = 0; i < LENGTH_OF(claims) && words_contain(data->systems, SUBJECT); i++) {
    Judgement judgement = claims[i].judge(data);
    table_add_row(table, (Row){0});
    row_put_text(table, claims[i].claim, TONE_PLAIN);
    row_put_text(table, verdicts[judgement.verdict].text, verdicts[judgement.verdict].tone);
    row_put_text(table, judgement.evidence, TONE_PLAIN);
  }
  table_note(table, paper_size_note(data));
  return finish_table(table, data, dataset_select(data, case_is_main),
                      "The paper measured ML compilers on 72 cores; a verdict is about our C "
                      "versions on this machine. Not measured: the run lacks what the claim needs. "
                      "~ marks a noisy figure.");
}
