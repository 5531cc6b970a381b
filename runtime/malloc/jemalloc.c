/* How jemalloc is tuned; docs/systems.md gives the reasons. */
#include "allocator.h"

#include <hiheap.h>
#include <jemalloc/jemalloc.h>
#include <stdio.h>
#include <string.h>

/* jemalloc reads this before main. */
HH_API const char *malloc_conf = "abort_conf:true,thp:always,metadata_thp:auto,"
                                 "dirty_decay_ms:-1,muzzy_decay_ms:-1,oversize_threshold:0";

void allocator_tune(void) {}

const char *hh_foreign_library(void) {
  static char name[64];
  const char *version = "unknown";
  size_t size = sizeof version;
  mallctl("version", (void *)&version, &size, NULL, 0);
  snprintf(name, sizeof name, "jemalloc %.*s", (int)strcspn(version, "-"), version);
  return name;
}
