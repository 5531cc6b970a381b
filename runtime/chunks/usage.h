/* How much all heaps hold, and may hold. A worker reports its changes in steps, so that the shared
 * count is off the allocation path; what it has not reported is the count's error. */
#ifndef USAGE_H
#define USAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

bool start_usage(void);
void stop_usage(void);

/* `movable`: a collection may need as much again to copy it. */
void add_usage(int64_t bytes, bool movable);
/* Before memory is freed, so that the peak is seen. */
void note_peak(void);
void reset_peak(void);

size_t used_bytes(void);
size_t movable_bytes(void);
/* With room to copy all that is movable, and the side tables. This counts against the limit. */
size_t committed_bytes(void);
/* The least of HH_MAX_HEAP and what the system grants: see base/headroom.h. */
size_t heap_limit(void);
_Noreturn void fail_over_limit(size_t needed_bytes);

/* Reads every worker's count. */
size_t exact_used_bytes(void);
size_t peak_bytes(void);

#endif
