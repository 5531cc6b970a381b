// One thing to measure, and the record that comes of it.
#ifndef HHLAB_JOB_H
#define HHLAB_JOB_H

#include "catalog.h"
#include "child.h"
#include "settings.h"

struct job {
  const struct benchmark *benchmark;
  const struct system *system;
  const char *case_name;
  const char *variant; // or NULL
  unsigned workers;
  bool span;
  struct settings settings;
  double timeout_seconds; // 0 for none
};

// How the harness ends when it has no record to give.
enum { HARNESS_BAD_INPUT = 2, HARNESS_OUT_OF_MEMORY = 3, HARNESS_LIMIT = 4 };

// The harness's arguments, without the program.
struct words job_arguments(const struct job *job);
// Runs the harness. `mode` is NULL to measure, "--dry-run" or "--prepare".
struct child_result job_launch(const struct job *job, const char *mode);
// The record for a measurement, however it ended.
json_t *job_record(const struct job *job, const struct child_result *result);
json_t *job_skipped_record(const struct job *job, const char *reason);
// A record as one line, with its newline.
char *job_record_line(const json_t *record);
// Such as "msort on hh, 2 workers".
const char *job_describe(const struct job *job);
// Gives the reason for each unavailable event of the record, unless it was given before.
void job_explain_events(const json_t *record);
// Passes on each line that a successful harness wrote to standard error, the first time only.
void job_relay_warnings(const struct child_result *result);
// If the run outgrew the memory that its harness chose to prime, sets the job to prime enough.
bool job_raise_priming(struct job *job, const json_t *record);

#endif
