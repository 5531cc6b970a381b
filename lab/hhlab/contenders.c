#include "contenders.h"

#include "names.h"

static void add(struct contenders *contenders, const struct contender *contender) {
  contenders->items =
      lab_grow(contenders->items, contenders->count, sizeof(const struct contender *));
  contenders->items[contenders->count++] = contender;
}

static void read_variant(struct contender *variant, const struct section *section,
                         const struct catalog *catalog) {
  struct words taken = catalog_system_names();
  lab_append(&taken, "all");
  lab_append(&taken, "variants");
  for (size_t i = 0; i < taken.count; i++)
    if (names_equal(taken.items[i], section->subject))
      lab_refuse("%s: the name '%s' is taken", section->text->where, section->subject);
  const struct ini_entry *base = section_entry(section, "system");
  if (!base)
    lab_refuse("%s: a variant needs 'system = NAME'", section->text->where);
  size_t system = names_choose(catalog_system_names(), base->value, "system", base->where);
  *variant = (struct contender){.name = section->subject,
                                .system = &catalog->systems[system],
                                .variant = section->subject,
                                .where = section->text->where};
  for (size_t i = 0; i < section->text->entry_count; i++) {
    const struct ini_entry *entry = &section->text->entries[i];
    if (entry != base)
      settings_parse(&variant->settings, settings_find(entry->key), entry->value, variant->system,
                     entry->where);
  }
}

struct contenders contenders_read(struct sections sections, const struct catalog *catalog) {
  struct contenders all = {0};
  struct contender *next = lab_allocate((SYSTEM_COUNT + sections.count) * sizeof *next);
  for (size_t i = 0; i < SYSTEM_COUNT; i++) {
    *next = (struct contender){.name = catalog->systems[i].name, .system = &catalog->systems[i]};
    add(&all, next++);
  }
  for (size_t i = 0; i < sections.count; i++)
    if (sections.items[i].kind == SECTION_VARIANT) {
      read_variant(next, &sections.items[i], catalog);
      add(&all, next++);
    }
  return all;
}

static bool is_in_group(const struct contender *contender, const char *group) {
  if (contender->variant)
    return lab_same(group, "variants");
  return lab_same(group, "all") ||
         lab_same(group, contender->system->as_published ? "paper" : "tuned");
}

struct contenders contenders_select(struct contenders known, const struct ini_entry *entry) {
  // Names come first, so a variant called "tuned" hides that family.
  struct words words = {0};
  for (size_t i = 0; i < known.count; i++)
    lab_append(&words, known.items[i]->name);
  struct words groups = lab_split("all paper tuned variants", " ");
  for (size_t i = 0; i < groups.count; i++)
    lab_append(&words, groups.items[i]);

  bool *chosen = lab_allocate(known.count * sizeof *chosen);
  struct words items = settings_parse_list(entry->value, entry->where);
  for (size_t item = 0; item < items.count; item++) {
    size_t word = names_choose(words, items.items[item], "system", entry->where);
    for (size_t i = 0; i < known.count; i++)
      chosen[i] |= word < known.count ? word == i : is_in_group(known.items[i], words.items[word]);
  }
  struct contenders selected = {0};
  for (size_t i = 0; i < known.count; i++)
    if (chosen[i])
      add(&selected, known.items[i]);
  return selected;
}

bool contenders_contain(struct contenders contenders, const struct contender *contender) {
  for (size_t i = 0; i < contenders.count; i++)
    if (contenders.items[i] == contender)
      return true;
  return false;
}
