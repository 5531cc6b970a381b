/* PAPI defines its presets for each processor, and lags behind new ones. These native events stand
 * in for the presets that the harness counts by default. */
#ifndef HARNESS_COUNTERS_SUBSTITUTES_H
#define HARNESS_COUNTERS_SUBSTITUTES_H

/* The nearest in meaning first, up to a NULL. For any other event, just the NULL. */
const char *const *substitutes_for(const char *preset);

#endif
