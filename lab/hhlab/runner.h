// Makes the runs of a plan that have no record yet, and appends their records to the journal.
#ifndef HHLAB_RUNNER_H
#define HHLAB_RUNNER_H

#include "heap_sweep.h"
#include "journal.h"
#include "progress.h"

struct runner {
  const struct catalog *catalog;
  struct plan *plan;
  const char *folder;
  const char *build_id;       // when the run began
  const char *resume_command; // for messages
  struct journal journal;
  struct progress progress;
  struct heap_facts *heap_facts; // for each case
  json_t **identities;           // for each cell: what its records have said of its settings
};

// Call these in order. The first five members must be set, and the plan validated.
void runner_start(struct runner *runner);
// For a resumed run: reads the journal. Refuses records that the runs to come would be unlike.
void runner_recover(struct runner *runner);
// Writes an interim report after each part that the config's `order` names.
void runner_finish_plan(struct runner *runner);

#endif
