#include "counters.h"

#include <library-features.h>

const char *counters_library(void) {
  return NULL;
}

void counters_open(struct counters counters) {
  for (size_t i = 0; i < counters.count; i++)
    counters.items[i].error = "built without counters: " PAPI_MISSING;
}

void counters_attach(void) {}
void counters_start(void) {}
void counters_stop(void) {}
