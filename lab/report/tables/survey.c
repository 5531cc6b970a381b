#include "survey.h"

#include "../paper.h"
#include "../pool.h"

Words paper_names(bool (*wanted)(const char *name)) {
  Words names = {0};
  for (size_t i = 0; i < PAPER_BENCHMARKS; i++)
    if (!wanted || wanted(paper_benchmarks[i].name))
      words_add(&names, paper_benchmarks[i].name);
  return names;
}

bool is_pure_name(const char *name) {
  return paper_benchmark(name)->pure;
}

Survey survey(const Dataset *data, Words names, Measure *measure, Query query) {
  Survey result = {
      .wanted = names.count, .highest = figure_missing(NULL), .lowest = figure_missing(NULL)};
  for (size_t i = 0; i < names.count; i++) {
    const Case *c = dataset_case(data, names.items[i]);
    Figure figure = measure(c, query);
    if (!figure_sound(figure)) {
      words_add(&result.lacking, names.items[i]);
      result.doubt = result.doubt ?: figure_doubt(figure);
      continue;
    }
    if (!result.highest_name || figure.value > result.highest.value) {
      result.highest = figure;
      result.highest_name = names.items[i];
    }
    if (!result.lowest_name || figure.value < result.lowest.value) {
      result.lowest = figure;
      result.lowest_name = names.items[i];
    }
    sample_add(&result.values, figure.value);
    result.other_sizes |= !has_paper_size(c);
  }
  return result;
}

bool survey_is_complete(Survey survey) {
  return survey.wanted > 0 && survey.lacking.count == 0;
}

const char *survey_gaps(Survey survey) {
  if (survey.lacking.count == 0)
    return "";
  return pool_format("; only %zu of %zu, lacking %s (%s)", survey.values.count, survey.wanted,
                     words_abridge(survey.lacking, 2), survey.doubt);
}
