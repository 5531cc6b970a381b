// The tables of noiseless synthetic runs, against figures worked out from the model by hand.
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
  json_object_del(record, "pauses");
  return !current_edit || current_edit(record);
}

static void load(int cores, bool (*edit)(json_t *)) {
  static const char *const files[] = {"runs.jsonl", "machine.json", "config.ini"};
  unload(NULL);
  const char *folder = mkdtemp(pool_format("%s/hiheap-XXXXXX", getenv("TMPDIR") ?: "/tmp"));
  assert_non_null(folder);
  current_edit = edit;
  synthetic_write(folder, (Synthetic){.cores = cores, .repetitions = 3, .edit = slim});
  bool loaded = dataset_load(&data, (Words){&folder, 1}, false);
  for (size_t i = 0; i < LENGTH_OF(files); i++)
    unlink(pool_format("%s/%s", folder, files[i]));
  rmdir(folder);
  assert_true(loaded);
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
         same_text(member_text(record, "mode"), "time") &&
         member_number(record, "workers") == workers;
}

static void set_number(json_t *record, const char *key, double value) {
  json_object_set_new(record, key, json_real(value));
}

static void the_papers_columns_follow_its_definitions(void **state) {
  (void)state;
  load(72, NULL);
  const Table *pure = pure_table(&data), *memory = memory_table(&data);
  assert_cell(pure, "map", "seq Ts", "1.50");
  assert_cell(pure, "map", "seq GCs", "5.0%");
  assert_cell(pure, "map", "stw T1", "1.65");
  assert_cell(pure, "map", "stw overhead", "1.10");
  assert_cell(pure, "map", "stw T72", "0.186");
  assert_cell(pure, "map", "stw speedup", "8.08");
  assert_cell(pure, "map", "stw GC72", "30.0%");
  assert_cell(pure, "map", "jemalloc GC72", "absent");
  assert_cell(pure, "fib:fine", "seq Ts", "absent");
  assert_cell(memory, "map", "seq Ms", "30.0");
  assert_cell(memory, "mean of 16", "hh-paper I1", "1.80");
  assert_cell(memory, "mean of 16", "hh-paper I72", "4.36");
  assert_cell(rss_table(&data), "map", "jemalloc R72", "37.0");
  // 16 speedups of 28.07 and one of 0.740; their arithmetic mean is 26.5.
  assert_cell(published_table(&data), "mean",
              "speedup: the paper on 72 workers, ours on 72 hh-paper", "22.66");
  assert_note(pure, "Medians of 3 repetitions");
  assert_note(pure, "our C versions");
  assert_note(memory, "Graph input was generated");
  assert_null(problems_table(&data));

  const Table *claims = claims_table(&data);
  for (size_t r = 0; r < claims->row_count; r++)
    assert_string_equal(claims->columns[1].cells[r].text, "reproduced");
}

static void the_other_tables_hold_the_models_figures(void **state) {
  (void)state;
  load(2, NULL);
  assert_cell(baselines_table(&data), "mean of 17", "1 worker boehm", "0.51");
  assert_cell(ablation_table(&data), "small-pages mean of 17 2", "time ratio", "1.50");
  assert_cell(ablation_table(&data), "small-pages churn 2", "peak heap ratio", "0.80");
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
  assert_cell(claims, "No inversions as workers grow", "verdict", "not testable on this machine");
  assert_cell(claims, "Stop-the-world GC limits speedup", "verdict",
              "not testable on this machine");
  assert_cell(targets, "speedup Ts/T2, mean", "measured", "1.957");
  assert_cell(targets, "speedup Ts/T2, mean", "verdict", "met");
  assert_cell(targets, "T2 over jemalloc's, binary-trees", "verdict", "missed");
  assert_cell(targets, "msort T1 over a C quicksort", "measured", "0.091");
  assert_cell(targets, "churn 200, RSS on 2 workers", "verdict", "missed");
  assert_cell(targets, "T16/T2 on 2 cores, worst", "verdict", "met");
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
  assert_note(pure, "out of 10: hh overhead: 9");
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
  if (is(record, "dedup", "hh-paper", 1) || is(record, "dedup", "hh", 1))
    set_number(record, "time_s", 3.75 * 3);
  if (is(record, "msort", "hh-paper", 8))
    set_number(record, "time_s", 5);
  if (is(record, "usp-tree", "hh-paper", 8))
    set_number(record, "time_s", 1);
  if (is(record, "map", "hh-paper", 8))
    set_number(record, "promoted_bytes", 64);
  if (is(record, "dmm", "hh-paper", 8))
    set_number(record, "gc_s", 0.2 * 8 * member_number(record, "time_s"));
  if (is(record, "map", "hh", 2))
    set_number(record, "time_s", 1.5 * 1.02);
  if (same_text(member_text(record, "system"), "stw"))
    set_number(record, "gc_s", 0);
  if (same_text(member_text(record, "case"), "fib:fine"))
    set_number(record, "size", 30);
  return true;
}

static void claims_and_targets_can_fail(void **state) {
  (void)state;
  load(8, contradict);
  const Table *claims = claims_table(&data), *targets = targets_table(&data);
  for (size_t r = 0; r < claims->row_count; r++)
    assert_string_equal(claims->columns[1].cells[r].text, "not reproduced");
  assert_cell(targets, "overhead T1/Ts, worst", "measured", "3.000");
  assert_cell(targets, "overhead T1/Ts, worst", "verdict", "missed");
  assert_cell(targets, "overhead T1/Ts, worst", "benchmark", "dedup");
  assert_cell(targets, "overhead T1/Ts, mean", "measured", "1.087");
  assert_cell(targets, "overhead T1/Ts, mean", "verdict", "missed");
  assert_cell(targets, "speedup Ts/T2, mean", "benchmark", "worst: map, 0.980");
  assert_cell(targets, "fib 40 at grain 1, T1/Ts", "verdict", "met (other size)");
  assert_cell(targets, "T16/T2 on 2 cores, worst", "verdict", "not measured");
  assert_cell(parallelism_table(&data), "map hh", "check on 2 workers error", "99.2%");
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
  assert_cell(targets_table(&data), "T2 over stw's, worst", "verdict", "not measured");
  assert_cell(claims_table(&data), "usp-tree serialises under path locking", "verdict",
              "not testable on this machine");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_papers_columns_follow_its_definitions),
      cmocka_unit_test(the_other_tables_hold_the_models_figures),
      cmocka_unit_test(failed_runs_never_become_figures),
      cmocka_unit_test(claims_and_targets_can_fail),
      cmocka_unit_test(oversubscribed_runs_give_no_speedup),
  };
  return cmocka_run_group_tests(tests, NULL, unload);
}
