/* Preloaded by tests/harness/test_counters.sh. PAPI then knows just one event, perf::CACHE-MISSES,
 * and counts the kernel's clock for it, which works without hardware counters. */
#include <dlfcn.h>
#include <string.h>

enum { NO_SUCH_EVENT = -7 }; /* PAPI_ENOEVNT */

int PAPI_event_name_to_code(const char *name, int *code) {
  int (*real)(const char *, int *) = dlsym(RTLD_NEXT, "PAPI_event_name_to_code");
  return strcmp(name, "perf::CACHE-MISSES") == 0 ? real("perf::TASK-CLOCK", code) : NO_SUCH_EVENT;
}
