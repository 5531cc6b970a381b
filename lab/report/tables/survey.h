// One quantity over a set of benchmarks, for judging claims and targets.
#ifndef REPORT_SURVEY_H
#define REPORT_SURVEY_H

#include "../table.h"

typedef struct {
  size_t wanted;
  Sample values; // the sound figures
  Figure highest, lowest;
  const char *highest_name, *lowest_name;
  Words lacking;     // the benchmarks without a sound figure
  const char *doubt; // why the first of them has none
  bool other_sizes;  // some did not run at the paper's size
} Survey;

// The paper's benchmarks that pass the test; all 17 for NULL.
Words paper_names(bool (*wanted)(const char *name));
bool is_pure_name(const char *name);
Survey survey(const Dataset *data, Words names, Measure *measure, Query query);
bool survey_is_complete(Survey survey);
// "" for a complete survey, else "; only 15 of 17, lacking ...".
const char *survey_gaps(Survey survey);

#endif
