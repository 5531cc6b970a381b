/* A benchmark's input: its settings, checked, and its graph. Bad input is refused. */
#ifndef HARNESS_INPUT_H
#define HARNESS_INPUT_H

#include "request.h"

/* A graph benchmark's graph is loaded into `graph`. */
struct trial input_load(const struct request *request, struct graph *graph);
/* Checks the input without loading it, and estimates the peak memory of the process. */
double input_estimate_bytes(const struct request *request);

#endif
