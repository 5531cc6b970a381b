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

#endif
