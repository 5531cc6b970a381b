/* Options from code and from the environment. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include <hiheap.h>

#define MIN_STACK_BYTES ((size_t)1 << 20)

/* Fills zero fields from the environment, and checks all. Defaults are left to the caller. */
hh_status resolve_options(hh_options *options);

#endif
