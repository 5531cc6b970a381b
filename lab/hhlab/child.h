// Runs a program to its end. Nothing that it starts outlives it or hhlab, however either ends.
#ifndef HHLAB_CHILD_H
#define HHLAB_CHILD_H

#include <stdbool.h>

struct child_result {
  int exit_status; // -1 if a signal ended it
  int signal;
  bool timed_out;
  bool killed_for_memory;
  const char *output;
  const char *errors;
  double wall_seconds;
};

// A timeout of 0 is none. If hhlab is interrupted meanwhile, the call does not return.
struct child_result child_run(const char *const *argv, double timeout_seconds);

// Why the child failed, on one line.
const char *child_failure(const struct child_result *result);

// What to tell the user when SIGINT, SIGTERM or SIGHUP interrupts a child_run.
void child_set_farewell(const char *message);

#endif
