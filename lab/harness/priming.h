/* Some virtual machines hand their free pages back to the host within seconds, and the next touch
 * of such a page costs tens of times a normal fault. Which run pays would depend on the run before
 * it. Priming pays beforehand: it touches memory and frees it, for the kernel to hand out next. */
#ifndef HARNESS_PRIMING_H
#define HARNESS_PRIMING_H

#include <stdint.h>

/* Inside the run. How much to prime for this much live data, by one rule for every system. It is 0
 * on a machine that keeps its pages. */
uint64_t priming_bytes_for(double live_bytes);
/* Inside the run, outside all forks. Returns how much was primed. */
uint64_t priming_touch_and_free(uint64_t bytes);

#endif
