// Reasons to distrust a measurement: other processes, a short time, other pages, another answer.
#ifndef REPORT_TRUST_H
#define REPORT_TRUST_H

#include "dataset.h"

// Fills in each series' flags and each case's dispute, and adds to the dataset's warnings.
void assess_trust(Dataset *data);

#endif
