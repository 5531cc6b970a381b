/* The runtime's statistics as PAPI software-defined events, named sde:::hiheap::NAME. */
#ifndef HARNESS_SOFTWARE_EVENTS_H
#define HARNESS_SOFTWARE_EVENTS_H

#include <stdbool.h>

/* Before PAPI_library_init. Each event reads the calling worker's count since hh_reset_stats. */
void software_events_register(void);
/* Inside a run: whether `event` is one of these, and this system keeps no such count. */
bool software_event_is_unmeasured(const char *event);

#endif
