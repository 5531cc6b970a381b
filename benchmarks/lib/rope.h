// Ropes: immutable binary trees whose leaves hold arrays, called chunks. Each task allocates the
// chunks that it fills and a join costs one node, so results travel up without mutation.
//
// A leaf has a positive weight, usually its chunk's length, and a node has the sum of its
// children's. NULL is the empty rope.
#ifndef LIB_ROPE_H
#define LIB_ROPE_H

#include <hiheap.h>

// A leaf has no left child, and its chunk in place of the right.
enum { ROPE_LEFT, ROPE_RIGHT, ROPE_WEIGHT, ROPE_FIELDS };

static inline hh_ref rope_left(hh_ref node) {
  return hh_get_ref(node, ROPE_LEFT);
}

static inline hh_ref rope_right(hh_ref node) {
  return hh_get_ref(node, ROPE_RIGHT);
}

static inline bool rope_is_leaf(hh_ref rope) {
  return !rope_left(rope);
}

static inline hh_ref rope_chunk(hh_ref leaf) {
  return hh_get_ref(leaf, ROPE_RIGHT);
}

static inline size_t rope_weight(hh_ref rope) {
  return rope ? hh_get_word(rope, ROPE_WEIGHT) : 0;
}

// These may collect, and need no roots for their arguments.
hh_ref rope_leaf(hh_ref chunk, size_t weight);
hh_ref rope_join(hh_ref_pair parts);

// Releases the nodes and the chunks, in parallel. Does nothing under a collector.
void rope_release(hh_ref rope);

#endif
