#include "software_events.h"

#include "support/support.h"
#include "system.h"

#include <hiheap.h>
#include <sde_lib.h>
#include <string.h>
#include <strings.h>

#define COMPONENT "sde:::"
#define PREFIX COMPONENT "hiheap::"

static struct statistic {
  const char *event;
  size_t offset;
} statistics[] = {
#define STATISTIC(member)                                                                          \
  { PREFIX #member, offsetof(hh_stats, member) }
    STATISTIC(steals),
    STATISTIC(heap_splits),
    STATISTIC(allocated_bytes),
    STATISTIC(collections),
    STATISTIC(shared_collections),
    STATISTIC(collection_assists),
    STATISTIC(copied_bytes),
    STATISTIC(gc_ns),
    STATISTIC(promotions),
    STATISTIC(promoted_bytes)
#undef STATISTIC
};

static uint64_t own_count(const struct statistic *statistic) {
  hh_stats stats = hh_read_stats(hh_worker_index());
  return *(const uint64_t *)((const char *)&stats + statistic->offset);
}

static long long read_for_papi(void *statistic) {
  return (long long)own_count(statistic);
}

void software_events_register(void) {
  papi_handle_t library = papi_sde_init("hiheap");
  /* Not PAPI_SDE_DELTA, whose starting value all threads would share. */
  for (size_t i = 0; i < LAB_COUNT(statistics); i++)
    papi_sde_register_counter_cb(library, statistics[i].event + strlen(PREFIX),
                                 PAPI_SDE_RO | PAPI_SDE_INSTANT, PAPI_SDE_long_long, read_for_papi,
                                 &statistics[i]);
}

const char *software_event_problem(const char *event) {
  struct words names = {0};
  for (size_t i = 0; i < LAB_COUNT(statistics); i++) {
    if (lab_same(statistics[i].event, event))
      return own_count(&statistics[i]) == HH_NOT_MEASURED
                 ? lab_format("%s keeps no such count", this_system.name)
                 : NULL;
    lab_append(&names, statistics[i].event + strlen(PREFIX));
  }
  /* PAPI accepts any such name, in case a library should register it later. */
  if (strncasecmp(event, COMPONENT, strlen(COMPONENT)) == 0)
    return lab_format("the software-defined events are " PREFIX "%s", lab_join(names, ", "));
  return NULL;
}
