/* The cache lines that workers share. */
#ifndef SIMULATION_LINES_H
#define SIMULATION_LINES_H

#include "machine.h"

void forget_lines(void);

/* Whether the calling worker could read the place without a miss. */
bool is_cached(const volatile void *place);

/* Waits for the access's turn, and returns the time for which it then waits for the line. The
 * caller adds that to its clock. */
double access_line(const volatile void *place, bool writes);

#endif
