// A box is an immutable object of one word.
#ifndef LIB_BOX_H
#define LIB_BOX_H

#include <hiheap.h>

enum { BOX_BYTES = 16 }; // with its header

// May collect.
static inline hh_ref new_box(uint64_t word) {
  hh_ref box = hh_new_record(HH_IMMUTABLE, 0, NULL, 1);
  *(uint64_t *)hh_data(box) = word;
  return box;
}

static inline uint64_t unbox(hh_ref box) {
  return hh_get_word(box, 0);
}

static inline void release_box(hh_ref box) {
  hh_release_record(box, 1);
}

// Releases the box in a slot of a mutable array, if there is one.
static inline void release_box_at(hh_ref array, size_t slot) {
  hh_ref box = HH_NEEDS_RELEASE ? hh_read_ref(array, slot) : NULL;
  if (box)
    release_box(box);
}

static inline void release_box_array(hh_ref array) {
  for (size_t slot = 0, slots = hh_length(array); slot < slots; slot++)
    release_box_at(array, slot);
  hh_release_array(array);
}

#endif
