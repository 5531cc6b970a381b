// Whether several folders may be reported as one run, and what that run lacks.
#ifndef REPORT_MERGE_H
#define REPORT_MERGE_H

#include "dataset.h"

// Fills the dataset's folders and warnings. On failure says why.
bool merge_folders(Dataset *data, Words paths, bool allow_unlike);
// Such as "2/3".
Words missing_shards(const Dataset *data);
// How many of the folder's planned runs have no record.
size_t unrecorded_runs(const RunFolder *folder);

#endif
