// The sections of a config, with their names and keys checked. Their values are read in config.c.
#ifndef HHLAB_SECTIONS_H
#define HHLAB_SECTIONS_H

#include "catalog.h"
#include "ini_file.h"

enum section_kind {
  SECTION_EXPERIMENT,
  SECTION_VARIANT,
  SECTION_BENCHMARK, // [msort] or [msort:fine]
  SECTION_GROUP,     // [allocation] or [allocation:small]
};

struct section {
  enum section_kind kind;
  const char *subject; // the variant, benchmark or group, in its plain spelling
  const char *label;   // or NULL
  const struct ini_section *text;
};

struct sections {
  struct section *items;
  size_t count;
};

// Refuses an unknown or repeated section or key. Gives each key of `file` its plain spelling, and
// adds the key to its entry's `where`.
struct sections sections_read(const struct ini_file *file, const struct catalog *catalog);
// These two return NULL if there is none. A NULL section has no entries.
const struct section *sections_find(struct sections sections, enum section_kind kind,
                                    const char *subject, const char *label);
const struct ini_entry *section_entry(const struct section *section, const char *key);

// The keys that describe a case, with `cpus` before the keys whose `max` depends on it.
struct words sections_case_keys(void);
struct words sections_graph_keys(void);

#endif
