/* --trace: the timed region in the Chrome trace event format, which Perfetto opens. */
#ifndef HARNESS_TRACE_H
#define HARNESS_TRACE_H

#include "clock.h"
#include "output_file.h"

#include <hiheap.h>

void trace_begin(uint32_t workers);
/* Only on the thread of worker `writer`. */
void trace_add(uint32_t writer, const hh_event *event);
void trace_write(const struct output_file *output, const char *title, struct interval region);

#endif
