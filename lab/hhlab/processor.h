// Whether a build made with -march=native suits the processor that it now runs on. On a cluster,
// the build is often made on a login node of another kind than the compute nodes.
#ifndef HHLAB_PROCESSOR_H
#define HHLAB_PROCESSOR_H

#include "support/support.h"

// The instruction sets that a compiler may use unasked, among `features` and not among `others`.
// Both are the line "flags" or "Features" of /proc/cpuinfo.
struct words processor_extra_instructions(const char *features, const char *others);
// Refuses to go on if the harnesses may hold instructions that this processor lacks.
void processor_require_fit(void);
// A sentence for the results if the build was tuned for another processor, or else NULL.
const char *processor_caveat(void);

#endif
