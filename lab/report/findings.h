// The sentences that open report.html and end the terminal's output. All are made from the data.
#ifndef REPORT_FINDINGS_H
#define REPORT_FINDINGS_H

#include "dataset.h"

// What ran, on which machine.
const char *summary_of(const Dataset *data);
// At most four. Each comparison gives the worst case beside the mean.
Words findings_of(const Dataset *data);
// What casts doubt on the run, the gravest first.
Words doubts_about(const Dataset *data);

// The timed series of all cases, and how many of them have a flaw.
typedef struct {
  size_t all, single, noisy, too_short;
} TimeCounts;
TimeCounts count_times(const Dataset *data);

#endif
