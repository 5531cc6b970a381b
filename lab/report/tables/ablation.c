// Each variant beside its base system. A variant often runs on a few cases only, so each has rows
// of its own.
#include "tables.h"

#include "../pool.h"

static const struct {
  const char *key, *group;
  Unit unit;
} quantities[] = {{"time_s", "time", UNIT_SECONDS},
                  {"peak_heap_bytes", "peak heap", UNIT_MEGABYTES}};
enum { QUANTITIES = LENGTH_OF(quantities) };

typedef struct {
  Sample sample;
  unsigned marks;
} Ratios;

static void add_keys(Table *table, Row row, Variant variant, const char *name, int workers) {
  table_add_row(table, row);
  row_put_text(table, variant.name, TONE_PLAIN);
  row_put_text(table, name, TONE_PLAIN);
  row_put_figure(table, figure_of(workers));
}

static void put_comparison(Table *table, const Case *c, Query query, Ratios *ratios) {
  Figure varied = measure_median(c, query);
  query.system = query.other;
  Figure base = measure_median(c, query), ratio = figure_ratio(varied, base);
  row_put_figure(table, base);
  row_put_figure(table, varied);
  row_put_figure(table, ratio);
  if (case_is_main(c) && figure_known(ratio)) {
    sample_add(&ratios->sample, ratio.value);
    ratios->marks |= ratio.marks & ~(unsigned)MARK_NOISY;
  }
}

static void put_mean(Table *table, Ratios ratios, size_t rows) {
  row_put_text(table, NULL, TONE_PLAIN);
  row_put_text(table, NULL, TONE_PLAIN);
  Figure mean = {.value = geometric_mean(ratios.sample),
                 .marks = ratios.marks | (ratios.sample.count < rows ? MARK_SUBSET : 0)};
  row_put_figure(table, ratios.sample.count ? mean : figure_missing(NULL));
}

static void add_variant(Table *table, const Dataset *data, Variant variant, int workers) {
  Ratios ratios[QUANTITIES] = {0};
  size_t first_row = table->row_count, main_rows = 0;
  for (size_t i = 0; i < data->case_count; i++) {
    const Case *c = data->cases[i];
    if (!case_timed(c, variant.name, workers))
      continue;
    main_rows += case_is_main(c);
    add_keys(table, (Row){.rule_above = table->row_count == first_row}, variant, c->name, workers);
    Query query = {.system = variant.name, .workers = workers, .other = variant.base};
    for (size_t q = 0; q < QUANTITIES; q++) {
      query.key = quantities[q].key;
      put_comparison(table, c, query, &ratios[q]);
    }
  }
  if (main_rows < 2)
    return;
  add_keys(table, (Row){.summary = true}, variant, pool_format("mean of %zu", main_rows), workers);
  for (size_t q = 0; q < QUANTITIES; q++)
    put_mean(table, ratios[q], main_rows);
}

Table *ablation_table(const Dataset *data) {
  static const Heading keys[] = {
      {.name = "variant"}, {.name = "benchmark"}, {.name = "workers", .unit = UNIT_INTEGER}};
  Table *table = table_new("Ablation: each variant over its base system", keys, LENGTH_OF(keys),
                           LENGTH_OF(keys));
  for (size_t q = 0; q < QUANTITIES; q++) {
    table_add_column(table, (Heading){quantities[q].group, "base", NULL, quantities[q].unit, 0});
    table_add_column(table, (Heading){quantities[q].group, "variant", NULL, quantities[q].unit, 0});
    table_add_column(table, (Heading){quantities[q].group, "ratio", NULL, UNIT_RATIO, 0});
  }
  int counts[2];
  Words definitions = {0};
  for (size_t i = 0; i < data->variant_count; i++) {
    Variant variant = data->variants[i];
    for (size_t w = 0, count = table_worker_counts(data, counts); w < count; w++)
      add_variant(table, data, variant, counts[w]);
    words_add(&definitions, pool_format("%s is %s with %s", variant.name, variant.base,
                                        variant.policies ?: "unknown policies"));
  }
  table_note(table, pool_format("%s.", words_join(definitions, "; ")));
  return finish_table(table, data, dataset_cases(data),
                      "Times in seconds, heaps in MB. Above 1, the variant is worse than its base. "
                      "Means are geometric, over the pure and imperative benchmarks.");
}
