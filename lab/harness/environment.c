#include "environment.h"

#include "support/support.h"
#include "system.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const struct {
  const char *variable, *option;
} replaced[] = {{"HH_POLICY", "--policy"}, {"HH_MAX_HEAP", "--max-heap"}};

static const struct {
  const char *system, *prefix;
} tunables[] = {{"jemalloc", "MALLOC_CONF="}, {"mimalloc", "MIMALLOC_"}, {"boehm", "GC_"}};

void environment_vet(void) {
  for (size_t i = 0; i < LAB_COUNT(replaced); i++)
    if (getenv(replaced[i].variable)) {
      fprintf(stderr, "%s is ignored in a measurement; use %s\n", replaced[i].variable,
              replaced[i].option);
      unsetenv(replaced[i].variable);
    }
  for (size_t i = 0; i < LAB_COUNT(tunables); i++)
    for (char **entry = environ; *entry; entry++)
      if (lab_same(tunables[i].system, this_system.name) &&
          strncmp(*entry, tunables[i].prefix, strlen(tunables[i].prefix)) == 0)
        fprintf(stderr, "%s in the environment may change how %s is tuned\n", *entry,
                this_system.name);
}
