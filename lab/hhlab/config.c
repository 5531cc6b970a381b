#include "config.h"

#include "names.h"
#include "paths.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#define CASE_KEYS                                                                                  \
  "systems workers repetitions timeout span size grain seed events warmup prime max-heap "         \
  "graph graph-format graph-fallback graph-vertices source directed"
#define GRAPH_KEYS "graph graph-format graph-fallback graph-vertices source directed"

enum { DEFAULT_REPETITIONS = 5, DEFAULT_TIMEOUT_SECONDS = 600 };

enum section_kind { EXPERIMENT, VARIANT, BENCHMARK, LABELLED };

struct section {
  enum section_kind kind;
  const char *name; // in its plain spelling
  const struct benchmark *benchmark;
  const struct ini_section *text;
};

struct reader {
  struct experiment experiment;
  const struct catalog *catalog;
  unsigned cores;
  struct section *sections;
  size_t section_count;
};

static struct words with_words(struct words words, const char *more) {
  struct words extra = lab_split(more, " ");
  for (size_t i = 0; i < extra.count; i++)
    lab_append(&words, extra.items[i]);
  return words;
}

// Labels and variant names become file names, table heads and plot keys.
static const char *plain_name(const char *text, const char *where) {
  const char *name = lab_lower(lab_trimmed(text));
  if (!isalnum((unsigned char)*name) ||
      name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-_.+")])
    lab_refuse("%s: '%s' is not a name: start with a letter or digit, then use those and - _ . +",
               where, name);
  return name;
}

static struct section classify(const struct reader *reader, const struct ini_section *text) {
  struct words known = with_words(catalog_benchmark_names(reader->catalog), "experiment variant");
  size_t head_length = strcspn(text->name, ":");
  if (strncasecmp(text->name, "variant", strlen("variant")) == 0 || strchr(text->name, ' ')) {
    // "[binary trees]" is one name, but "[variant x]" and its misspellings are two.
    const char *first = lab_format("%.*s", (int)strcspn(text->name, ": \t"), text->name);
    if (lab_same(names_nearest(known, first), "variant"))
      head_length = strlen(first);
  }
  const char *head = lab_trimmed(lab_format("%.*s", (int)head_length, text->name));
  const char *tail = text->name[head_length] ? text->name + head_length + 1 : NULL;
  size_t index = names_choose(known, head, "section", text->where);

  if (index < reader->catalog->benchmark_count) {
    const struct benchmark *benchmark = &reader->catalog->benchmarks[index];
    if (!tail)
      return (struct section){BENCHMARK, benchmark->name, benchmark, text};
    const char *name = lab_format("%s:%s", benchmark->name, plain_name(tail, text->where));
    return (struct section){LABELLED, name, benchmark, text};
  }
  bool is_variant = names_equal(head, "variant");
  if (is_variant != (tail != NULL))
    lab_refuse("%s: write %s", text->where, is_variant ? "[variant NAME]" : "[experiment]");
  return tail ? (struct section){VARIANT, plain_name(tail, text->where), NULL, text}
              : (struct section){EXPERIMENT, "experiment", NULL, text};
}

static const struct section *find_section(const struct reader *reader, enum section_kind kind,
                                          const char *name) {
  for (size_t i = 0; i < reader->section_count; i++)
    if (reader->sections[i].kind == kind && names_equal(reader->sections[i].name, name))
      return &reader->sections[i];
  return NULL;
}

// Gives each key its plain spelling and puts it into the entry's `where`.
static void check_keys(const struct section *section) {
  struct words known = lab_split(section->kind == VARIANT      ? "system policy max-heap"
                                 : section->kind == EXPERIMENT ? "benchmarks " CASE_KEYS
                                                               : CASE_KEYS,
                                 " ");
  const char **set_at = lab_allocate(known.count * sizeof *set_at);
  for (size_t i = 0; i < section->text->entry_count; i++) {
    struct ini_entry *entry = &section->text->entries[i];
    if (section->kind != VARIANT && names_equal(entry->key, "policy"))
      lab_refuse("%s: 'policy' belongs in a [variant NAME] section", entry->where);
    size_t key =
        names_choose(known, entry->key, lab_format("[%s] key", section->text->name), entry->where);
    entry->key = known.items[key];
    if (set_at[key])
      lab_refuse("%s: '%s' is already set at %s", entry->where, entry->key, set_at[key]);
    set_at[key] = entry->where;
    if (section->benchmark && !section->benchmark->reads_graph &&
        lab_contains(lab_split(GRAPH_KEYS, " "), entry->key))
      lab_refuse("%s: '%s' does not apply, as %s reads no graph", entry->where, entry->key,
                 section->benchmark->name);
    entry->where = lab_format("%s: %s", entry->where, entry->key);
    if (!*entry->value)
      lab_refuse("%s: the value is empty", entry->where);
  }
}

static void read_sections(struct reader *reader) {
  const struct ini_file *file = &reader->experiment.file;
  reader->sections = lab_allocate(file->section_count * sizeof *reader->sections);
  for (size_t i = 0; i < file->section_count; i++) {
    struct section section = classify(reader, &file->sections[i]);
    const struct section *earlier = find_section(reader, section.kind, section.name);
    if (earlier)
      lab_refuse("%s: [%s] already stands at %s", section.text->where, section.text->name,
                 earlier->text->where);
    check_keys(&section);
    reader->sections[reader->section_count++] = section;
  }
}

static const struct ini_entry *find_entry(const struct section *section, const char *key) {
  for (size_t i = 0; i < section->text->entry_count; i++)
    if (lab_same(section->text->entries[i].key, key))
      return &section->text->entries[i];
  return NULL;
}

static const char *contender_name(const struct contender *contender) {
  return contender->variant ? contender->variant : contender->system->name;
}

const struct contender *config_contender(const struct experiment *experiment, const char *name) {
  for (size_t i = 0; i < experiment->contender_count; i++)
    if (names_equal(contender_name(&experiment->contenders[i]), name))
      return &experiment->contenders[i];
  return NULL;
}

static struct contender read_variant(const struct reader *reader, const struct section *section) {
  if (config_contender(&reader->experiment, section->name) || lab_same(section->name, "all") ||
      lab_same(section->name, "variants"))
    lab_refuse("%s: the name '%s' is taken", section->text->where, section->name);
  const struct ini_entry *base = find_entry(section, "system");
  if (!base)
    lab_refuse("%s: a variant needs 'system = NAME'", section->text->where);
  size_t system = names_choose(catalog_system_names(), base->value, "system", base->where);
  struct contender variant = {.system = &reader->catalog->systems[system],
                              .variant = section->name};
  for (size_t i = 0; i < section->text->entry_count; i++) {
    const struct ini_entry *entry = &section->text->entries[i];
    if (entry != base)
      settings_parse(&variant.settings, settings_find(entry->key), entry->value, variant.system,
                     entry->where);
  }
  return variant;
}

static void read_contenders(struct reader *reader) {
  struct experiment *experiment = &reader->experiment;
  experiment->contenders =
      lab_allocate((SYSTEM_COUNT + reader->section_count) * sizeof *experiment->contenders);
  for (size_t i = 0; i < SYSTEM_COUNT; i++)
    experiment->contenders[experiment->contender_count++].system = &reader->catalog->systems[i];
  for (size_t i = 0; i < reader->section_count; i++)
    if (reader->sections[i].kind == VARIANT) {
      struct contender variant = read_variant(reader, &reader->sections[i]);
      experiment->contenders[experiment->contender_count++] = variant;
    }
}

// The members of `names` that a list selects, in their own order. An item is a name, or the group
// in `groups[i]` of some names, or "all" for the first `all_count`.
static struct words select_names(struct words names, struct words groups, size_t all_count,
                                 const char *kind, const char *list, const char *where) {
  struct words known = {0};
  for (size_t i = 0; i < names.count; i++)
    lab_append(&known, names.items[i]);
  lab_append(&known, "all");
  for (size_t i = 0; i < groups.count; i++)
    if (!lab_contains(known, groups.items[i]))
      lab_append(&known, groups.items[i]);
  struct words items = settings_parse_list(list, where);
  for (size_t i = 0; i < items.count; i++)
    items.items[i] = known.items[names_choose(known, items.items[i], kind, where)];

  struct words selected = {0};
  for (size_t i = 0; i < names.count; i++)
    if (lab_contains(items, names.items[i]) || lab_contains(items, groups.items[i]) ||
        (i < all_count && lab_contains(items, "all")))
      lab_append(&selected, names.items[i]);
  return selected;
}

static struct words select_contenders(const struct experiment *experiment,
                                      const struct ini_entry *entry) {
  struct words names = {0};
  struct words groups = {0};
  for (size_t i = 0; i < experiment->contender_count; i++) {
    lab_append(&names, contender_name(&experiment->contenders[i]));
    lab_append(&groups, experiment->contenders[i].variant ? "variants" : "all");
  }
  return entry ? select_names(names, groups, SYSTEM_COUNT, "system", entry->value, entry->where)
               : names;
}

static struct words select_benchmarks(const struct catalog *catalog,
                                      const struct ini_entry *entry) {
  struct words groups = {0};
  struct words defaults = {0};
  for (size_t i = 0; i < catalog->benchmark_count; i++) {
    lab_append(&groups, catalog->benchmarks[i].group);
    if (!lab_same(catalog->benchmarks[i].group, "micro"))
      lab_append(&defaults, catalog->benchmarks[i].name);
  }
  if (!entry)
    return defaults;
  if (names_equal(entry->value, "none"))
    return (struct words){0};
  return select_names(catalog_benchmark_names(catalog), groups, catalog->benchmark_count,
                      "benchmark", entry->value, entry->where);
}

static void apply_entry(const struct reader *reader, struct bench_case *target,
                        const struct ini_entry *entry) {
  const char *key = entry->key;
  const char *value = entry->value;
  const char *where = entry->where;
  if (lab_same(key, "systems"))
    target->contenders = select_contenders(&reader->experiment, entry);
  else if (lab_same(key, "workers"))
    target->workers = settings_parse_workers(value, reader->cores, where);
  else if (lab_same(key, "repetitions"))
    target->repetitions = (unsigned)settings_parse_count(value, 1, MOST_REPETITIONS, where);
  else if (lab_same(key, "timeout"))
    target->timeout_seconds = settings_parse_timeout(value, where);
  else if (lab_same(key, "span"))
    target->span = settings_parse_switch(value, where);
  else if (lab_same(key, "graph-fallback"))
    target->graph_fallback = names_choose(lab_split("none generate", " "), value, "choice", where);
  else if (lab_same(key, "graph-vertices"))
    target->graph_vertices =
        lab_format("%" PRIu64, settings_parse_count(value, 1, INT64_MAX, where));
  else if (!lab_same(key, "benchmarks"))
    settings_parse(&target->settings, settings_find(key), value, NULL, where);
  if (lab_same(key, "graph"))
    target->graph_where = where;
}

static struct bench_case refine(const struct reader *reader, struct bench_case inherited,
                                const struct section *section) {
  if (!section)
    return inherited;
  inherited.where = section->text->where;
  for (size_t i = 0; i < section->text->entry_count; i++)
    apply_entry(reader, &inherited, &section->text->entries[i]);
  // The narrower section wins, also between the two ways to size a generated graph.
  if (find_entry(section, "size") && !find_entry(section, "graph-vertices"))
    inherited.graph_vertices = NULL;
  return inherited;
}

// Leaves either a file that exists or the size of a graph to generate.
static void resolve_graph(struct experiment *experiment, struct bench_case *target) {
  const char **value = target->settings.value;
  const char *named = target->benchmark->reads_graph ? value[SETTING_GRAPH] : NULL;
  if (named && names_equal(named, "generate"))
    named = NULL;
  value[SETTING_GRAPH] = named ? paths_find_input(named, experiment->file.path) : NULL;
  if (value[SETTING_GRAPH]) {
    value[SETTING_SIZE] = NULL;
    return;
  }
  value[SETTING_GRAPH_FORMAT] = value[SETTING_DIRECTED] = NULL;
  if (!target->benchmark->reads_graph) {
    value[SETTING_SOURCE] = NULL;
    return;
  }
  if (target->graph_vertices)
    value[SETTING_SIZE] = target->graph_vertices;
  if (!named)
    return;
  if (!target->graph_fallback)
    lab_refuse("%s: no file %s, beside the config or in the current folder", target->graph_where,
               named);
  const char *vertices =
      value[SETTING_SIZE] ? value[SETTING_SIZE] : lab_format("%lld", target->benchmark->size);
  const char *note = lab_format(
      "The graph %s is absent, so a generated graph of %s vertices stands in.", named, vertices);
  if (!lab_contains(experiment->notes, note))
    lab_append(&experiment->notes, note);
}

static void add_case(struct experiment *experiment, struct bench_case added, const char *name) {
  added.name = name;
  resolve_graph(experiment, &added);
  experiment->cases = lab_grow(experiment->cases, experiment->case_count, sizeof added);
  experiment->cases[experiment->case_count++] = added;
}

static void read_cases(struct reader *reader, const struct section *top) {
  struct experiment *experiment = &reader->experiment;
  struct bench_case defaults = {.contenders = select_contenders(experiment, NULL),
                                .workers = settings_parse_workers("auto", reader->cores, "workers"),
                                .repetitions = DEFAULT_REPETITIONS,
                                .timeout_seconds = DEFAULT_TIMEOUT_SECONDS};
  defaults = refine(reader, defaults, top);
  struct words listed = select_benchmarks(reader->catalog, find_entry(top, "benchmarks"));

  for (size_t b = 0; b < reader->catalog->benchmark_count; b++) {
    const struct benchmark *benchmark = &reader->catalog->benchmarks[b];
    const struct section *own = find_section(reader, BENCHMARK, benchmark->name);
    struct bench_case plain = refine(reader, defaults, own);
    plain.benchmark = benchmark;
    size_t cases_before = experiment->case_count;
    if (lab_contains(listed, benchmark->name))
      add_case(experiment, plain, benchmark->name);
    for (size_t i = 0; i < reader->section_count; i++) {
      const struct section *section = &reader->sections[i];
      if (section->kind == LABELLED && section->benchmark == benchmark)
        add_case(experiment, refine(reader, plain, section), section->name);
    }
    if (own && experiment->case_count == cases_before)
      lab_say("%s: [%s] has no effect, as 'benchmarks' does not list it", plain.where, own->name);
  }
}

struct experiment config_read(const char *path, const struct catalog *catalog, unsigned cores) {
  struct reader reader = {.experiment = {.file = ini_file_read(path), .name = paths_stem(path)},
                          .catalog = catalog,
                          .cores = cores};
  read_sections(&reader);
  const struct section *top = find_section(&reader, EXPERIMENT, "experiment");
  if (!top)
    lab_refuse("%s: there is no [experiment] section", path);
  read_contenders(&reader);
  read_cases(&reader, top);
  if (!reader.experiment.case_count)
    lab_refuse("%s: the experiment has no benchmarks", top->text->where);
  return reader.experiment;
}
