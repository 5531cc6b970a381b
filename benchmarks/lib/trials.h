// Parts of `struct benchmark` that the benchmarks on sequences of keys have in common.
#ifndef LIB_TRIALS_H
#define LIB_TRIALS_H

#include "../benchmark.h"

#define NO_MEMORY_TO_VERIFY "there is no memory left to check the answer"

const char *refuse_long_sequence(const struct trial *trial);
// The bytes of one sequence of `size` words in pieces of the grain.
double sequence_bytes(const struct trial *trial);
// The bytes of the input, of the two sorted halves and of the output.
double merge_sort_bytes(const struct trial *trial);
void release_output_sequence(struct trial *trial);

// The sum of (i + 1) · seq[i].
uint64_t seq_digest(hh_ref seq);
// Checks that the output is the first `size` keys, ascending, and sets the checksum.
const char *verify_sorted_keys(struct trial *trial);

// The different keys among the trial's repeating keys, to be ticked off one by one.
struct key_checklist {
  uint64_t seed, pool_size, remaining;
  bool *expected;
};

// False without memory.
bool checklist_open(struct key_checklist *list, const struct trial *trial);
// False if the key is not among the inputs, or has been ticked off before.
bool checklist_tick(struct key_checklist *list, uint64_t key);
// Frees the list, and says whether every key was ticked off.
bool checklist_close(struct key_checklist *list);

#endif
