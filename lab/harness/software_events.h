/* The runtime's statistics as PAPI software-defined events, named sde:::hiheap::NAME. */
#ifndef HARNESS_SOFTWARE_EVENTS_H
#define HARNESS_SOFTWARE_EVENTS_H

/* Before PAPI_library_init. Each event reads the calling worker's count since hh_reset_stats. */
void software_events_register(void);
/* Inside a run: why this software-defined event cannot be counted; NULL for any other event. */
const char *software_event_problem(const char *event);

#endif
