// One thing to measure, and how its harness is started.
#ifndef HHLAB_JOB_H
#define HHLAB_JOB_H

#include "catalog.h"
#include "child.h"
#include "settings.h"

enum mode {
  MODE_TIME,
  MODE_SPAN,
  MODE_SIMULATED,
  MODE_LIVE,    // untimed, with forced collections that find the peak of the live data
  MODE_MINHEAP, // a search over many runs; see minheap.h
};

struct job {
  const struct benchmark *benchmark;
  const struct system *system;
  const char *case_name;
  const char *variant; // or NULL
  unsigned workers;
  enum mode mode;
  struct settings settings;
  double timeout_seconds; // 0 for none
  double heap_factor;     // 0 outside a heap sweep
  double sim_cost_scale;  // 0 for the costs as they are
  bool raised_priming;    // hhlab chose the setting `prime`, not the user
  // What the harness has said of the run beforehand, such as its library, environment and graph.
  // The record of a run that dies or is skipped takes its settings from here. May be NULL.
  json_t *known;
};

// How the harness ends when it has no record to give.
enum { HARNESS_BAD_INPUT = 2, HARNESS_OUT_OF_MEMORY = 3, HARNESS_LIMIT = 4 };

const char *job_mode_name(const struct job *job);
// The variant's name, or else the system's.
const char *job_contender_name(const struct job *job);
// Such as "msort on hh, 2 workers".
const char *job_describe(const struct job *job);
// The harness's arguments, without the program.
struct words job_arguments(const struct job *job);
// Runs the harness. `action` is NULL to measure, "--dry-run" or "--prepare".
struct child_result job_launch(const struct job *job, const char *action);
// The JSON object that the harness printed last, or NULL. The caller releases it.
json_t *job_answer(const struct child_result *result);

// Passes on each line that a successful harness wrote to standard error, the first time only.
void job_relay_warnings(const struct child_result *result);
// If the run outgrew the memory that its harness chose to prime, sets the job to prime enough.
bool job_raise_priming(struct job *job, const json_t *record);

#endif
