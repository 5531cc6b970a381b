// A case takes each key from the narrowest section that has it. From the widest to the narrowest,
// they are [experiment], [GROUP], [BENCH], [GROUP:label] and [BENCH:label].
#include "config.h"

#include "names.h"
#include "paths.h"
#include "support/resources.h"

#include <inttypes.h>
#include <string.h>

enum { DEFAULT_REPETITIONS = 5, DEFAULT_TIMEOUT_SECONDS = 600, MOST_LEVELS = 7 };

const char *const config_part_names[PART_COUNT] = {
    [PART_PAPER_TABLES] = "paper-tables", [PART_TUNED_TABLES] = "tuned-tables",
    [PART_OTHER_TABLES] = "other-tables", [PART_SCALING] = "scaling",
    [PART_LABELLED] = "labelled",         [PART_SPAN] = "span",
    [PART_HEAP_SWEEP] = "heap-sweep",     [PART_SIMULATED] = "simulated"};

// The sections that a case inherits from, the widest first.
struct levels {
  const struct section *items[MOST_LEVELS];
  size_t count;
};

struct reader {
  struct experiment experiment;
  const struct catalog *catalog;
  const char *input_folder;
  struct sections sections;
  struct words used_sections;
  struct words effective; // the `where` of each entry that has an effect on some case
  struct words ignored;   // the same for entries without effect on some case
  struct words reasons;   // for each of `ignored`
};

static size_t level_of(struct levels levels, const char *key) {
  size_t level = levels.count;
  while (level && !section_entry(levels.items[level - 1], key))
    level--;
  return level;
}

static const struct ini_entry *inherited(struct levels levels, const char *key) {
  size_t level = level_of(levels, key);
  return level ? section_entry(levels.items[level - 1], key) : NULL;
}

static void add_level(struct levels *levels, const struct section *section) {
  if (section)
    levels->items[levels->count++] = section;
}

static void add_levels(struct levels *levels, struct sections sections,
                       const struct benchmark *benchmark, const char *label) {
  add_level(levels, sections_find(sections, SECTION_GROUP, benchmark->also_in, label));
  add_level(levels, sections_find(sections, SECTION_GROUP, benchmark->group, label));
  add_level(levels, sections_find(sections, SECTION_BENCHMARK, benchmark->name, label));
}

static unsigned parse_repetitions(const struct ini_entry *entry) {
  return (unsigned)settings_parse_count(entry->value, 1, MOST_REPETITIONS, entry->where);
}

static void parse_repetition_rules(const struct reader *reader, struct bench_case *target,
                                   const struct ini_entry *entry) {
  struct words items =
      names_equal(entry->value, "none") ? (struct words){0} : lab_split(entry->value, ",;");
  target->rules = lab_allocate(items.count * sizeof *target->rules);
  target->rule_count = items.count;
  for (size_t i = 0; i < items.count; i++) {
    char *count = lab_trimmed(items.items[i]);
    char *workers = strsep(&count, ":=");
    if (!count)
      lab_refuse("%s: '%s' is not like 'hh: 5' or 'stw@max: 3'", entry->where, workers);
    struct ini_entry names = {entry->where, entry->key, strsep(&workers, "@")};
    target->rules[i] = (struct repetition_rule){
        contenders_select(reader->experiment.contenders, &names),
        workers ? settings_parse_worker_count(lab_trimmed(workers), target->cores, entry->where)
                : 0,
        (unsigned)settings_parse_count(lab_trimmed(count), 0, MOST_REPETITIONS, entry->where)};
  }
}

static bool apply_heap_entry(const struct reader *reader, struct bench_case *target,
                             const struct ini_entry *entry) {
  struct heap_study *heap = &target->heap;
  const char *key = entry->key, *value = entry->value, *where = entry->where;
  if (lab_same(key, "live"))
    heap->live = settings_parse_switch(value, where);
  else if (lab_same(key, "minheap"))
    heap->minheap = settings_parse_switch(value, where);
  else if (lab_same(key, "heap-factors"))
    heap->factors = settings_parse_factors(value, where);
  else if (lab_same(key, "heap-base"))
    heap->base_is_live = names_choose(lab_split("minheap live", " "), value, "choice", where);
  else if (lab_same(key, "heap-systems"))
    heap->contenders = contenders_select(reader->experiment.contenders, entry);
  else if (lab_same(key, "heap-workers"))
    heap->workers = settings_parse_workers(value, target->cores, where);
  else if (lab_same(key, "heap-repetitions"))
    heap->repetitions = parse_repetitions(entry);
  else
    return false;
  return true;
}

static bool apply_simulation_entry(const struct reader *reader, struct bench_case *target,
                                   const struct ini_entry *entry) {
  struct simulation *simulation = &target->simulation;
  if (lab_same(entry->key, "simulate"))
    simulation->workers = settings_parse_workers(entry->value, target->cores, entry->where);
  else if (lab_same(entry->key, "sim-cost-scales"))
    simulation->cost_scales = settings_parse_factors(entry->value, entry->where);
  else if (lab_same(entry->key, "sim-systems"))
    simulation->contenders = contenders_select(reader->experiment.contenders, entry);
  else if (lab_same(entry->key, "sim-repetitions"))
    simulation->repetitions = parse_repetitions(entry);
  else
    return false;
  return true;
}

static void apply_entry(const struct reader *reader, struct bench_case *target,
                        const struct ini_entry *entry) {
  const char *key = entry->key, *value = entry->value, *where = entry->where;
  if (lab_same(key, "systems"))
    target->contenders = contenders_select(reader->experiment.contenders, entry);
  else if (lab_same(key, "workers"))
    target->workers = settings_parse_workers(value, target->cores, where);
  else if (lab_same(key, "repetitions"))
    target->repetitions = parse_repetitions(entry);
  else if (lab_same(key, "repetitions-of"))
    parse_repetition_rules(reader, target, entry);
  else if (lab_same(key, "timeout"))
    target->timeout_seconds = settings_parse_timeout(value, where);
  else if (lab_same(key, "span"))
    target->span = settings_parse_switch(value, where);
  else if (lab_same(key, "scale"))
    target->scale = settings_parse_scale(value, target->cores, where);
  else if (lab_same(key, "iterations"))
    target->settings.value[SETTING_ITERATIONS] =
        settings_parse_iterations(value, target->cores, where);
  else if (lab_same(key, "graph-fallback"))
    target->graph_fallback = names_choose(lab_split("none generate", " "), value, "choice", where);
  else if (lab_same(key, "graph-vertices"))
    target->graph_vertices =
        lab_format("%" PRIu64, settings_parse_count(value, 1, INT64_MAX, where));
  else if (!apply_heap_entry(reader, target, entry) &&
           !apply_simulation_entry(reader, target, entry))
    settings_parse(&target->settings, settings_find(key), value, NULL, where);
  if (lab_same(key, "cpus"))
    target->cores = resources_cores_among(target->settings.value[SETTING_CPUS]);
}

static struct bench_case apply_levels(const struct reader *reader, struct levels levels) {
  struct bench_case target = {.cores = resources_cores_among(NULL),
                              .contenders = reader->experiment.contenders,
                              .repetitions = DEFAULT_REPETITIONS,
                              .timeout_seconds = DEFAULT_TIMEOUT_SECONDS,
                              .simulation.repetitions = 1};
  struct words keys = sections_case_keys();
  for (size_t i = 0; i < keys.count; i++) {
    const struct ini_entry *entry = inherited(levels, keys.items[i]);
    if (entry)
      apply_entry(reader, &target, entry);
  }
  if (!inherited(levels, "workers"))
    target.workers = settings_parse_workers("auto", target.cores, "workers");
  if (!inherited(levels, "heap-systems"))
    target.heap.contenders = target.contenders;
  if (!inherited(levels, "heap-workers"))
    target.heap.workers = target.workers;
  if (!inherited(levels, "sim-systems"))
    target.simulation.contenders = target.contenders;
  // The narrower section wins, also between the two ways to size a generated graph.
  if (level_of(levels, "size") > level_of(levels, "graph-vertices"))
    target.graph_vertices = NULL;
  return target;
}

// Leaves either a file that exists or the size of a graph to generate.
static void resolve_graph(struct reader *reader, struct bench_case *target, struct levels levels) {
  const char **value = target->settings.value;
  const char *named = target->benchmark->reads_graph ? value[SETTING_GRAPH] : NULL;
  if (named && names_equal(named, "generate"))
    named = NULL;
  value[SETTING_GRAPH] = named ? paths_find_input(named, reader->input_folder) : NULL;
  if (value[SETTING_GRAPH]) {
    value[SETTING_SIZE] = NULL;
    target->scale = 0;
    return;
  }
  value[SETTING_GRAPH_FORMAT] = value[SETTING_GRAPH_COLUMNS] = value[SETTING_DIRECTED] = NULL;
  if (!target->benchmark->reads_graph) {
    value[SETTING_SOURCE] = NULL;
    return;
  }
  if (target->graph_vertices)
    value[SETTING_SIZE] = target->graph_vertices;
  if (!named)
    return;
  if (!target->graph_fallback)
    lab_refuse("%s: no file %s, beside the config or in the current folder",
               inherited(levels, "graph")->where, named);
  const char *vertices =
      value[SETTING_SIZE] ? value[SETTING_SIZE] : lab_format("%lld", target->benchmark->size);
  const char *note = lab_format(
      "The graph %s is absent, so a generated graph of %s vertices stands in.", named, vertices);
  if (!lab_contains(reader->experiment.notes, note))
    lab_append(&reader->experiment.notes, note);
}

static bool is_among(const char *key, const char *keys) {
  return lab_contains(lab_split(keys, " "), key);
}

static const char *graph_key_ignored(const struct bench_case *target, struct levels levels,
                                     const char *key) {
  if (!target->benchmark->reads_graph)
    return lab_contains(sections_graph_keys(), key) ? "no benchmark that it reaches reads a graph"
                                                    : NULL;
  const struct ini_entry *graph = inherited(levels, "graph");
  bool names_file = graph && !names_equal(graph->value, "generate");
  if (!names_file && is_among(key, "graph-format graph-columns graph-fallback directed"))
    return "no 'graph' names a file";
  // With a fallback, a size is for the day when the file is absent.
  bool sizes_fallback = target->graph_fallback && lab_same(key, "graph-vertices");
  if (names_file && target->settings.value[SETTING_GRAPH] && !sizes_fallback &&
      is_among(key, "size scale graph-vertices"))
    return lab_format("the graph is read from %s", graph->value);
  if (lab_same(key, "size") && target->graph_vertices)
    return "'graph-vertices' gives the size";
  return NULL;
}

// The kinds of run that only some systems can make.
enum ability { LIMIT_HEAP, MEASURE_SPAN, RUN_OUR_COLLECTOR };

static bool any_can(struct contenders contenders, enum ability ability) {
  for (size_t i = 0; i < contenders.count; i++) {
    const struct system *system = contenders.items[i]->system;
    if (ability == LIMIT_HEAP ? system->collects
                              : system->is_ours && (ability != MEASURE_SPAN || !system->sequential))
      return true;
  }
  return false;
}

// Why the key, which the case has or inherits, makes no difference to it. NULL if it does.
static const char *key_ignored(const struct bench_case *target, struct levels levels,
                               const char *key) {
  const struct heap_study *heap = &target->heap;
  bool simulates = target->simulation.workers.length;
  if (!heap->factors.length && is_among(key, "heap-base heap-repetitions"))
    return "there are no 'heap-factors'";
  if (!heap->factors.length && !heap->minheap && !heap->live &&
      is_among(key, "heap-systems heap-workers"))
    return "none of 'heap-factors', 'minheap' and 'live' is set";
  if (((lab_same(key, "heap-factors") && heap->factors.length) ||
       (lab_same(key, "minheap") && heap->minheap)) &&
      (!any_can(heap->contenders, LIMIT_HEAP) || !heap->workers.length))
    return heap->workers.length ? "none of the systems has a heap limit" : "there are no workers";
  if (!simulates && strncmp(key, "sim-", 4) == 0)
    return "'simulate' is not set";
  if (lab_same(key, "simulate") && simulates &&
      !any_can(target->simulation.contenders, RUN_OUR_COLLECTOR))
    return "only our own collectors can be simulated";
  if (lab_same(key, "simulate") && simulates && lab_same(target->benchmark->group, "micro"))
    return "a microbenchmark cannot be simulated";
  if (lab_same(key, "span") && target->span && !any_can(target->contenders, MEASURE_SPAN))
    return "none of the systems can measure a span";
  return graph_key_ignored(target, levels, key);
}

static void note_effects(struct reader *reader, const struct bench_case *target,
                         struct levels levels) {
  for (size_t i = 0; i < levels.count; i++)
    if (!lab_contains(reader->used_sections, levels.items[i]->text->where))
      lab_append(&reader->used_sections, levels.items[i]->text->where);
  struct words keys = sections_case_keys();
  for (size_t i = 0; i < keys.count; i++) {
    const struct ini_entry *entry = inherited(levels, keys.items[i]);
    if (!entry || lab_contains(reader->effective, entry->where))
      continue;
    const char *reason = key_ignored(target, levels, entry->key);
    lab_append(reason ? &reader->ignored : &reader->effective, entry->where);
    if (reason)
      lab_append(&reader->reasons, reason);
  }
}

static void add_case(struct reader *reader, const struct benchmark *benchmark, const char *label,
                     struct levels levels) {
  struct bench_case added = apply_levels(reader, levels);
  added.benchmark = benchmark;
  added.name = label ? lab_format("%s:%s", benchmark->name, label) : benchmark->name;
  added.labelled = label;
  added.where = levels.items[levels.count - 1]->text->where;
  resolve_graph(reader, &added, levels);
  note_effects(reader, &added, levels);
  struct experiment *experiment = &reader->experiment;
  experiment->cases = lab_grow(experiment->cases, experiment->case_count, sizeof added);
  experiment->cases[experiment->case_count++] = added;
}

static bool belongs_to(const struct benchmark *benchmark, const char *group) {
  return lab_same(benchmark->group, group) || lab_same(benchmark->also_in, group);
}

static bool is_listed(const struct catalog *catalog, const struct benchmark *benchmark,
                      const struct ini_entry *entry) {
  if (!entry)
    return !belongs_to(benchmark, "micro");
  if (names_equal(entry->value, "none"))
    return false;
  struct words known = catalog_benchmark_names(catalog);
  struct words groups = catalog_group_names(catalog);
  for (size_t i = 0; i < groups.count; i++)
    lab_append(&known, groups.items[i]);
  lab_append(&known, "all");
  bool listed = false;
  struct words items = settings_parse_list(entry->value, entry->where);
  for (size_t i = 0; i < items.count; i++) {
    const char *item = known.items[names_choose(known, items.items[i], "benchmark", entry->where)];
    listed |=
        lab_same(item, benchmark->name) || lab_same(item, "all") || belongs_to(benchmark, item);
  }
  return listed;
}

static void add_cases_of(struct reader *reader, const struct benchmark *benchmark,
                         const struct section *top) {
  struct levels plain = {{top}, 1};
  add_levels(&plain, reader->sections, benchmark, NULL);
  if (is_listed(reader->catalog, benchmark, section_entry(top, "benchmarks")))
    add_case(reader, benchmark, NULL, plain);
  for (size_t i = 0; i < reader->sections.count; i++) {
    const struct section *section = &reader->sections.items[i];
    if (!section->label)
      continue;
    struct levels labelled = plain;
    add_levels(&labelled, reader->sections, benchmark, section->label);
    // Several sections may give the label. The narrowest adds the case, so that it is added once.
    if (labelled.items[labelled.count - 1] == section)
      add_case(reader, benchmark, section->label, labelled);
  }
}

static void read_order(struct experiment *experiment, const struct ini_entry *entry) {
  struct words known = {0};
  for (enum part part = 0; part < PART_COUNT; part++)
    lab_append(&known, config_part_names[part]);
  struct words items = settings_parse_list(entry->value, entry->where);
  for (size_t i = 0; i < items.count; i++) {
    enum part part = (enum part)names_choose(known, items.items[i], "part", entry->where);
    for (size_t earlier = 0; earlier < experiment->order_length; earlier++)
      if (experiment->order[earlier] == part)
        lab_refuse("%s: %s is named twice", entry->where, known.items[part]);
    experiment->order[experiment->order_length++] = part;
  }
}

bool config_case_uses(const struct bench_case *origin, const struct contender *contender) {
  const struct heap_study *heap = &origin->heap;
  bool simulated = origin->simulation.workers.length && contender->system->is_ours &&
                   contenders_contain(origin->simulation.contenders, contender);
  if (contender->settings.value[SETTING_SIM_COSTS])
    return simulated;
  return simulated ||
         ((origin->workers.length || origin->span) &&
          contenders_contain(origin->contenders, contender)) ||
         ((heap->factors.length || heap->minheap || heap->live) &&
          contenders_contain(heap->contenders, contender));
}

static void warn_of_unused_variant(const struct experiment *experiment,
                                   const struct contender *variant) {
  for (size_t i = 0; i < experiment->case_count; i++)
    if (config_case_uses(&experiment->cases[i], variant))
      return;
  lab_warn("%s: [variant %s] has no effect, as %s", variant->where, variant->name,
           variant->settings.value[SETTING_SIM_COSTS]
               ? "it has 'sim-costs', and no case simulates it"
               : "no 'systems' names it");
}

static void warn_of_settings_without_effect(struct reader *reader) {
  for (size_t i = 0; i < reader->sections.count; i++) {
    const struct section *section = &reader->sections.items[i];
    if (section->kind != SECTION_VARIANT &&
        !lab_contains(reader->used_sections, section->text->where))
      lab_warn("%s: [%s] has no effect, as 'benchmarks' does not list it", section->text->where,
               section->subject);
  }
  // The last reason is the most telling: the benchmarks that read graphs come late.
  for (size_t i = reader->ignored.count; i--;)
    if (!lab_contains(reader->effective, reader->ignored.items[i])) {
      lab_warn("%s has no effect, as %s", reader->ignored.items[i], reader->reasons.items[i]);
      lab_append(&reader->effective, reader->ignored.items[i]);
    }
  struct contenders contenders = reader->experiment.contenders;
  for (size_t i = SYSTEM_COUNT; i < contenders.count; i++)
    warn_of_unused_variant(&reader->experiment, contenders.items[i]);
}

struct experiment config_read(const char *path, const char *input_folder,
                              const struct catalog *catalog) {
  struct reader reader = {.experiment = {.file = ini_file_read(path), .name = paths_stem(path)},
                          .catalog = catalog,
                          .input_folder = input_folder ? input_folder : paths_parent(path)};
  reader.sections = sections_read(&reader.experiment.file, catalog);
  const struct section *top =
      sections_find(reader.sections, SECTION_EXPERIMENT, "experiment", NULL);
  if (!top)
    lab_refuse("%s: there is no [experiment] section", path);
  reader.experiment.contenders = contenders_read(reader.sections, catalog);
  if (section_entry(top, "order"))
    read_order(&reader.experiment, section_entry(top, "order"));
  // A bad value is refused even if no case would use it.
  for (size_t i = 0; i < reader.sections.count; i++)
    if (reader.sections.items[i].kind != SECTION_VARIANT)
      apply_levels(&reader, (struct levels){{&reader.sections.items[i]}, 1});

  for (size_t i = 0; i < catalog->benchmark_count; i++)
    add_cases_of(&reader, &catalog->benchmarks[i], top);
  if (!reader.experiment.case_count)
    lab_refuse("%s: the experiment has no benchmarks", top->text->where);
  warn_of_settings_without_effect(&reader);
  return reader.experiment;
}
