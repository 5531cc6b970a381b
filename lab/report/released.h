// Runs of version 0.1.0, whose records lack some settings that its copy of the config has.
#ifndef REPORT_RELEASED_H
#define REPORT_RELEASED_H

#include <jansson.h>
#include <stdbool.h>

bool is_released_record(const json_t *record);
// Adds warmup, prime, max_heap_bytes and how a graph file was to be read, to each released record.
// A line of the config that cannot be read is passed over: hhlab accepted it when it made the run.
void complete_released_records(json_t *records, const char *config);

#endif
