#include "notes.h"

#include "../pool.h"

// A good record, and where it belongs.
typedef struct {
  const Case *c;
  const Series *series;
  const json_t *record;
} Source;

typedef struct {
  Source *items;
  size_t count;
} Sources;

// The first good record of each series. The others have the same settings.
static Sources sources_of(Cases cases, RunKind kind, uint64_t systems) {
  Sources sources = {0};
  for (size_t i = 0; i < cases.count; i++)
    for (size_t s = 0; s < cases.items[i]->series_count; s++) {
      const Case *c = cases.items[i];
      const Series *series = c->series[s];
      // The tables of a heap sweep also show runs without a limit.
      bool shown = series->key.kind == kind || (kind == RUN_SWEEP && series->key.kind == RUN_TIMED);
      if (shown && series->runs.count &&
          (systems & dataset_system_bit(c->data, series->key.system)))
        POOL_APPEND(sources.items, sources.count, (Source){c, series, series->runs.items[0]});
    }
  return sources;
}

const char *repetitions_text(Cases cases, RunKind kind) {
  Sources sources = sources_of(cases, kind, UINT64_MAX);
  size_t fewest = SIZE_MAX, most = 0;
  for (size_t i = 0; i < sources.count; i++) {
    size_t runs = sources.items[i].series->runs.count;
    fewest = runs < fewest ? runs : fewest;
    most = runs > most ? runs : most;
  }
  if (most == 0)
    return "No timed run succeeded";
  if (kind == RUN_MINHEAP)
    return "Searched";
  if (most == 1)
    return "Single runs (1 repetition, so noise is unknown)";
  return fewest == most ? pool_format("Medians of %zu repetitions", most)
                        : pool_format("Medians of %zu to %zu repetitions", fewest, most);
}

const char *generated_graphs_note(Cases cases) {
  Words sizes = {0};
  for (size_t i = 0; i < cases.count; i++) {
    const json_t *graph = json_object_get(cases.items[i]->example, "graph");
    if (json_is_true(json_object_get(graph, "generated")))
      words_intern(&sizes, value_text(json_object_get(graph, "vertices")));
  }
  return sizes.count ? pool_format("Graph input was generated (%s vertices); it is not orkut.",
                                   words_list(sizes))
                     : NULL;
}

const char *simulation_caveat(void) {
  return "Simulated, not measured: the simulator cannot see memory bandwidth, shared caches or the "
         "kernel's own locks.";
}

const char *provenance(const Dataset *data, Cases cases, RunKind kind) {
  const json_t *machine = data->folders[0].machine;
  const char *cores = member_text(machine, "usable_cores") ?: member_text(machine, "cores");
  const char *graphs = generated_graphs_note(cases);
  bool overridden = member_text(machine, "repetitions_override") != NULL;
  return pool_format(
      "%s%s%s on %s (cores: %s). The collectors are our C versions of those designs, not the "
      "paper's compilers.%s%s",
      kind == RUN_SIMULATED ? pool_format("%s ", simulation_caveat()) : "",
      repetitions_text(cases, kind), overridden ? ", set by --repetitions," : "",
      value_text(json_object_get(machine, "cpu_model")), cores ?: "unknown", graphs ? " " : "",
      graphs ?: "");
}

static const char *bytes_text(const json_t *value) {
  return json_is_number(value) ? format_number(json_number_value(value), UNIT_BYTES)
                               : value_text(value);
}

// Those that a run with the defaults, on a machine of its own, would not have.
static Words unusual_settings(Source source) {
  const json_t *record = source.record;
  Words settings = {0};
  if (member_text(record, "warmup") && member_number(record, "warmup") != 0)
    words_add(&settings, pool_format("warmup %s", member_text(record, "warmup")));
  if (member_number(record, "iterations") > 1)
    words_add(&settings, pool_format("%s iterations", member_text(record, "iterations")));
  if (member_text(record, "prime"))
    words_add(&settings, pool_format("prime %s", bytes_text(json_object_get(record, "prime"))));
  RunKind kind = source.series->key.kind;
  if (member_text(record, "max_heap_bytes") && kind != RUN_SWEEP && kind != RUN_MINHEAP)
    words_add(&settings,
              pool_format("max-heap %s", bytes_text(json_object_get(record, "max_heap_bytes"))));
  if (json_string_length(json_object_get(record, "policies")) && !member_text(record, "variant"))
    words_add(&settings, pool_format("policy %s", member_text(record, "policies")));
  const char *name;
  json_t *value;
  json_object_foreach(json_object_get(record, "environment"), name, value) {
    words_add(&settings, pool_format("%s=%s", printable(name), value_text(value)));
  }
  if (member_text(record, "affinity") &&
      member_number(record, "cores") < member_number(source.c->data->folders[0].machine, "cores"))
    words_add(&settings, pool_format("only processors %s", member_text(record, "affinity")));
  if (json_is_false(json_object_get(record, "pinning")) && !source.series->oversubscribed)
    words_add(&settings, "workers not pinned");
  return settings;
}

// Where each of some statements applies.
typedef struct {
  Words systems, cases;
} Extent;

typedef struct {
  Words statements;
  Extent *extents;
  size_t count;
} Statements;

static void extend(Extent *extent, Source source) {
  words_intern(&extent->systems, source.series->key.system);
  words_intern(&extent->cases, source.c->name);
}

static void add_statement(Statements *found, const char *statement, Source source) {
  size_t index = words_intern(&found->statements, statement);
  if (index >= found->count)
    POOL_APPEND(found->extents, found->count, (Extent){0});
  extend(&found->extents[index], source);
}

const char *settings_note(Cases cases, RunKind kind, uint64_t systems) {
  Sources sources = sources_of(cases, kind, systems);
  Statements found = {0};
  Extent all = {0};
  for (size_t i = 0; i < sources.count; i++) {
    Words settings = unusual_settings(sources.items[i]);
    extend(&all, sources.items[i]);
    for (size_t k = 0; k < settings.count; k++)
      add_statement(&found, settings.items[k], sources.items[i]);
  }
  Words phrases = {0};
  for (size_t i = 0; i < found.count; i++) {
    Extent extent = found.extents[i];
    words_add(&phrases, pool_format("%s%s%s", found.statements.items[i],
                                    extent.systems.count < all.systems.count
                                        ? pool_format(" on %s", words_list(extent.systems))
                                        : "",
                                    extent.cases.count < all.cases.count
                                        ? pool_format(" in %s", words_abridge(extent.cases, 4))
                                        : ""));
  }
  return phrases.count ? pool_format("Settings: %s.", words_join(phrases, "; ")) : NULL;
}

Words pages_notes(Cases cases, RunKind kind, uint64_t systems) {
  Sources sources = sources_of(cases, kind, systems);
  Statements found = {0};
  Words examples = {0}, notes = {0};
  for (size_t i = 0; i < sources.count; i++) {
    Source source = sources.items[i];
    if (!source.series->other_pages)
      continue;
    add_statement(&found, source.series->key.system, source);
    if (examples.count < found.count)
      words_add(&examples, source.series->other_pages);
  }
  for (size_t i = 0; i < found.count; i++) {
    Words where = found.extents[i].cases;
    words_add(&notes, pool_format("%s got other pages than hh (#) in %s%s: %s",
                                  found.statements.items[i], words_abridge(where, 3),
                                  where.count > 1 ? pool_format(". In %s", where.items[0]) : "",
                                  as_sentence(examples.items[i])));
  }
  return notes;
}

static void note_caveats(Table *table, Cases cases) {
  Sources sources = sources_of(cases, table->kind, table->systems);
  Statements found = {0};
  for (size_t i = 0; i < sources.count; i++) {
    const json_t *caveats = json_object_get(sources.items[i].record, "caveats");
    for (size_t k = 0; k < json_array_size(caveats); k++)
      add_statement(&found, value_text(json_array_get(caveats, k)), sources.items[i]);
  }
  for (size_t i = 0; i < found.count; i++)
    table_note(table, pool_format("%s: %s", words_list(found.extents[i].systems),
                                  as_sentence(found.statements.items[i])));
}

Words missing_systems_notes(const Dataset *data) {
  Words notes = {0};
  const char *system;
  json_t *reason;
  for (size_t i = 0; i < data->folder_count; i++)
    json_object_foreach(json_object_get(data->folders[i].machine, "missing_systems"), system,
                        reason) {
      words_intern(&notes, pool_format("%s is missing: %s", printable(system),
                                       as_sentence(value_text(reason))));
    }
  return notes;
}

static void add_notes(Table *table, Words notes) {
  for (size_t i = 0; i < notes.count; i++)
    table_note(table, notes.items[i]);
}

Table *finish_table(Table *table, const Dataset *data, Cases cases, const char *explanation) {
  if (table->row_count == 0)
    return NULL;
  Words builders_notes = table->notes;
  table->notes = (Words){0};
  table_note(table, explanation);
  table_explain(table);
  add_notes(table, builders_notes);
  table_note(table, settings_note(cases, table->kind, table->systems));
  add_notes(table, pages_notes(cases, table->kind, table->systems));
  note_caveats(table, cases);
  if (data->one_family && (table->systems & dataset_system_bit(data, "hh-paper")))
    table_note(table, "This run is by version 0.1.0, where hh-paper was hh with its policies off. "
                      "It is therefore compared with seq and stw.");

  size_t own_notes = table->notes.count;
  add_notes(table, missing_systems_notes(data));
  table_note(table, provenance(data, cases, table->kind));
  if (data->warnings.count)
    table_note(table, pool_format("Warning: %s", words_join(data->warnings, " ")));
  // What the simulator cannot see stands wherever its figures do.
  table->common_notes = table->kind == RUN_SIMULATED ? 0 : table->notes.count - own_notes;
  return table;
}
