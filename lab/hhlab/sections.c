#include "sections.h"

#include "names.h"

#include <ctype.h>
#include <string.h>

#define GRAPH_KEYS "graph graph-format graph-columns graph-fallback graph-vertices source directed"
#define CASE_KEYS                                                                                  \
  "systems cpus pin workers repetitions repetitions-of timeout span size scale grain seed events " \
  "warmup "                                                                                        \
  "iterations prime "                                                                              \
  "max-heap " GRAPH_KEYS " live minheap heap-factors heap-base heap-systems heap-workers "         \
  "heap-repetitions simulate sim-costs sim-cost-scales sim-systems sim-repetitions"
#define EXPERIMENT_KEYS "benchmarks order " CASE_KEYS
#define VARIANT_KEYS "system policy max-heap pin sim-costs"

struct words sections_case_keys(void) {
  return lab_split(CASE_KEYS, " ");
}

struct words sections_graph_keys(void) {
  return lab_split(GRAPH_KEYS, " ");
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

static struct section classify(const struct catalog *catalog, const struct ini_section *text) {
  struct words groups = catalog_group_names(catalog);
  struct words known = catalog_benchmark_names(catalog);
  for (size_t i = 0; i < groups.count; i++)
    lab_append(&known, groups.items[i]);
  lab_append(&known, "experiment");
  lab_append(&known, "variant");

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

  if (index < catalog->benchmark_count + groups.count)
    return (struct section){index < catalog->benchmark_count ? SECTION_BENCHMARK : SECTION_GROUP,
                            known.items[index], tail ? plain_name(tail, text->where) : NULL, text};
  bool is_variant = names_equal(head, "variant");
  if (is_variant != (tail != NULL))
    lab_refuse("%s: write %s", text->where, is_variant ? "[variant NAME]" : "[experiment]");
  return tail ? (struct section){SECTION_VARIANT, plain_name(tail, text->where), NULL, text}
              : (struct section){SECTION_EXPERIMENT, "experiment", NULL, text};
}

static void check_keys(const struct section *section, const struct catalog *catalog) {
  struct words known = lab_split(section->kind == SECTION_VARIANT      ? VARIANT_KEYS
                                 : section->kind == SECTION_EXPERIMENT ? EXPERIMENT_KEYS
                                                                       : CASE_KEYS,
                                 " ");
  const struct benchmark *benchmark =
      section->kind == SECTION_BENCHMARK ? catalog_benchmark(catalog, section->subject) : NULL;
  const char **set_at = lab_allocate(known.count * sizeof *set_at);
  for (size_t i = 0; i < section->text->entry_count; i++) {
    struct ini_entry *entry = &section->text->entries[i];
    if (section->kind != SECTION_VARIANT && names_equal(entry->key, "policy"))
      lab_refuse("%s: 'policy' belongs in a [variant NAME] section", entry->where);
    size_t key =
        names_choose(known, entry->key, lab_format("[%s] key", section->text->name), entry->where);
    entry->key = known.items[key];
    if (set_at[key])
      lab_refuse("%s: '%s' is already set at %s", entry->where, entry->key, set_at[key]);
    set_at[key] = entry->where;
    if (benchmark && !benchmark->reads_graph && lab_contains(sections_graph_keys(), entry->key))
      lab_refuse("%s: '%s' does not apply, as %s reads no graph", entry->where, entry->key,
                 benchmark->name);
    entry->where = lab_format("%s: %s", entry->where, entry->key);
    if (!*entry->value)
      lab_refuse("%s: the value is empty", entry->where);
  }
}

struct sections sections_read(const struct ini_file *file, const struct catalog *catalog) {
  struct sections sections = {lab_allocate(file->section_count * sizeof *sections.items), 0};
  for (size_t i = 0; i < file->section_count; i++) {
    struct section section = classify(catalog, &file->sections[i]);
    const struct section *earlier =
        sections_find(sections, section.kind, section.subject, section.label);
    if (earlier)
      lab_refuse("%s: [%s] already stands at %s", section.text->where, section.text->name,
                 earlier->text->where);
    check_keys(&section, catalog);
    sections.items[sections.count++] = section;
  }
  return sections;
}

const struct section *sections_find(struct sections sections, enum section_kind kind,
                                    const char *subject, const char *label) {
  for (size_t i = 0; subject && i < sections.count; i++) {
    const struct section *section = &sections.items[i];
    bool same_label =
        label && section->label ? names_equal(section->label, label) : label == section->label;
    if (section->kind == kind && names_equal(section->subject, subject) && same_label)
      return section;
  }
  return NULL;
}

const struct ini_entry *section_entry(const struct section *section, const char *key) {
  for (size_t i = 0; section && i < section->text->entry_count; i++)
    if (lab_same(section->text->entries[i].key, key))
      return &section->text->entries[i];
  return NULL;
}
