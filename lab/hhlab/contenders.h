// What a config compares: the systems, and its [variant NAME] sections.
#ifndef HHLAB_CONTENDERS_H
#define HHLAB_CONTENDERS_H

#include "sections.h"
#include "settings.h"

struct contender {
  const char *name;
  const struct system *system;
  const char *variant; // the name again, or NULL for a plain system
  const char *where;   // of a variant
  struct settings settings;
};

struct contenders {
  const struct contender **items; // the systems in table order, then the variants
  size_t count;
};

struct contenders contenders_read(struct sections sections, const struct catalog *catalog);
// Those of `known` that the entry's list names. An item is a name, a family, "all" for every
// system, or "variants".
struct contenders contenders_select(struct contenders known, const struct ini_entry *entry);
bool contenders_contain(struct contenders contenders, const struct contender *contender);

#endif
