/* A benchmark's input: its settings, checked, and its graph. Bad input is refused. */
#ifndef HARNESS_INPUT_H
#define HARNESS_INPUT_H

#include "request.h"

/* A graph benchmark's graph is loaded into `graph`. */
struct trial input_load(const struct request *request, struct graph *graph);

struct input_estimate {
  double memory_bytes; /* the peak of the process */
  double work;         /* as a multiple of that at the default size */
};

/* Checks the input without loading it. */
struct input_estimate input_estimate(const struct request *request);

#endif
