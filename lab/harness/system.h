/* What distinguishes one harness program from another. */
#ifndef HARNESS_SYSTEM_H
#define HARNESS_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct system {
  const char *name;
  const char *compiler, *flags; /* of the benchmarks */
  uint32_t disabled_policies;
  bool sequential;
  bool frees_by_hand;
  bool as_published; /* one of the paper's three */
  /* These are NULL for our own collectors. */
  const char *(*library)(void);        /* "NAME VERSION" */
  const char *(*page_note)(void);      /* why it lacks the pages that hh gets, or NULL */
  const char *const *(*caveats)(void); /* sentences to go with its figures, ending in NULL */
};

extern const struct system this_system;

#endif
