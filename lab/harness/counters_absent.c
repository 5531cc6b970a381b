#include "counters.h"

const char *counters_library(void) {
  return NULL;
}

void counters_open(struct counters counters) {
  for (size_t i = 0; i < counters.count; i++)
    counters.items[i].error = "built without PAPI; install libpapi-dev and run make again";
}

void counters_attach(void) {}
void counters_start(void) {}
void counters_stop(void) {}
