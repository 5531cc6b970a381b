/* --trace: the timed region in the Chrome trace event format, which Perfetto opens. */
#ifndef HARNESS_TRACE_H
#define HARNESS_TRACE_H

#include "clock.h"

#include <hiheap.h>

/* Refuses a file that cannot be written, before anything is measured. */
void trace_open(const char *path, uint32_t workers);
/* Only on the thread of worker `writer`. */
void trace_add(uint32_t writer, const hh_event *event);
void trace_write(const char *title, struct interval region);

#endif
