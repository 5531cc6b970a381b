/* The peak resident set of a part of the process's life. */
#ifndef HARNESS_RESIDENT_H
#define HARNESS_RESIDENT_H

#include <stdint.h>

/* Forgets earlier peaks, such as that of parsing a graph. Warns where the kernel cannot. */
void resident_reset_peak(void);
uint64_t resident_peak_bytes(void);

#endif
