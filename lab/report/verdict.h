// Whether the data carries a statement such as "no overhead is above 2.75".
//
// A statement holds or fails only if its benchmarks ran at the size for which it is made, on
// the same pages, and a confidence interval lies wholly on one side of its limit. Otherwise it is
// inconclusive.
#ifndef REPORT_VERDICT_H
#define REPORT_VERDICT_H

#include "table.h"

// Both sides together, so each side alone has 95%. It takes 3 runs on each side of a ratio, or 5
// of a single median.
#define VERDICT_CONFIDENCE 0.899

typedef enum { HOLDS, FAILS, INCONCLUSIVE, NOT_TESTABLE, NOT_MEASURED, VERDICTS } Verdict;
typedef enum { AT_MOST, AT_LEAST } Direction;

typedef struct {
  Direction direction;
  double limit;
  Unit unit; // means of shares are arithmetic, and all others geometric
} Goal;

typedef struct {
  Verdict verdict;
  Figure figure;
  const char *evidence;
} Judgement;

typedef struct {
  const char *name;
  Figure figure;
  Estimate interval;
  bool stated_size;
} Observation;

// One quantity over a set of benchmarks.
typedef struct {
  Observation *items; // the sound figures
  size_t count;
  Words lacking;     // the benchmarks without a sound figure
  const char *doubt; // why the first of them has none
} Survey;

// Whether a case ran at the size for which a statement is made. NULL accepts any size.
typedef bool SizeTest(const Case *c);

Survey survey(const Dataset *data, Words names, Measure *measure, Query query, SizeTest *sized);
void survey_add(Survey *found, const char *name, Figure figure, bool simulated, bool stated_size);
Figure survey_mean(Survey found, Unit unit);
// The survey must not be empty.
Observation survey_worst(Survey found, Direction direction);

// One benchmark can make the goal fail. It takes all of them to make it hold.
Judgement judge_each(Survey found, Goal goal);
Judgement judge_mean(Survey found, Goal goal);
Tone verdict_tone(Verdict verdict);

#endif
