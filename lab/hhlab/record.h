// The record of a job, however the job ended. docs/records.md lists the fields.
#ifndef HHLAB_RECORD_H
#define HHLAB_RECORD_H

#include "job.h"

json_t *record_of_run(const struct job *job, const struct child_result *result);
// A record with all that is known of the job's settings, and null for every measurement.
json_t *record_without_measurements(const struct job *job, const char *status, const char *reason);
bool record_has_status(const json_t *record, const char *status);
// The record as one line, with its newline.
char *record_line(const json_t *record);
// Gives the reason for each unavailable event of the record, unless it was given before.
void record_explain_events(const json_t *record);

#endif
