#include "verdict.h"

#include "pool.h"

#include <math.h>

void survey_add(Survey *found, const char *name, Figure figure, bool simulated, bool stated_size) {
  if (!figure_sound(figure)) {
    words_add(&found->lacking, name);
    found->doubt = found->doubt ?: figure_doubt(figure);
    return;
  }
  Estimate interval = figure_interval(figure);
  // Repeating a simulation would not show its real error, which lies in the model. Its verdicts are
  // labelled as simulated, and go by the figure alone.
  if (simulated)
    interval = (Estimate){figure.value, figure.value, figure.value, 1};
  POOL_APPEND(found->items, found->count, (Observation){name, figure, interval, stated_size});
}

Survey survey(const Dataset *data, Words names, Measure *measure, Query query, SizeTest *sized) {
  Survey found = {0};
  for (size_t i = 0; i < names.count; i++) {
    const Case *c = dataset_case(data, names.items[i]);
    survey_add(&found, names.items[i], measure(c, query), query.kind == RUN_SIMULATED,
               c && (!sized || sized(c)));
  }
  return found;
}

Figure survey_mean(Survey found, Unit unit) {
  Sample values = {0};
  Figure mean = {.marks = found.count && found.lacking.count ? MARK_SUBSET : 0};
  for (size_t i = 0; i < found.count; i++) {
    sample_add(&values, found.items[i].figure.value);
    mean.marks |= found.items[i].figure.marks & ~(unsigned)MARK_NOISY;
    mean.systems |= found.items[i].figure.systems;
  }
  mean.value = (unit == UNIT_SHARE ? arithmetic_mean : geometric_mean)(values);
  return mean;
}

static bool is_worse(Direction direction, double value, double than) {
  return direction == AT_MOST ? value > than : value < than;
}

Observation survey_worst(Survey found, Direction direction) {
  Observation worst = found.items[0];
  for (size_t i = 1; i < found.count; i++)
    if (is_worse(direction, found.items[i].figure.value, worst.figure.value))
      worst = found.items[i];
  return worst;
}

// The benchmarks' errors are independent, so the distances to the ends of their intervals add up
// as squares. For a geometric mean they are distances between logarithms.
static Estimate interval_of_mean(Survey found, Unit unit) {
  bool linear = unit == UNIT_SHARE;
  double down = 0, up = 0, confidence = 1;
  for (size_t i = 0; i < found.count; i++) {
    Estimate part = found.items[i].interval;
    down = hypot(down, linear ? part.value - part.low : log(part.value / part.low));
    up = hypot(up, linear ? part.high - part.value : log(part.high / part.value));
    confidence = fmin(confidence, part.confidence);
  }
  double mean = survey_mean(found, unit).value, count = (double)found.count;
  return linear ? (Estimate){mean, mean - down / count, mean + up / count, confidence}
                : (Estimate){mean, mean * exp(-down / count), mean * exp(up / count), confidence};
}

static Verdict judge_interval(Estimate interval, Goal goal) {
  if (interval.confidence < VERDICT_CONFIDENCE || isnan(interval.low) || isnan(interval.high))
    return INCONCLUSIVE;
  bool low_fails = is_worse(goal.direction, interval.low, goal.limit);
  bool high_fails = is_worse(goal.direction, interval.high, goal.limit);
  return low_fails != high_fails ? INCONCLUSIVE : low_fails ? FAILS : HOLDS;
}

static const char *why_inconclusive(const char *name, Estimate interval, Unit unit) {
  if (interval.confidence < VERDICT_CONFIDENCE)
    return "too few repetitions for an interval";
  return pool_format("the interval of %s, %s to %s, includes the limit", name,
                     format_number(interval.low, unit), format_number(interval.high, unit));
}

static const char *worst_text(Survey found, Goal goal) {
  Observation worst = survey_worst(found, goal.direction);
  return pool_format("%s%s, %s", found.count > 1 ? "worst: " : "", worst.name,
                     format_figure(worst.figure, goal.unit));
}

static Judgement with_reason(Judgement judgement, Verdict verdict, const char *reason) {
  return (Judgement){verdict, judgement.figure, pool_format("%s; %s", judgement.evidence, reason)};
}

static Judgement nothing_measured(Survey found) {
  return (Judgement){NOT_MEASURED, figure_missing(NULL),
                     found.lacking.count
                         ? pool_format("%s: %s", found.lacking.items[0], found.doubt)
                         : found.doubt ?: "no benchmark of the run applies"};
}

static bool had_other_pages(const Observation *item) {
  return item->figure.marks & MARK_OTHER_PAGES;
}

// Takes the verdict back if benchmarks are lacking, ran at another size, or were unfair.
static Judgement require_all(Judgement judgement, Survey found) {
  if (found.lacking.count)
    return with_reason(judgement, NOT_MEASURED,
                       pool_format("only %zu of %zu, lacking %s (%s)", found.count,
                                   found.count + found.lacking.count,
                                   words_abridge(found.lacking, 2), found.doubt));
  Words others = {0};
  for (size_t i = 0; i < found.count; i++)
    if (!found.items[i].stated_size)
      words_add(&others, found.items[i].name);
  if (others.count)
    return with_reason(judgement, INCONCLUSIVE,
                       pool_format("%s ran at another size or grain", words_abridge(others, 2)));
  for (size_t i = 0; i < found.count; i++)
    if (had_other_pages(&found.items[i]))
      return with_reason(
          judgement, INCONCLUSIVE,
          pool_format("in %s, the systems did not get the same pages", found.items[i].name));
  return judgement;
}

Judgement judge_each(Survey found, Goal goal) {
  if (found.count == 0)
    return nothing_measured(found);
  Judgement judgement = {HOLDS, survey_worst(found, goal.direction).figure,
                         worst_text(found, goal)};
  Words failing = {0};
  const Observation *open = NULL;
  for (const Observation *item = found.items; item < found.items + found.count; item++) {
    Verdict verdict = judge_interval(item->interval, goal);
    if (verdict == FAILS && item->stated_size && !had_other_pages(item))
      words_add(&failing, item->name);
    if (verdict == INCONCLUSIVE && !open)
      open = item;
  }
  if (failing.count && found.count == 1)
    return (Judgement){FAILS, judgement.figure, judgement.evidence};
  if (failing.count)
    return with_reason(judgement, FAILS,
                       pool_format("beyond the limit: %s", words_abridge(failing, 3)));
  judgement = require_all(judgement, found);
  if (judgement.verdict == HOLDS && open)
    return with_reason(judgement, INCONCLUSIVE,
                       why_inconclusive(open->name, open->interval, goal.unit));
  return judgement;
}

Judgement judge_mean(Survey found, Goal goal) {
  if (found.count == 0)
    return nothing_measured(found);
  Judgement judgement = require_all(
      (Judgement){HOLDS, survey_mean(found, goal.unit), worst_text(found, goal)}, found);
  if (judgement.verdict != HOLDS)
    return judgement;
  Estimate interval = interval_of_mean(found, goal.unit);
  judgement.verdict = judge_interval(interval, goal);
  if (judgement.verdict == INCONCLUSIVE)
    return with_reason(judgement, INCONCLUSIVE, why_inconclusive("the mean", interval, goal.unit));
  return judgement;
}

Tone verdict_tone(Verdict verdict) {
  return verdict == HOLDS ? TONE_GOOD : verdict == FAILS ? TONE_BAD : TONE_PLAIN;
}
