#include "tables.h"

#include "../pool.h"
#include "../prediction.h"

#include <math.h>

static const int predicted_workers[] = {8, 32, 72, MOST_PREDICTED_WORKERS};
enum { CHECKED_WORKERS = 2 };

static void add_headings(Table *table) {
  static const char *const check = "check on 2 workers";
  const Heading headings[] = {
      {"measured on 1 worker", "T", "1", UNIT_SECONDS, 0},
      {"measured on 1 worker", "work", NULL, UNIT_SECONDS, 0},
      {"measured on 1 worker", "span", NULL, UNIT_SECONDS, 0},
      {"measured on 1 worker", "exclusive", NULL, UNIT_SECONDS, 0},
      {"parallelism", "with GC", NULL, UNIT_RATIO, 0},
      {"parallelism", "no GC", NULL, UNIT_RATIO, 0},
      {check, "predicted from", NULL, UNIT_SECONDS, 0},
      {check, "to", NULL, UNIT_SECONDS, 0},
      {check, "measured", NULL, UNIT_SECONDS, 0},
      {check, "error", NULL, UNIT_SHARE, 0},
  };
  for (size_t i = 0; i < LENGTH_OF(headings); i++)
    table_add_column(table, headings[i]);
  for (size_t bound = 0; bound < 2; bound++)
    for (size_t i = 0; i < LENGTH_OF(predicted_workers); i++)
      table_add_column(table, (Heading){bound ? "predicted speedup, to" : "predicted speedup, from",
                                        "S", subscript_of(predicted_workers[i]), UNIT_RATIO, 0});
}

// Returns the error of the prediction for two workers.
static Figure put_profile(Table *table, const Case *c, const char *system) {
  Profile profile = profile_of(c, system);
  TimeBounds checked = predict_time(profile, CHECKED_WORKERS);
  Figure measured = measure_time(c, (Query){.system = system, .workers = CHECKED_WORKERS});
  Figure error = prediction_error(checked, measured);
  Figure figures[] = {profile.time,
                      profile.work,
                      profile.span,
                      profile.exclusive,
                      figure_ratio(profile.work, profile.span),
                      figure_ratio(profile.work, profile.span_without_gc),
                      checked.fastest,
                      checked.slowest,
                      measured,
                      error};
  for (size_t i = 0; i < LENGTH_OF(figures); i++)
    row_put_figure(table, figures[i]);
  Figure sequential =
      measure_time(c, (Query){.system = dataset_relative(c->data, system, "seq"), .workers = 1});
  for (size_t bound = 0; bound < 2; bound++)
    for (size_t i = 0; i < LENGTH_OF(predicted_workers); i++) {
      TimeBounds bounds = predict_time(profile, predicted_workers[i]);
      row_put_figure(table, figure_ratio(sequential, bound ? bounds.fastest : bounds.slowest));
    }
  return error;
}

static void add_system(Table *table, const Dataset *data, const char *system) {
  Sample errors = {0};
  size_t first_row = table->row_count;
  double worst = -1;
  const char *worst_case = NULL;
  for (size_t i = 0; i < data->case_count; i++) {
    const Case *c = data->cases[i];
    if (!case_any(c, system, RUN_SPAN))
      continue;
    table_add_row(table, (Row){.rule_above = table->row_count == first_row});
    row_put_text(table, c->name, TONE_PLAIN);
    row_put_text(table, system, TONE_PLAIN);
    Figure error = put_profile(table, c, system);
    if (figure_known(error))
      sample_add(&errors, fabs(error.value));
    if (fabs(error.value) > worst) {
      worst = fabs(error.value);
      worst_case = c->name;
    }
  }
  if (worst_case)
    table_note(table, pool_format("Check of %s over %s: median error %s, worst %s (%s).", system,
                                  counted(errors.count, "benchmark"),
                                  format_number(estimate_median(errors).value, UNIT_SHARE),
                                  format_number(worst, UNIT_SHARE), worst_case));
}

Table *parallelism_table(const Dataset *data) {
  static const Heading keys[] = {{.name = "benchmark"}, {.name = "system"}};
  Table *table =
      table_new("Work, span and predicted speedups", keys, LENGTH_OF(keys), LENGTH_OF(keys));
  add_headings(table);
  for (size_t i = 0; i < data->systems.count; i++)
    add_system(table, data, data->systems.items[i]);
  for (size_t i = 0; i < data->variant_count; i++)
    add_system(table, data, data->variants[i].name);
  return finish_table(
      table, data, dataset_cases(data),
      "Times in seconds. Work W, span S and exclusive time X come from instrumented runs; "
      "parallelism is W/S. The speedups, over the sequential system of the same family, are "
      "predictions, not measurements: with W and S "
      "scaled so that W is T1, P workers take "
      "from max(W/P, S, X) to S + X + (W - S - X)/P, if memory bandwidth and steals cost nothing. "
      "The error is how far the measured time lies outside that range.");
}
