#include "findings.h"

#include "paper.h"
#include "pool.h"
#include "tables/tables.h"

#include <math.h>

enum { MOST_FINDINGS = 4 };
// One benchmark's ratio must be further from 1 than this to be called a loss.
#define CLEAR_LOSS 1.05

static Words names_of(const Dataset *data, bool (*wanted)(const Case *)) {
  Cases cases = dataset_select(data, wanted);
  Words names = {0};
  for (size_t i = 0; i < cases.count; i++)
    words_add(&names, cases.items[i]->name);
  return names;
}

static const char *ratio_text(double value) {
  return value >= 9.995 ? pool_format("%.1f", value) : format_number(value, UNIT_RATIO);
}

// A sentence has no legend, so it keeps only the marks that the doubts above it explain, and says
// in words how many benchmarks a mean lacks.
static const char *mean_text(Survey found, const char *suffix) {
  Figure mean = survey_mean(found, UNIT_RATIO);
  return pool_format("%s%s%s%s", ratio_text(mean.value), suffix,
                     marks_text(mean.marks & (MARK_OTHER_PAGES | MARK_TOO_SHORT)),
                     found.lacking.count ? pool_format(" (on %zu of them)", found.count) : "");
}

// "0.62× the time of stw and 0.80× that of jemalloc", or NULL. *loss names the worst single ratio.
static const char *against_rivals(const Dataset *data, Words names, const char *subject,
                                  const char **loss) {
  Words phrases = {0};
  Observation worst = {.figure.value = 0};
  const char *worst_rival = NULL;
  for (size_t i = 0; i < data->systems.count; i++) {
    const char *rival = data->systems.items[i];
    if (same_text(rival, subject) ||
        system_is_as_published(rival) != system_is_as_published(subject) ||
        (system_is_sequential(rival) && data->workers > 1))
      continue;
    Survey found =
        survey(data, names, measure_time_ratio,
               (Query){.system = subject, .workers = data->workers, .other = rival}, NULL);
    if (found.count == 0)
      continue;
    words_add(&phrases, pool_format("%s %s %s", mean_text(found, "×"),
                                    phrases.count ? "of" : "the time of", rival));
    if (survey_worst(found, AT_MOST).figure.value > worst.figure.value) {
      worst = survey_worst(found, AT_MOST);
      worst_rival = rival;
    }
  }
  *loss = worst.figure.value > CLEAR_LOSS && names.count > 1
              ? pool_format(" Its worst case is %s, at %s× the time of %s.", worst.name,
                            ratio_text(worst.figure.value), worst_rival)
              : "";
  return phrases.count ? words_list(phrases) : NULL;
}

// " Its peak memory is 1.30× that of jemalloc, the smallest of these."
static const char *memory_against_smallest(const Dataset *data, Words names, const char *subject) {
  const char *smallest = NULL;
  Survey highest = {0};
  for (size_t i = 0; i < data->systems.count; i++) {
    Query query = {.system = subject,
                   .workers = data->workers,
                   .other = data->systems.items[i],
                   .key = "max_rss_bytes"};
    if (same_text(query.other, subject) || system_is_sequential(query.other) ||
        system_is_as_published(query.other) != system_is_as_published(subject))
      continue;
    Survey found = survey(data, names, measure_median_ratio, query, NULL);
    if (found.count > highest.count ||
        (found.count && found.count == highest.count &&
         survey_mean(found, UNIT_RATIO).value > survey_mean(highest, UNIT_RATIO).value)) {
      highest = found;
      smallest = query.other;
    }
  }
  return smallest ? pool_format(" Its peak RSS is %s that of %s, the smallest of the others.",
                                mean_text(highest, "×"), smallest)
                  : "";
}

static const char *comparison_finding(const Dataset *data, bool (*wanted)(const Case *)) {
  Words names = names_of(data, wanted);
  const char *subject = words_contain(data->systems, "hh") ? "hh" : NULL, *loss;
  for (size_t i = 0; !subject && i < data->systems.count; i++)
    if (!system_is_sequential(data->systems.items[data->systems.count - 1 - i]))
      subject = data->systems.items[data->systems.count - 1 - i];
  const char *rivals = subject ? against_rivals(data, names, subject, &loss) : NULL;
  if (!rivals)
    return NULL;
  return pool_format("On %s with %s, %s takes %s.%s%s",
                     benchmarks_text(dataset_select(data, wanted)), workers_text(data->workers),
                     subject, rivals, memory_against_smallest(data, names, subject), loss);
}

// "an overhead of 1.02 and a speedup of 1.95 on 2 workers", or NULL.
static const char *overhead_and_speedup(const Dataset *data, Words names, const char *system) {
  Query query = {.system = system, .workers = data->workers};
  Survey overhead = survey(data, names, measure_overhead, query, NULL);
  Survey speedup = survey(data, names, measure_speedup, query, NULL);
  Words phrases = {0};
  if (overhead.count)
    words_add(&phrases, pool_format("an overhead of %s", mean_text(overhead, "")));
  if (speedup.count && data->workers > 1)
    words_add(&phrases, pool_format("a speedup of %s on %s", mean_text(speedup, ""),
                                    workers_text(data->workers)));
  return phrases.count ? words_list(phrases) : NULL;
}

static const char *allocation_finding(const Dataset *data) {
  return comparison_finding(data, case_is_allocation);
}

static bool is_long(const Case *c) {
  return same_text(c->label, "long") && c->group <= GROUP_IMPERATIVE;
}

static const char *long_speedup(const Dataset *data) {
  Survey found = survey(data, names_of(data, is_long), measure_speedup,
                        (Query){.system = "hh", .workers = data->workers}, NULL);
  if (found.count == 0 || data->workers == 1)
    return "";
  return pool_format(" On %s, sized for this machine, its speedup is %s.",
                     counted(found.count + found.lacking.count, "long case"), mean_text(found, ""));
}

static const char *suite_finding(const Dataset *data) {
  Words names = names_of(data, case_is_main);
  const char *own = overhead_and_speedup(data, names, "hh"), *loss;
  if (!own)
    return comparison_finding(data, case_is_main);
  const char *rivals = against_rivals(data, names, "hh", &loss);
  return pool_format("On %s, hh has %s.%s%s%s", benchmarks_text(dataset_select(data, case_is_main)),
                     own, rivals ? pool_format(" It takes %s.", rivals) : "", loss,
                     long_speedup(data));
}

static double published_mean(Words names, const char *column) {
  Sample sample = {0};
  for (size_t i = 0; i < names.count; i++)
    if (paper_benchmark(names.items[i]))
      sample_add(&sample, paper_figure(names.items[i], column));
  return geometric_mean(sample);
}

static const char *published_finding(const Dataset *data) {
  Words names = names_of(data, case_is_main), verdicts = {0};
  const char *own = overhead_and_speedup(data, names, "hh-paper");
  if (!own)
    return NULL;
  size_t tally[VERDICTS] = {0}, claims = 0;
  tally_claims(data, tally);
  for (Verdict verdict = 0; verdict < VERDICTS; verdict++) {
    claims += tally[verdict];
    if (tally[verdict])
      words_add(&verdicts,
                pool_format("%zu %s %s", tally[verdict], tally[verdict] == 1 ? "is" : "are",
                            claim_verdict_text(verdict)));
  }
  return pool_format("The design as published, hh-paper, has %s; the paper measured %s, and %s on "
                     "%d cores. Of its %zu claims, %s.",
                     own, ratio_text(published_mean(names, "parmem_overhead")),
                     ratio_text(published_mean(names, "parmem_speedup")), PAPER_WORKERS, claims,
                     words_list(verdicts));
}

static bool is_simulated_main(const Case *c) {
  return case_is_main(c) && case_was_simulated(c);
}

static const char *simulated_finding(const Dataset *data) {
  Words names = names_of(data, is_simulated_main), phrases = {0}, uncollected = {0};
  names = names.count ? names : names_of(data, case_was_simulated);
  int most = most_simulated_workers(data);
  for (size_t i = 0; i < data->systems.count; i++) {
    Query query = {.system = data->systems.items[i], .workers = most, .kind = RUN_SIMULATED};
    Survey found = survey(data, names, measure_speedup, query, NULL);
    if (!found.count || system_is_sequential(query.system))
      continue;
    words_add(&phrases, pool_format("%s for %s", mean_text(found, ""), query.system));
    Survey shares = survey(data, names, measure_gc_share, query, NULL);
    if (shares.count && survey_mean(shares, UNIT_SHARE).value == 0)
      words_add(&uncollected, query.system);
  }
  if (phrases.count == 0)
    return NULL;
  // Heaps grow with the workers, so a small input may fit whole. That flatters a collector.
  const char *caveat = uncollected.count ? pool_format(" At these sizes, %s never collected.",
                                                       words_list(uncollected))
                                         : "";
  return pool_format("In simulation, which cannot see memory bandwidth, shared caches or the "
                     "kernel's locks, the speedup of %s on %s is %s.%s",
                     names.count == 1 ? names.items[0] : counted(names.count, "benchmark"),
                     workers_text(most), words_list(phrases), caveat);
}

// No heap is smaller than about a megabyte, so with less live data than this the ratio says little.
#define LEAST_LIVE_DATA 10e6

static bool has_min_heap_and_live_data(const Case *c) {
  Query hh = {.system = "hh"};
  return !c->label && figure_known(measure_min_heap_over_live(c, hh)) &&
         measure_live_data(c, hh).value >= LEAST_LIVE_DATA;
}

static const char *min_heap_finding(const Dataset *data) {
  Survey found = survey(data, names_of(data, has_min_heap_and_live_data),
                        measure_min_heap_over_live, (Query){.system = "hh"}, NULL);
  if (found.count == 0)
    return NULL;
  Observation worst = survey_worst(found, AT_MOST);
  return pool_format("Over %s with at least 10 MB of live data, hh needs a heap of %s that data, "
                     "and at worst %s× (%s).",
                     counted(found.count, "benchmark"), mean_text(found, "×"),
                     ratio_text(worst.figure.value), worst.name);
}

static const char *other_finding(const Dataset *data) {
  return comparison_finding(data, case_is_other_program);
}

static size_t count_records(const Dataset *data, bool good) {
  size_t count = 0;
  for (size_t i = 0; i < data->case_count; i++)
    for (size_t s = 0; s < data->cases[i]->series_count; s++) {
      const Series *series = data->cases[i]->series[s];
      count += (good ? series->runs : series->failures).count;
    }
  return count;
}

static const char *completion_text(const Dataset *data) {
  size_t good = count_records(data, true);
  return pool_format("%zu of %s finished and verified the answer.", good,
                     counted(good + count_records(data, false), "run"));
}

// Judged on the fewest workers, because on a large machine even the paper's sizes end soon.
static bool is_toy_run(const Dataset *data) {
  size_t times = 0, too_short = 0;
  for (size_t i = 0; i < data->case_count; i++)
    for (size_t s = 0; s < data->cases[i]->series_count; s++) {
      const Series *series = data->cases[i]->series[s];
      if (series->key.kind != RUN_TIMED || !series->runs.count ||
          series->key.workers > data->timed.items[0])
        continue;
      times++;
      too_short += series->too_short;
    }
  return 2 * too_short > times;
}

Words findings_of(const Dataset *data) {
  static const char *(*const makers[])(const Dataset *) = {allocation_finding, suite_finding,
                                                           published_finding,  simulated_finding,
                                                           min_heap_finding,   other_finding};
  Words findings = {0};
  if (is_toy_run(data)) {
    words_add(&findings, pool_format("Most times are under 10 ms, too short to compare systems. %s",
                                     completion_text(data)));
    return findings;
  }
  for (size_t i = 0; i < LENGTH_OF(makers) && findings.count < MOST_FINDINGS; i++) {
    const char *finding = makers[i](data);
    if (finding)
      words_add(&findings, finding);
  }
  if (findings.count == 0)
    words_add(&findings,
              pool_format("The run has no two systems to compare on a whole benchmark. %s",
                          completion_text(data)));
  return findings;
}

const char *summary_of(const Dataset *data) {
  const json_t *machine = data->folders[0].machine;
  Words benchmarks = {0}, workers = {0}, facts = {0};
  for (size_t i = 0; i < data->case_count; i++)
    words_intern(&benchmarks, data->cases[i]->benchmark);
  for (size_t i = 0; i < data->timed.count && data->timed.items[i] <= data->workers; i++)
    words_add(&workers, subscript_of(data->timed.items[i]));
  words_add(&facts, counted((size_t)dataset_cores(data), "core"));
  if (member_number(machine, "numa_nodes") > 1)
    words_add(&facts, pool_format("%s NUMA nodes", member_text(machine, "numa_nodes")));
  if (member_number(machine, "memory_bytes") > 0)
    words_add(&facts, format_number(member_number(machine, "memory_bytes"), UNIT_BYTES));
  const char *counts = workers.count > 4 ? pool_format("%s to %d", workers.items[0], data->workers)
                                         : words_list(workers);
  const char *timing = pool_format(" with %s worker%s", counts, same_text(counts, "1") ? "" : "s");
  const char *date = member_text(machine, "date"), *commit = member_text(machine, "commit");
  return pool_format("%s on %s%s, on %s (%s). %s; means are geometric.%s%s",
                     counted(benchmarks.count, "benchmark"),
                     data->variant_count
                         ? pool_format("%s and %s", counted(data->systems.count, "system"),
                                       counted(data->variant_count, "variant"))
                         : counted(data->systems.count, "system"),
                     workers.count ? timing : "", value_text(json_object_get(machine, "cpu_model")),
                     words_join(facts, ", "),
                     repetitions_text(dataset_select(data, case_is_program).count
                                          ? dataset_select(data, case_is_program)
                                          : dataset_cases(data),
                                      workers.count ? RUN_TIMED : RUN_SIMULATED),
                     date ? pool_format(" Started %s.", wrap_text(date, 10).items[0]) : "",
                     commit ? pool_format(" Commit %s.", commit) : "");
}
