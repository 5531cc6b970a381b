// Parallel merging of ascending sequences. Both functions may collect, take their arguments (see
// sequence.h), and give pieces of at most `grain` words.
#ifndef LIB_MERGE_H
#define LIB_MERGE_H

#include <hiheap.h>

hh_ref seq_merge(hh_ref_pair sorted, size_t grain);
// For sequences without repeats: a key that is in both appears once.
hh_ref seq_union(hh_ref_pair sorted, size_t grain);

#endif
