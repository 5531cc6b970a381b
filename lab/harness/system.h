/* What distinguishes one harness program from another. */
#ifndef HARNESS_SYSTEM_H
#define HARNESS_SYSTEM_H

#include <stdbool.h>
#include <stdint.h>

struct system {
  const char *name;
  const char *compiler, *flags; /* of the benchmarks */
  uint32_t disabled_policies;
  bool sequential;
  bool frees_by_hand;
  const char *(*library)(void); /* "NAME VERSION"; NULL for our own collectors */
};

extern const struct system this_system;

#endif
