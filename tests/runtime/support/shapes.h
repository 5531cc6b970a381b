/* Small structures that the tests build and check. Those that return an hh_ref may collect. */
#ifndef TEST_SHAPES_H
#define TEST_SHAPES_H

#include "system.h"

/* A mutable object with one data word, and one with one reference. */
hh_ref new_box(uint64_t word);
hh_ref new_cell(hh_ref content);

/* Cells {next, position from the end}. */
hh_ref new_list(hh_mutability mutability, size_t length);
void check_list(hh_ref list, size_t length);

/* Complete and immutable; a node is {left, right, depth}. */
hh_ref new_tree(uint32_t depth);
void check_tree(hh_ref tree, uint32_t depth);

/* Allocates and drops about that much, in small objects. May collect. */
void make_garbage(size_t bytes);

static inline hh_stats all_stats(void) {
  return hh_read_stats(HH_ALL_WORKERS);
}

/* A size for normal builds, and one for those in which each operation costs far more. */
static inline size_t scaled(size_t normal, size_t slow) {
  return CHECKING || INSTRUMENTED ? slow : normal;
}

#endif
