// Matching of typed names. Letter case is ignored, and `_` or a space stands for `-`.
#ifndef HHLAB_NAMES_H
#define HHLAB_NAMES_H

#include "support/support.h"

bool names_equal(const char *a, const char *b);
// The known name at the least edit distance, or NULL if there are none.
const char *names_nearest(struct words known, const char *typed);
// The index of `typed`. Otherwise refuses it, naming `where`, the kind of name and the nearest one.
size_t names_choose(struct words known, const char *typed, const char *kind, const char *where);

#endif
