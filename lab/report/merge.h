// Whether several folders may be reported as one run, and what that run lacks.
#ifndef REPORT_MERGE_H
#define REPORT_MERGE_H

#include "dataset.h"

// Fills the dataset's folders and warnings. On failure says why.
bool merge_folders(Dataset *data, Words paths, bool allow_unlike);
// What differs between two machine.json files, in hardware and set-up or in the build.
Words machine_differences(const json_t *a, const json_t *b);
Words build_differences(const json_t *a, const json_t *b);

#endif
