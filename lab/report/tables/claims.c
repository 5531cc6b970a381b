// The paper's claims, judged on the systems as published. docs/reports.md states each rule.
#include "tables.h"

#include "../paper.h"
#include "../pool.h"

#define SUBJECT "hh-paper"
// "About" allows 5% over the paper's own worst figure.
#define OVERHEAD_LIMIT (2.62 * 1.05)
#define GC_SHARE_LIMIT (0.162 * 1.05)
#define CLEAR_RATIO 1.05
#define GC_HEAVY_PERCENT 25
#define SCALING_SPEEDUP 1.25
// The paper's claims about scaling are about 72 cores. Much smaller machines cannot test them.
enum { MANY_CORES = 32, LEAST_REPETITIONS = 3 };

// The runs that a claim is judged on: measured ones, or simulated ones.
typedef struct {
  const Dataset *data;
  RunKind kind;
  int workers;
} Evidence;

static Query query_of(Evidence runs, const char *system) {
  return (Query){.system = system, .workers = runs.workers, .kind = runs.kind};
}

static Survey survey_of(Evidence runs, Words names, Measure *measure, Query query) {
  return survey(runs.data, names, measure, query, has_paper_size);
}

static Words only(const char *name) {
  Words names = {0};
  words_add(&names, name);
  return names;
}

static Judgement saying(const char *what, Judgement judgement) {
  if (figure_known(judgement.figure))
    judgement.evidence = pool_format("%s; %s", what, judgement.evidence);
  return judgement;
}

// With too few workers there is no verdict, though what was seen is still shown.
static Judgement needing_workers(Evidence runs, int least, Judgement judgement) {
  bool has_cores = runs.kind == RUN_SIMULATED || dataset_cores(runs.data) >= least;
  if (has_cores && runs.workers >= least)
    return judgement;
  const char *seen =
      figure_known(judgement.figure) ? pool_format(". Seen here: %s", judgement.evidence) : "";
  return (Judgement){
      has_cores ? NOT_MEASURED : NOT_TESTABLE, judgement.figure,
      pool_format(has_cores ? "needs runs on %d or more workers%s" : "needs at least %d cores%s",
                  least, seen)};
}

static Judgement judge_overhead(Evidence runs) {
  return judge_each(survey_of(runs, paper_names(), measure_overhead, query_of(runs, SUBJECT)),
                    (Goal){AT_MOST, OVERHEAD_LIMIT, UNIT_RATIO});
}

static Judgement judge_gc_share(Evidence runs) {
  Judgement judgement =
      judge_each(survey_of(runs, paper_names(), measure_gc_share, query_of(runs, SUBJECT)),
                 (Goal){AT_MOST, GC_SHARE_LIMIT, UNIT_SHARE});
  return needing_workers(
      runs, MANY_CORES, saying(pool_format("shares on %s", workers_text(runs.workers)), judgement));
}

// Adds the ratio of the times at each step up in workers.
static void add_steps(Survey *steps, Evidence runs, const char *name) {
  const Case *c = dataset_case(runs.data, name);
  Query query = query_of(runs, SUBJECT);
  int previous = 0;
  size_t count = 0;
  for (size_t w = 0; w < runs.data->timed.count; w++) {
    query.workers = runs.data->timed.items[w];
    const Series *series = query_series(c, query);
    if (!series || series->oversubscribed)
      continue;
    if (previous) {
      Query fewer = query;
      fewer.workers = previous;
      survey_add(steps, pool_format("%s T%d/T%d", name, query.workers, previous),
                 figure_ratio(measure_time(c, query), measure_time(c, fewer)), false,
                 has_paper_size(c));
      count++;
    }
    previous = query.workers;
  }
  if (runs.workers >= MANY_CORES && (count < 2 || previous < MANY_CORES))
    survey_add(
        steps, name,
        figure_missing(pool_format("it needs three worker counts, up to %d or more", MANY_CORES)),
        false, true);
}

// An inversion on any machine refutes the claim.
static Judgement judge_inversions(Evidence runs) {
  Survey steps = {0};
  for (size_t i = 0; i < PAPER_BENCHMARKS; i++)
    add_steps(&steps, runs, paper_benchmarks[i].name);
  Judgement judgement = saying(pool_format("%s up in workers", counted(steps.count, "step")),
                               judge_each(steps, (Goal){AT_MOST, CLEAR_RATIO, UNIT_RATIO}));
  return judgement.verdict == FAILS ? judgement : needing_workers(runs, MANY_CORES, judgement);
}

static Judgement judge_stop_the_world(Evidence runs) {
  Words names = {0};
  for (size_t i = 0; i < PAPER_BENCHMARKS; i++)
    if (paper_figure(paper_benchmarks[i].name, "spoonhower_GC72_pct") >= GC_HEAVY_PERCENT)
      words_add(&names, paper_benchmarks[i].name);
  Query stw = query_of(runs, dataset_relative(runs.data, SUBJECT, "stw"));
  stw.other = SUBJECT;
  Judgement slower = judge_mean(survey_of(runs, names, measure_time_ratio, stw),
                                (Goal){AT_LEAST, CLEAR_RATIO, UNIT_RATIO});
  Figure stw_share = survey_mean(survey_of(runs, names, measure_gc_share, stw), UNIT_SHARE);
  Figure own_share =
      survey_mean(survey_of(runs, names, measure_gc_share, query_of(runs, SUBJECT)), UNIT_SHARE);
  // To be slower for another reason is not what the paper claims.
  if (slower.verdict == HOLDS && !(stw_share.value > own_share.value))
    slower.verdict = figure_known(stw_share) && figure_known(own_share) ? FAILS : NOT_MEASURED;
  const char *seen = pool_format(
      "on %s, over the paper's %zu GC-heavy benchmarks, %s takes %s× the time of " SUBJECT
      " and spends %s in GC against %s",
      workers_text(runs.workers), names.count, stw.system, format_figure(slower.figure, UNIT_RATIO),
      format_figure(stw_share, UNIT_SHARE), format_figure(own_share, UNIT_SHARE));
  return needing_workers(runs, MANY_CORES, saying(seen, slower));
}

static Judgement judge_serialisation(Evidence runs) {
  Query query = query_of(runs, SUBJECT);
  // A simulation always has its sequential system, and need not have a run on one worker.
  Measure *speedup = runs.kind == RUN_SIMULATED ? measure_speedup : measure_self_speedup;
  Judgement plain = judge_each(survey_of(runs, only("usp"), speedup, query),
                               (Goal){AT_LEAST, SCALING_SPEEDUP, UNIT_RATIO});
  if (!figure_known(plain.figure))
    return needing_workers(runs, MANY_CORES, plain);
  double half_the_gain = 1 + (plain.figure.value - 1) / 2;
  Judgement tree = judge_each(survey_of(runs, only("usp-tree"), speedup, query),
                              (Goal){AT_MOST, half_the_gain, UNIT_RATIO});
  if (plain.verdict == FAILS && figure_known(tree.figure))
    tree = (Judgement){NOT_TESTABLE, tree.figure,
                       pool_format("%s; usp does not scale either", tree.evidence)};
  else if (plain.verdict != HOLDS && tree.verdict <= FAILS)
    tree = (Judgement){plain.verdict, tree.figure, plain.evidence};
  const char *seen = pool_format("T%s/T%d is %s for usp, which does not promote",
                                 runs.kind == RUN_SIMULATED ? "s" : "1", runs.workers,
                                 format_figure(plain.figure, UNIT_RATIO));
  return needing_workers(runs, MANY_CORES, saying(seen, tree));
}

// The paper's tables show this on one core as well as on 72.
static Judgement judge_msort(Evidence runs) {
  const Case *imperative = dataset_case(runs.data, "msort");
  const Case *pure = dataset_case(runs.data, "msort-pure");
  Query query = query_of(runs, SUBJECT);
  query.workers = runs.workers <= dataset_cores(runs.data) ? runs.workers : 1;
  Survey found = {0};
  survey_add(&found, "msort over msort-pure",
             figure_ratio(measure_time(imperative, query), measure_time(pure, query)), false,
             imperative && pure && has_paper_size(imperative) && has_paper_size(pure));
  return saying(pool_format("times on %s", workers_text(query.workers)),
                judge_each(found, (Goal){AT_MOST, 1, UNIT_RATIO}));
}

// Whether something is promoted at all does not depend on how many workers there are, past one.
static Judgement judge_promotion(Evidence runs) {
  const Case *map = dataset_case(runs.data, "map");
  Query query = query_of(runs, SUBJECT);
  query.key = "promoted_bytes";
  Figure own = measure_median(map, query);
  query.system = "dlg";
  Figure dlg = measure_median(map, query);
  if (!figure_sound(own) || !figure_sound(dlg))
    return needing_workers(
        runs, 2,
        (Judgement){NOT_MEASURED, figure_missing(NULL),
                    pool_format("map: %s", figure_doubt(figure_sound(own) ? dlg : own))});
  Estimate own_range = figure_interval(own), dlg_range = figure_interval(dlg);
  Judgement judgement = {own_range.high == 0 && dlg_range.low > 0 ? HOLDS : FAILS, own,
                         pool_format("on %s dlg, of the tuned family, promotes %s, and " SUBJECT
                                     " %s",
                                     workers_text(runs.workers), format_figure(dlg, UNIT_BYTES),
                                     format_figure(own, UNIT_BYTES))};
  const char *doubt = NULL;
  if (!has_paper_size(map))
    doubt = "map ran at another size or grain";
  else if (own.above.count < LEAST_REPETITIONS || dlg.above.count < LEAST_REPETITIONS)
    doubt = "too few repetitions";
  else if (judgement.verdict == FAILS && own_range.low == 0 && dlg_range.high > 0)
    doubt = "the repetitions disagree";
  if (doubt)
    judgement = (Judgement){INCONCLUSIVE, own, pool_format("%s; %s", judgement.evidence, doubt)};
  return needing_workers(runs, 2, judgement);
}

static const struct {
  const char *text;
  Judgement (*judge)(Evidence);
  bool simulated_too;
} claims[] = {
    {"Overhead stays within about 2.6×", judge_overhead, false},
    {"No inversions as workers grow", judge_inversions, false},
    {"GC takes at most about 16%", judge_gc_share, false},
    {"Stop-the-world GC limits speedup", judge_stop_the_world, true},
    {"usp-tree serialises under path locking", judge_serialisation, true},
    {"msort beats msort-pure", judge_msort, false},
    {"In map, only per-worker heaps promote", judge_promotion, false},
};

const char *claim_verdict_text(Verdict verdict) {
  static const char *const texts[VERDICTS] = {"reproduced", "not reproduced", "inconclusive",
                                              "not testable here", "not measured"};
  return texts[verdict];
}

void tally_claims(const Dataset *data, size_t tally[VERDICTS]) {
  for (size_t i = 0; i < LENGTH_OF(claims); i++)
    tally[claims[i].judge((Evidence){data, RUN_TIMED, data->workers}).verdict]++;
}

static void add_claims(Table *table, Evidence runs) {
  bool simulated = runs.kind == RUN_SIMULATED;
  size_t first_row = table->row_count;
  for (size_t i = 0; i < LENGTH_OF(claims); i++) {
    if (simulated && !claims[i].simulated_too)
      continue;
    Judgement judgement = claims[i].judge(runs);
    if (simulated && !figure_known(judgement.figure))
      continue;
    table_add_row(table, (Row){.rule_above = table->row_count == first_row});
    row_put_text(table, simulated ? pool_format("Simulated: %s", claims[i].text) : claims[i].text,
                 TONE_PLAIN);
    if (simulated && judgement.verdict <= FAILS)
      row_put_text(table,
                   judgement.verdict == HOLDS ? "seen in simulation" : "not seen in simulation",
                   TONE_PLAIN);
    else
      row_put_text(table, claim_verdict_text(judgement.verdict), verdict_tone(judgement.verdict));
    row_put_text(table, judgement.evidence, TONE_PLAIN);
    table_cite(table, judgement.figure);
    if (simulated)
      table_note(table, simulation_caveat());
  }
}

Table *claims_table(const Dataset *data) {
  static const Heading headings[] = {
      {.name = "claim", .wrap = 27}, {.name = "verdict"}, {.name = "evidence", .wrap = 62}};
  if (!words_contain(data->systems, SUBJECT))
    return NULL;
  Table *table =
      table_new("The paper's claims, judged on " SUBJECT, headings, LENGTH_OF(headings), 1);
  add_claims(table, (Evidence){data, RUN_TIMED, data->workers});
  if (most_simulated_workers(data) >= MANY_CORES)
    add_claims(table, (Evidence){data, RUN_SIMULATED, most_simulated_workers(data)});
  table_note(table, paper_size_note(data));
  return finish_table(table, data, dataset_select(data, case_is_main),
                      "The paper measured ML compilers on 72 cores; a verdict is about our C "
                      "versions on this machine. It needs the paper's size and grain, enough "
                      "workers, and a confidence interval on one side of the limit.");
}
