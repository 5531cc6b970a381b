/* The JSON record of a measurement. docs/records.md lists its fields. */
#ifndef HARNESS_RECORD_H
#define HARNESS_RECORD_H

#include "measurement.h"

#include <jansson.h>

/* What was run, and how (record_head.c). Every figure is null, as for a run that did not finish. */
json_t *record_head(const struct measurement *measurement, const char *status, const char *reason);
/* Sets the fields `graph` and `source`. */
void record_add_graph(json_t *record, const struct graph *graph);

json_t *record_of_measurement(const struct measurement *measurement);

/* One line on stdout. Takes over the reference. */
void print_json(json_t *value);

#endif
