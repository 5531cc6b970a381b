// The tables of noiseless synthetic runs, against figures worked out from the model by hand.
#include "report/contents.h"
#include "report/findings.h"
#include "report/pool.h"
#include "report/tables/tables.h"
#include "synthetic.h"

#include <math.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <cmocka.h>

static Dataset data;

static int unload(void **state) {
  (void)state;
  dataset_close(&data);
  data = (Dataset){0};
  pool_release();
  return 0;
}

static bool (*current_edit)(json_t *);

// Heap samples are most of a run's bytes, and no table reads them.
static bool slim(json_t *record) {
  json_object_del(record, "heap_samples");
  json_object_del(json_object_get(record, "pauses"), "histogram");
  return !current_edit || current_edit(record);
}

static void load_run(Synthetic run) {
  static const char *const files[] = {"runs.jsonl", "machine.json", "config.ini"};
  unload(NULL);
  const char *folder = mkdtemp(pool_format("%s/hiheap-XXXXXX", getenv("TMPDIR") ?: "/tmp"));
  assert_non_null(folder);
  current_edit = run.edit;
  run.edit = slim;
  synthetic_write(folder, run);
  bool loaded = dataset_load(&data, (Words){&folder, 1}, false);
  for (size_t i = 0; i < LENGTH_OF(files); i++)
    unlink(pool_format("%s/%s", folder, files[i]));
  rmdir(folder);
  assert_true(loaded);
}

static void load(int cores, bool (*edit)(json_t *)) {
  load_run((Synthetic){.cores = cores, .repetitions = 3, .edit = edit});
}

// Rows go by their key cells and columns by group and name, each joined by spaces.
static const char *cell(const Table *table, const char *row, const char *column) {
  for (size_t r = 0; r < table->row_count; r++) {
    Words keys = {0};
    for (size_t c = 0; c < table->key_columns; c++)
      words_add(&keys, table->columns[c].cells[r].text ?: "");
    for (size_t c = 0; c < table->column_count && same_text(words_join(keys, " "), row); c++) {
      Heading heading = table->columns[c].heading;
      Cell found = table->columns[c].cells[r];
      const char *name = heading_text(heading);
      if (same_text(heading.group ? pool_format("%s %s", heading.group, name) : name, column))
        return pool_format("%s%s", found.text ?: "", marks_text(found.figure.marks));
    }
  }
  return "absent";
}

#define assert_cell(table, row, column, text) assert_string_equal(cell(table, row, column), text)
#define assert_contains(text, part) assert_string_equal(strstr(text, part) ? (part) : (text), part)
#define assert_note(table, part) assert_contains(words_join((table)->notes, "\n"), part)

static bool is(const json_t *record, const char *name, const char *system, int workers) {
  return same_text(member_text(record, "case"), name) && !member_text(record, "variant") &&
         same_text(member_text(record, "system"), system) &&
         series_key_of(record).kind == RUN_TIMED && member_number(record, "workers") == workers;
}

static void set_number(json_t *record, const char *key, double value) {
  json_object_set_new(record, key, json_real(value));
}

static void the_papers_columns_follow_its_definitions(void **state) {
  (void)state;
  load_run((Synthetic){.cores = 72, .repetitions = 5});
  const Table *pure = pure_table(&data), *memory = memory_table(&data);
  assert_cell(pure, "map", "seq Ts", "1.50");
  assert_cell(pure, "map", "seq GCs", "5.0%");
  assert_cell(pure, "map", "stw T1", "1.65");
  assert_cell(pure, "map", "stw overhead", "1.10");
  assert_cell(pure, "map", "stw T72", "0.186");
  assert_cell(pure, "map", "stw speedup", "8.08");
  assert_cell(pure, "map", "stw GC72", "30.0%");
  assert_cell(pure, "map", "hh-paper overhead", "1.50"); // over seq-paper's 1.2 Ts
  assert_cell(pure, "map", "jemalloc GC72", "absent");
  assert_cell(pure, "fib:fine", "seq Ts", "absent");
  assert_cell(memory, "map", "seq Ms", "30.0");
  assert_cell(memory, "mean of 16", "hh-paper I1", "1.80");
  assert_cell(memory, "mean of 16", "hh-paper I72", "4.36");
  assert_cell(rss_table(&data), "map", "jemalloc R72", "37.0");
  // 16 speedups of 28.07 and one of 0.740; their arithmetic mean is 26.5.
  assert_cell(published_table(&data), "mean",
              "speedup: the paper on 72 workers, ours on 72 hh-paper", "22.66");
  assert_note(pure, "Medians of 5 repetitions");
  assert_note(pure, "our C versions");
  assert_note(memory, "Graph input was generated");
  assert_null(problems_table(&data));

  const Table *published = paper_pure_table(&data);
  assert_cell(published, "map", "seq-paper Ts", "1.80");
  assert_cell(published, "map", "stw-paper overhead", "1.25");
  assert_cell(published, "map", "published: spoonhower GC72", "82.2%");
  assert_cell(published, "map", "hh T1", "absent");
  assert_cell(paper_memory_table(&data), "map", "published: mlton Ms", "1600");
  assert_cell(paper_memory_table(&data), "map", "stw-paper I1", "1.20");
  assert_cell(overhead_table(&data), "map", "hh C72/Ts", "1.16");
  assert_cell(long_table(&data), "dmm:long", "hh overhead", "1.02");
  assert_cell(baselines_table(&data), "map", "1 worker stw-paper", "absent");
  assert_contains(baselines_table(&data)->title, "across families: hh-paper");
  assert_cell(targets_table(&data), "speedup Ts/T72, mean", "target", "≥ 35.00");

  Words findings = findings_of(&data);
  assert_int_equal(findings.count, 4);
  assert_contains(findings.items[0], "On 12 allocation benchmarks with 72 workers");
  assert_contains(findings.items[0], "0.69× of jemalloc");
  assert_contains(findings.items[1], "an overhead of 1.02 and a speedup of 61.8 on");
  assert_contains(findings.items[1],
                  "On 1 long case, sized for this machine, its speedup is 61.8.");
  assert_contains(findings.items[2], "7 are reproduced");

  const Table *claims = claims_table(&data);
  assert_int_equal(claims->row_count, 7);
  for (size_t r = 0; r < claims->row_count; r++)
    assert_string_equal(claims->columns[1].cells[r].text, "reproduced");
}

static void the_other_tables_hold_the_models_figures(void **state) {
  (void)state;
  load(2, NULL);
  assert_cell(baselines_table(&data), "mean of 17", "1 worker boehm", "0.51");
  assert_cell(ablation_table(&data), "small-pages mean of 17 2", "time ratio", "1.50");
  assert_cell(ablation_table(&data), "small-pages churn 2", "peak heap ratio", "0.80");
  assert_cell(allocation_table(&data), "mean of 12", "hh's time over stw", "0.84");
  assert_cell(allocation_table(&data), "churn", "time on 1 worker jemalloc", "7.50");
  assert_cell(pauses_table(&data), "map", "stw 99%", "30.0");
  assert_cell(pauses_table(&data), "map", "jemalloc worst", "absent");
  assert_note(counters_table(&data), "leave out the kernel");
  assert_cell(extra_table(&data), "fib:fine", "hh overhead", "1.02");
  assert_cell(promotions_table(&data), "map", "dlg promoted", "1.20 kB");
  assert_cell(promotions_table(&data), "map", "hh promoted", "0 B");
  assert_cell(counters_table(&data), "map", "PAPI_TOT_CYC seq", "4.50G");
  assert_note(counters_table(&data), "Not counted: PAPI_TLB_DM (no such event");
  assert_cell(operations_table(&data), "hh promoted", "write pointer", "4.75");
  assert_cell(operations_table(&data), "hh local", "steal", "900");
  assert_cell(graphs_table(&data), "usp", "load", "0.250");
  assert_cell(graphs_table(&data), "usp", "convert", "4.50");
  assert_cell(oversubscribed_table(&data), "msort:oversubscribed hh 16", "slowdown", "1.00^");
  assert_cell(times_table(&data), "map hh 1", "interval confidence", "75.0%");

  // The paper's own means.
  const Table *paper = published_table(&data);
  assert_cell(paper, "mean", "overhead on 1 worker parmem", "1.54");
  assert_cell(paper, "mean", "inflation on 1 worker parmem", "1.84");
  assert_cell(paper, "mean", "overhead on 1 worker manticore", "1.77*");

  const Table *parallelism = parallelism_table(&data);
  assert_cell(parallelism, "map stw", "parallelism with GC", "500");
  assert_cell(parallelism, "map stw", "check on 2 workers predicted from", "0.825");
  assert_cell(parallelism, "map stw", "check on 2 workers to", "0.909");
  assert_cell(parallelism, "map stw", "check on 2 workers error", "0.0%");
  assert_cell(parallelism, "map stw", "predicted speedup, to S128", "9.09");

  const Table *claims = claims_table(&data), *targets = targets_table(&data);
  assert_cell(claims, "No inversions as workers grow", "verdict", "not testable here");
  assert_cell(claims, "Stop-the-world GC limits speedup", "verdict", "not testable here");
  assert_cell(targets, "speedup Ts/T2, mean", "measured", "1.957");
  assert_cell(targets, "speedup Ts/T2, mean", "verdict", "met");
  assert_cell(targets, "allocation: T2 over jemalloc's, mean", "verdict", "missed");
  assert_cell(targets, "allocation: T2 over stw's, mean", "verdict", "met");
  assert_cell(claims, "GC takes at most about 16%", "verdict", "not testable here");
  assert_cell(targets, "msort T1 over a C quicksort", "measured", "0.091");
  assert_cell(targets, "oversubscribed over one worker a core, worst", "verdict", "met");
}

static bool spoil(json_t *record) {
  bool first = member_number(record, "repetition") == 0;
  bool wrong = is(record, "map", "hh", 1);
  if (wrong || (is(record, "dmm", "hh", 2) && member_number(record, "repetition") < 2)) {
    json_object_set_new(record, "status", json_string(wrong ? "wrong" : "timeout"));
    set_number(record, "time_s", 1e-3);
  }
  if (is(record, "smvm", "dlg", 2))
    json_object_set_new(record, "checksum", json_string("ffff"));
  if (is(record, "fib", "stw", 1) && first)
    set_number(record, "time_s", 2);
  return !(is(record, "filter", "stw", 2) && first);
}

static void failed_runs_never_become_figures(void **state) {
  (void)state;
  load(2, spoil);
  const Table *pure = pure_table(&data), *problems = problems_table(&data);
  assert_cell(pure, "map", "hh T1", NO_FIGURE);
  assert_cell(pure, "map", "hh overhead", NO_FIGURE);
  assert_note(pure, "in map (hh on 1 worker): wrong");
  assert_cell(pure, "dmm", "hh T2", "1.28!");
  assert_cell(pure, "mean of 10", "hh overhead", "1.02?*");
  assert_note(pure, "hh overhead has 9 of 10");
  assert_cell(pure, "smvm", "seq Ts", "2.75?");
  assert_note(pure, "Checksums disagree on smvm");
  assert_cell(pure, "fib", "stw overhead", "1.10~");
  assert_cell(problems, "dmm", "problem", "2 of 3 runs: timeout");
  assert_cell(problems, "dmm", "in each of", "hh on 2 workers");
  assert_cell(problems, "filter", "problem", "missing: 1 of 3 runs");
  assert_contains(cell(problems, "smvm", "problem"), "ffff from dlg");

  const Table *targets = targets_table(&data);
  assert_cell(targets, "overhead T1/Ts, mean", "verdict", "not measured");
  assert_cell(targets, "overhead T1/Ts, worst", "verdict", "not measured");
  assert_contains(cell(targets, "speedup Ts/T2, mean", "benchmark"), "lacking dmm, smvm");
}

static bool contradict(json_t *record) {
  if (is(record, "dedup", "hh-paper", 1))
    set_number(record, "time_s", 3.75 * 1.2 * 3);
  if (is(record, "dedup", "hh", 1))
    set_number(record, "time_s", 3.75 * 3);
  if (is(record, "msort", "hh-paper", 36))
    set_number(record, "time_s", 5);
  if (is(record, "usp-tree", "hh-paper", 36))
    set_number(record, "time_s", 0.3);
  if (is(record, "map", "hh-paper", 36))
    set_number(record, "promoted_bytes", 64);
  if (is(record, "dmm", "hh-paper", 36))
    set_number(record, "gc_s", 0.2 * 36 * member_number(record, "time_s"));
  if (is(record, "map", "hh", 2) || is(record, "map", "hh", 36))
    set_number(record, "time_s", 1.5 * 1.02);
  if (same_text(member_text(record, "system"), "stw-paper"))
    set_number(record, "gc_s", 0);
  if (same_text(member_text(record, "case"), "fib:fine"))
    set_number(record, "size", 30);
  return true;
}

static void claims_and_targets_can_fail(void **state) {
  (void)state;
  load_run((Synthetic){.cores = 36, .repetitions = 5, .edit = contradict});
  const Table *claims = claims_table(&data), *targets = targets_table(&data);
  for (size_t r = 0; r < claims->row_count; r++)
    assert_string_equal(claims->columns[1].cells[r].text, "not reproduced");
  assert_cell(targets, "overhead T1/Ts, worst", "measured", "3.000");
  assert_cell(targets, "overhead T1/Ts, worst", "verdict", "missed");
  assert_contains(cell(targets, "overhead T1/Ts, worst", "benchmark"), "beyond the limit: dedup");
  assert_cell(targets, "overhead T1/Ts, mean", "measured", "1.087");
  assert_cell(targets, "overhead T1/Ts, mean", "verdict", "missed");
  assert_cell(targets, "speedup Ts/T36, mean", "benchmark", "worst: map, 0.980");
  assert_cell(targets, "fib 40 at grain 1, T1/Ts", "verdict", "inconclusive");
  assert_cell(parallelism_table(&data), "map hh", "check on 2 workers error", "99.2%");
  assert_contains(findings_of(&data).items[1], "Its worst case is map");
}

static void assert_no_verdicts(const Table *table, size_t column) {
  for (size_t r = 0; r < table->row_count; r++)
    assert_int_equal(table->columns[column].cells[r].tone, TONE_PLAIN);
}

static bool other_grain_or_small_graph(json_t *record) {
  set_number(record, "grain", 7);
  set_number(json_object_get(record, "graph"), "vertices", 2000);
  return member_number(record, "order") < 18;
}

// One run of dedup is far slower, so that its interval includes the limit.
static bool one_outlier(json_t *record) {
  if (is(record, "dedup", "hh-paper", 1) && member_number(record, "repetition") == 0)
    set_number(record, "time_s", 3.75 * 1.2 * 3);
  return member_number(record, "order") < 18;
}

static void a_verdict_needs_the_size_and_an_interval(void **state) {
  (void)state;
  load_run((Synthetic){.cores = 72, .repetitions = 1});
  assert_no_verdicts(claims_table(&data), 1);
  assert_no_verdicts(targets_table(&data), 3);
  assert_contains(words_join(doubts_about(&data), " "), "Everything ran once");
  load(36, other_grain_or_small_graph);
  assert_no_verdicts(claims_table(&data), 1);
  assert_cell(targets_table(&data), "overhead T1/Ts, mean", "verdict", "inconclusive");
  load(2, one_outlier);
  const char *claim = "Overhead stays within about 2.6×";
  assert_cell(claims_table(&data), claim, "verdict", "inconclusive");
  assert_contains(cell(claims_table(&data), claim, "evidence"), "dedup, 1.50 to 3.00, includes");
}

static bool unfair(json_t *record) {
  if (is(record, "filter", "mimalloc", 2))
    set_number(record, "page_faults", 89000);
  if (is(record, "dedup", "boehm", 2))
    set_number(record, "huge_page_bytes", 0);
  if (is(record, "map", "jemalloc", 2))
    json_object_set_new(record, "page_note", json_string("this version lacks thp"));
  // Many more faults, but no more for each byte.
  if (is(record, "filter", "stw", 2)) {
    set_number(record, "page_faults", 20000);
    set_number(record, "max_rss_bytes", 20 * member_number(record, "max_rss_bytes"));
  }
  if (same_text(member_text(record, "system"), "boehm"))
    json_object_set_new(record, "caveats", json_pack("[s]", "It marks with 16 threads."));
  if (is(record, "dmm", "hh", 2))
    set_number(record, "time_s", 0.001);
  return true;
}

static void unfair_and_short_runs_are_marked(void **state) {
  (void)state;
  load(2, unfair);
  const Table *pure = pure_table(&data), *baselines = baselines_table(&data);
  assert_cell(pure, "filter", "mimalloc T2", "1.15#");
  assert_cell(pure, "filter", "mimalloc T1", "2.30");
  assert_cell(pure, "filter", "stw T2", "1.21");
  assert_note(pure, "in filter: it took 89000 page faults, against 1000 for hh");
  assert_note(pure, "in map: this version lacks thp.");
  assert_cell(baselines, "dedup", "2 workers boehm", "0.49#");
  assert_note(baselines, "0% of its memory was in huge pages, against 99% for hh");
  assert_contains(cell(rss_table(&data), "mean of 17", "boehm R2"), "#");
  assert_note(pure, "boehm: It marks with 16 threads.");
  assert_note(targets_table(&data), "boehm: It marks with 16 threads.");
  assert_cell(targets_table(&data), "T2 over mimalloc's, mean", "verdict", "inconclusive");
  assert_cell(targets_table(&data), "T2 over dlg's, mean", "verdict", "met");
  assert_null(strstr(words_join(paper_pure_table(&data)->notes, " "), "boehm"));
  assert_cell(pure, "dmm", "hh T2", "0.00100<");
  assert_contains(cell(pure, "mean of 10", "hh speedup"), "<");
  assert_contains(words_join(doubts_about(&data), " "), "did not always get the same pages");
}

static const Chart *chart_named(const char *name) {
  Contents contents = contents_build(&data);
  for (size_t i = 0; i < contents.item_count; i++)
    if (contents.items[i].chart && same_text(contents.items[i].name, name))
      return contents.items[i].chart;
  return NULL;
}

static Curve curve_of(const Chart *chart, const char *panel, const char *system) {
  for (size_t i = 0; chart && i < chart->curve_count; i++)
    if (same_text(chart->panels.items[chart->curves[i].panel], panel) &&
        same_text(chart->keys.items[chart->curves[i].key], system))
      return chart->curves[i];
  return (Curve){0};
}

static void sweeps_and_simulations_stay_apart_from_plain_runs(void **state) {
  (void)state;
  load_run((Synthetic){.cores = 2, .repetitions = 3, .sweeps = true, .simulations = true});
  assert_int_equal(data.workers, 2);
  assert_int_equal(data.warnings.count, 0);
  assert_null(problems_table(&data));
  assert_cell(extra_table(&data), "churn", "hh T2", "3.07");

  // churn: Ts is 6 s, 210 MB are live, and hh spends 3.005 s of 3.066 outside collection.
  const Table *sweep = heap_sweep_table(&data), *targets = targets_table(&data);
  assert_cell(sweep, "churn stw 2 1.50", "time", "5.81");
  assert_cell(sweep, "churn stw 2 1.50", "limit", "315");
  assert_cell(sweep, "churn dlg 2 1.50", "time", NO_FIGURE);
  assert_cell(sweep, "churn jemalloc 2 none", "peak RSS", "235");
  // The least is stw's 3.63 s, of which 30% is collection.
  assert_cell(sweep, "churn hh 2 none", "lower-bound overhead time", "1.21");
  assert_cell(lower_bound_table(&data), "churn", "time on 2 workers stw", "1.43");
  assert_cell(min_heap_table(&data), "churn", "minimum heap on 2 workers dlg", "420");
  assert_cell(min_heap_table(&data), "churn", "over live data on 2 workers hh", "1.05");
  assert_cell(targets, "over 100 MB live: minimum heap over live, worst", "verdict", "met");
  assert_cell(targets, "over 100 MB live: time at 1.5 × live over no limit, worst", "measured",
              "1.040");
  const Chart *tradeoff = chart_named("tradeoff");
  Curve dlg = curve_of(tradeoff, "churn, time", "dlg");
  assert_true(dlg.point_count == 4 && isnan(dlg.points[1].y) && dlg.points[2].x == 420);
  assert_int_equal(curve_of(tradeoff, "churn, processor time", "jemalloc").point_count, 1);

  const Table *simulated = simulated_table(&data);
  assert_cell(simulated, "map", "simulated stw S72", "8.08");
  assert_cell(simulated, "map", "simulated stw T1/T72", "8.89");
  assert_cell(simulated, "map", "simulated stw GC72", "30.0%");
  assert_cell(simulated, "map", "simulated hh-paper I72", "4.36");
  assert_cell(simulated_time_table(&data), "map stw", "simulated share pause", "22.5%");
  assert_contains(cell(simulated_time_table(&data), "map stw", "longest wait"), "heap lock");
  assert_cell(simulated_costs_table(&data), "map", "simulated hh costs × 2", "1.10");
  assert_cell(simulated_error_table(&data), "map", "error on 2 workers hh", "-10.0%");
  assert_cell(targets, "simulator's error on 2 workers, median", "verdict", "met");
  assert_cell(targets, "simulated Ts/T72, mean", "measured", "61.811 (simulated)");
  assert_cell(targets, "simulated Ts/T72, mean", "verdict", "met in simulation");
  const Table *claims = claims_table(&data);
  assert_cell(claims, "Stop-the-world GC limits speedup", "verdict", "not testable here");
  assert_cell(claims, "Simulated: Stop-the-world GC limits speedup", "verdict",
              "seen in simulation");
}

static bool without_measured_map_or_scaled_filter(json_t *record) {
  const char *name = member_text(record, "case");
  SeriesKey key = series_key_of(record);
  if (same_text(name, "map"))
    return key.kind == RUN_SIMULATED;
  return !same_text(name, "filter") || !key.cost_scale;
}

static void tables_about_the_simulator_have_rows_only_for_what_was_asked(void **state) {
  (void)state;
  load_run((Synthetic){.cores = 2,
                       .repetitions = 1,
                       .simulations = true,
                       .edit = without_measured_map_or_scaled_filter});
  const Table *costs = simulated_costs_table(&data), *errors = simulated_error_table(&data);
  assert_cell(costs, "map", "simulated hh costs × 2", "1.10");
  assert_cell(costs, "filter", "simulated hh costs × 2", "absent");
  assert_cell(errors, "map", "error on 2 workers hh", "absent");
  assert_cell(errors, "filter", "error on 2 workers hh", "-10.0%");
}

static bool stw_paper_never_collects(json_t *record) {
  if (same_text(member_text(record, "system"), "stw-paper"))
    set_number(record, "gc_s", 0);
  return true;
}

static void a_simulated_speedup_without_collections_says_so(void **state) {
  (void)state;
  load_run((Synthetic){
      .cores = 2, .repetitions = 1, .simulations = true, .edit = stw_paper_never_collects});
  assert_contains(words_join(findings_of(&data), " "),
                  "At these sizes, stw-paper never collected.");
}

static bool on_one_core(json_t *record) {
  set_number(record, "cores", 1);
  return true;
}

static void oversubscribed_runs_give_no_speedup(void **state) {
  (void)state;
  load(2, on_one_core);
  const Table *pure = pure_table(&data);
  assert_cell(pure, "map", "hh T2", "0.767^");
  assert_cell(pure, "map", "hh speedup", NO_FIGURE);
  assert_cell(pure, "mean of 10", "hh speedup", NO_FIGURE);
  assert_cell(targets_table(&data), "T2 over stw's, worst", "verdict", "not testable here");
  assert_cell(claims_table(&data), "usp-tree serialises under path locking", "verdict",
              "not testable here");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_papers_columns_follow_its_definitions),
      cmocka_unit_test(the_other_tables_hold_the_models_figures),
      cmocka_unit_test(failed_runs_never_become_figures),
      cmocka_unit_test(claims_and_targets_can_fail),
      cmocka_unit_test(a_verdict_needs_the_size_and_an_interval),
      cmocka_unit_test(unfair_and_short_runs_are_marked),
      cmocka_unit_test(sweeps_and_simulations_stay_apart_from_plain_runs),
      cmocka_unit_test(tables_about_the_simulator_have_rows_only_for_what_was_asked),
      cmocka_unit_test(a_simulated_speedup_without_collections_says_so),
      cmocka_unit_test(oversubscribed_runs_give_no_speedup),
  };
  return cmocka_run_group_tests(tests, NULL, unload);
}
