// What the runtime and PAPI counted.
#include "tables.h"

#include "../pool.h"

static Records good_records(const Dataset *data) {
  Records records = {0};
  for (size_t i = 0; i < data->case_count; i++)
    for (size_t s = 0; s < data->cases[i]->series_count; s++) {
      const Series *series = data->cases[i]->series[s];
      for (size_t r = 0; r < series->runs.count && series->key.kind == RUN_TIMED; r++)
        POOL_APPEND(records.items, records.count, series->runs.items[r]);
    }
  return records;
}

Words counted_events(const Dataset *data) {
  Words events = {0};
  Records records = good_records(data);
  for (size_t i = 0; i < records.count; i++) {
    const char *event;
    json_t *count;
    json_object_foreach(json_object_get(records.items[i], "counters"), event, count) {
      if (json_is_number(count))
        words_intern(&events, event);
    }
  }
  return events;
}

static Words uncounted_events(const Dataset *data) {
  Words reasons = {0}, *events = NULL, sentences = {0};
  size_t count = 0;
  Records records = good_records(data);
  for (size_t i = 0; i < records.count; i++) {
    const char *event;
    json_t *reason;
    json_object_foreach(json_object_get(records.items[i], "counter_errors"), event, reason) {
      size_t index = words_intern(&reasons, value_text(reason));
      if (index >= count)
        POOL_APPEND(events, count, (Words){0});
      words_intern(&events[index], printable(event));
    }
  }
  for (size_t i = 0; i < count; i++)
    words_add(&sentences,
              pool_format("Not counted: %s (%s).", words_join(events[i], ", "), reasons.items[i]));
  return sentences;
}

static void note_substitutes(Table *table, const Dataset *data) {
  Records records = good_records(data);
  Words substitutes = {0};
  for (size_t i = 0; i < records.count; i++) {
    const char *event;
    json_t *native;
    json_object_foreach(json_object_get(records.items[i], "counter_substitutes"), event, native) {
      words_intern(&substitutes, pool_format("%s as %s", printable(event), value_text(native)));
    }
  }
  if (substitutes.count)
    table_note(table, pool_format("This processor lacks some of PAPI's presets, so these were "
                                  "counted in their place: %s.",
                                  words_join(substitutes, ", ")));
}

static void add_counter(Grid *grid, const char *title, const char *object, const char *key,
                        Unit unit) {
  for (size_t i = 0; i < grid->data->systems.count; i++) {
    const char *system = grid->data->systems.items[i];
    Query query = {.system = system, .workers = grid->data->workers, .object = object, .key = key};
    grid_add(grid, (Heading){title, system, NULL, unit, 0}, measure_median, query, MEAN_NONE);
  }
}

static Grid grid_without_means(const Dataset *data, const char *title) {
  Grid grid = grid_new(data, title, NULL);
  grid_add_rows(&grid, dataset_select(data, case_is_program), NULL);
  return grid;
}

Table *counters_table(const Dataset *data) {
  Grid grid = grid_without_means(data, pool_format("Counters on %s", workers_text(data->workers)));
  add_counter(&grid, "collections", NULL, "collections", UNIT_COUNT);
  add_counter(&grid, "steals", NULL, "steals", UNIT_COUNT);
  add_counter(&grid, "allocated", NULL, "allocated_bytes", UNIT_BYTES);
  Words events = counted_events(data), uncounted = uncounted_events(data);
  for (size_t i = 0; i < events.count; i++)
    add_counter(&grid, printable(events.items[i]), "counters", events.items[i], UNIT_COUNT);
  add_counter(&grid, "page faults", NULL, "page_faults", UNIT_COUNT);
  if (events.count)
    table_note(grid.table, "PAPI's counts leave out the kernel, and so the cost of page faults and "
                           "system calls.");
  note_substitutes(grid.table, data);
  for (size_t i = 0; i < uncounted.count; i++)
    table_note(grid.table, uncounted.items[i]);
  return grid_finish(
      &grid, "Totals over all workers in the timed region; sequential systems have one worker. "
             "k, M and G are powers of 1000.");
}

Table *promotions_table(const Dataset *data) {
  static const char *const promoting[] = {"dlg", "hh-paper", "hh"};
  Grid grid =
      grid_without_means(data, pool_format("Promotions on %s", workers_text(data->workers)));
  for (size_t i = 0; i < LENGTH_OF(promoting); i++) {
    Query query = {.system = promoting[i], .workers = data->workers, .key = "promotions"};
    grid_add(&grid, (Heading){promoting[i], "promotions", NULL, UNIT_COUNT, 0}, measure_median,
             query, MEAN_NONE);
    query.key = "promoted_bytes";
    grid_add(&grid, (Heading){promoting[i], "promoted", NULL, UNIT_BYTES, 0}, measure_median, query,
             MEAN_NONE);
  }
  return grid_finish(&grid, "In map on 72 cores, the paper saw Manticore (our dlg) promote nearly "
                            "340 MB, and hierarchical heaps nothing.");
}
