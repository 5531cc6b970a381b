// A rope is an immutable binary tree that holds its elements in arrays, called pieces. A node
// without children is a tip, and has one piece. Each task allocates the pieces that it fills, and
// joining two ropes costs one node, so results travel up the fork tree without mutation.
//
// A tip has a positive weight, usually the length of its piece. Any other node has the sum of its
// children's weights. NULL is the empty rope.
#ifndef LIB_ROPE_H
#define LIB_ROPE_H

#include "old_names.h"

#include <hiheap.h>

// A tip has NULL as its left child, and its piece as its right.
enum { ROPE_LEFT, ROPE_RIGHT, ROPE_WEIGHT, ROPE_FIELDS };

static inline hh_ref rope_left(hh_ref node) {
  return hh_get_ref(node, ROPE_LEFT);
}

static inline hh_ref rope_right(hh_ref node) {
  return hh_get_ref(node, ROPE_RIGHT);
}

static inline bool rope_is_tip(hh_ref rope) {
  return !rope_left(rope);
}

static inline hh_ref rope_piece(hh_ref tip) {
  return hh_get_ref(tip, ROPE_RIGHT);
}

static inline size_t rope_weight(hh_ref rope) {
  return rope ? hh_get_word(rope, ROPE_WEIGHT) : 0;
}

// These may collect, and need no roots for their arguments.
hh_ref rope_tip(hh_ref piece, size_t weight);
hh_ref rope_join(hh_ref_pair parts);

// Releases the nodes and the pieces, in parallel. Does nothing under a collector.
void rope_release(hh_ref rope);

#endif
