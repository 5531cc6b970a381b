#include "findings.h"

#include "paper.h"
#include "pool.h"
#include "tables/notes.h"

// The timed series of all cases, and how many of them have each flaw.
typedef struct {
  size_t all, single, noisy, too_short;
} TimeCounts;

static TimeCounts count_times(const Dataset *data) {
  TimeCounts counts = {0};
  for (size_t i = 0; i < data->case_count; i++)
    for (size_t s = 0; s < data->cases[i]->series_count; s++) {
      const Series *series = data->cases[i]->series[s];
      if ((series->key.kind != RUN_TIMED && series->key.kind != RUN_SWEEP) || !series->runs.count)
        continue;
      counts.all++;
      counts.single += series->runs.count == 1;
      counts.too_short += series->too_short;
      counts.noisy +=
          (series_median(data->cases[i], series, NULL, "time_s").marks & MARK_NOISY) != 0;
    }
  return counts;
}

static void add_doubt(Words *doubts, const char *doubt) {
  if (doubt)
    words_intern(doubts, as_sentence(doubt));
}

static void add_doubts(Words *doubts, Words more) {
  for (size_t i = 0; i < more.count; i++)
    add_doubt(doubts, more.items[i]);
}

static void add_each_text(Words *doubts, const char *prefix, const json_t *array) {
  for (size_t i = 0; i < json_array_size(array); i++)
    add_doubt(doubts, pool_format("%s%s", prefix, value_text(json_array_get(array, i))));
}

static void add_timing_doubts(Words *doubts, const Dataset *data) {
  TimeCounts counts = count_times(data);
  size_t most_runs = 0;
  bool crowded = false;
  for (size_t i = 0; i < data->case_count; i++)
    for (size_t s = 0; s < data->cases[i]->series_count; s++) {
      const Series *series = data->cases[i]->series[s];
      most_runs = series->runs.count > most_runs ? series->runs.count : most_runs;
      crowded |= series->oversubscribed && series->key.workers == data->workers &&
                 case_is_program(data->cases[i]);
    }
  if (crowded)
    add_doubt(doubts, pool_format("%s are more than the cores, so there are no speedups",
                                  workers_text(data->workers)));
  if (counts.all && most_runs == 1)
    add_doubt(doubts, "Everything ran once, so the noise is unknown");
  Words flaws = {0};
  if (counts.single && most_runs > 1)
    words_add(&flaws, pool_format("%zu %s from a single run", counts.single,
                                  counts.single > 1 ? "are" : "is"));
  if (counts.noisy)
    words_add(&flaws,
              pool_format("%zu %s noisy (~)", counts.noisy, counts.noisy > 1 ? "are" : "is"));
  if (counts.too_short)
    words_add(&flaws, pool_format("%zu %s under 10 ms, too short to trust (<)", counts.too_short,
                                  counts.too_short > 1 ? "are" : "is"));
  if (flaws.count)
    add_doubt(doubts,
              pool_format("Of %s, %s", counted(counts.all, "measured time"), words_list(flaws)));
}

static void add_system_doubts(Words *doubts, const Dataset *data) {
  Words other_pages = {0}, caveats = {0};
  uint64_t systems = 0;
  for (size_t i = 0; i < data->case_count; i++)
    for (size_t s = 0; s < data->cases[i]->series_count; s++) {
      const Series *series = data->cases[i]->series[s];
      if (!series->runs.count || !words_contain(data->systems, series->key.system))
        continue;
      systems |= dataset_system_bit(data, series->key.system);
      if (series->other_pages)
        words_intern(&other_pages, series->key.system);
      if (json_array_size(json_object_get(series->runs.items[0], "caveats")))
        words_intern(&caveats, series->key.system);
    }
  if (other_pages.count)
    add_doubt(doubts, pool_format("%s did not always get the same pages as hh; those figures are "
                                  "marked #",
                                  words_list(other_pages)));
  if (caveats.count)
    add_doubt(doubts, pool_format("Caveats for %s stand under the tables", words_list(caveats)));
  add_doubt(doubts, settings_note(dataset_cases(data), RUN_TIMED, systems));
}

Words doubts_about(const Dataset *data) {
  Words doubts = {0};
  add_doubts(&doubts, data->warnings);
  add_doubts(&doubts, missing_systems_notes(data));
  for (size_t i = 0; i < data->case_count; i++) {
    const json_t *graph = json_object_get(data->cases[i]->example, "graph");
    add_each_text(&doubts, pool_format("Graph %s: ", member_text(graph, "name") ?: "file"),
                  json_object_get(graph, "warnings"));
  }
  add_timing_doubts(&doubts, data);
  add_doubt(&doubts, generated_graphs_note(dataset_select(data, case_is_program)));
  add_system_doubts(&doubts, data);
  add_doubt(&doubts, paper_size_note(data));
  for (size_t i = 0; i < data->folder_count; i++)
    add_each_text(&doubts, "", json_object_get(data->folders[i].machine, "notes"));
  return doubts;
}
