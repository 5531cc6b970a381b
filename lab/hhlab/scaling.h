// The key `scale`: a case whose work is a multiple of that at its `size`, often a multiple of the
// cores. Only the benchmark knows how its work grows and which sizes are valid, so it is asked.
#ifndef HHLAB_SCALING_H
#define HHLAB_SCALING_H

#include "config.h"

// Gives each scaled case its size. A case that is scaled up and would need more than half of the
// memory gets a smaller size and more iterations, and the experiment's notes say so.
void scaling_choose_sizes(struct experiment *experiment);

#endif
