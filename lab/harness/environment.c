#include "environment.h"

#include "exit.h"
#include "system.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const struct {
  const char *variable, *option;
} replaced[] = {{"HH_POLICY", "--policy"}, {"HH_MAX_HEAP", "--max-heap"},   {"HH_CPUS", "--cpus"},
                {"HH_PIN", "--pin"},       {"HH_SIM_COSTS", "--sim-costs"}, {"HH_SIM_SEED", NULL}};

/* The first is overridden by the harness, and the second only prints. */
static const char *const without_effect[] = {"HH_WORKERS=", "HH_STATS="};

static const struct tunable {
  const char *prefix;
  const char *system; /* NULL for all */
} tunables[] = {{"MALLOC_CONF=", "jemalloc"},
                {"JE_MALLOC_CONF=", "jemalloc"},
                {"MIMALLOC_", "mimalloc"},
                {"mimalloc_", "mimalloc"},
                {"GC_", "boehm"},
                {"LD_PRELOAD=", NULL},
                {"GLIBC_TUNABLES=", NULL},
                {"HWLOC_", NULL},
                {"HH_", NULL}};

static bool starts_with(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

static const struct tunable *tunable_of(const char *entry) {
  const char *equals = strchr(entry, '=');
  if (!equals || !equals[1])
    return NULL;
  for (size_t i = 0; i < LAB_COUNT(without_effect); i++)
    if (starts_with(entry, without_effect[i]))
      return NULL;
  for (const struct tunable *tunable = tunables; tunable < tunables + LAB_COUNT(tunables);
       tunable++)
    if (starts_with(entry, tunable->prefix) &&
        (!tunable->system || lab_same(tunable->system, this_system.name)))
      return tunable;
  return NULL;
}

struct words environment_vet(void) {
  for (size_t i = 0; i < LAB_COUNT(replaced); i++)
    if (getenv(replaced[i].variable)) {
      warn_user("%s is ignored in a measurement%s", replaced[i].variable,
                replaced[i].option ? lab_format("; use %s", replaced[i].option) : "");
      unsetenv(replaced[i].variable);
    }
  struct words effective = {0};
  for (char **entry = environ; *entry; entry++) {
    const struct tunable *tunable = tunable_of(*entry);
    if (tunable)
      lab_append(&effective, lab_format("%s", *entry));
    if (tunable && tunable->system)
      warn_user("%s in the environment may change how %s is tuned", *entry, this_system.name);
  }
  return effective;
}
