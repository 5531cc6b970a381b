/* The JSON record of a measurement. docs/hhlab.md lists its fields. */
#ifndef HARNESS_RECORD_H
#define HARNESS_RECORD_H

#include "measurement.h"

#include <jansson.h>

json_t *record_of_measurement(const struct measurement *measurement);
/* For a run that could not finish: every figure is null. */
json_t *record_of_failure(const struct measurement *measurement, const char *status,
                          const char *reason);

/* One line on stdout. Takes over the reference. */
void print_json(json_t *value);

#endif
