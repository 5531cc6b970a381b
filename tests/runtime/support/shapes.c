#include "shapes.h"

#include "check.h"

hh_ref new_box(uint64_t word) {
  hh_ref box = hh_new_record(HH_MUTABLE, 0, NULL, 1);
  *(uint64_t *)hh_data(box) = word;
  return box;
}

hh_ref new_cell(hh_ref content) {
  return hh_new_record(HH_MUTABLE, 1, &content, 0);
}

hh_ref new_list(hh_mutability mutability, size_t length) {
  hh_ref list = NULL;
  for (size_t i = 0; i < length; i++) {
    list = hh_new_record(mutability, 1, &list, 1);
    ((uint64_t *)hh_data(list))[1] = i;
  }
  return list;
}

void check_list(hh_ref list, size_t length) {
  for (; length > 0; list = hh_get_ref(list, 0)) {
    CHECK(list);
    CHECK_EQUAL(hh_get_word(list, 1), --length);
  }
  CHECK(!list);
}

hh_ref new_tree(uint32_t depth) {
  if (depth == 0)
    return NULL;
  hh_ref left = new_tree(depth - 1);
  HH_ROOTS(&left);
  hh_ref right = new_tree(depth - 1);
  hh_ref node = hh_new_record(HH_IMMUTABLE, 2, (hh_ref[]){left, right}, 1);
  ((uint64_t *)hh_data(node))[2] = depth;
  return node;
}

void check_tree(hh_ref tree, uint32_t depth) {
  CHECK_EQUAL(tree == NULL, depth == 0);
  if (depth == 0)
    return;
  CHECK_EQUAL(hh_get_word(tree, 2), depth);
  check_tree(hh_get_ref(tree, 0), depth - 1);
  check_tree(hh_get_ref(tree, 1), depth - 1);
}

void make_garbage(size_t bytes) {
  for (size_t made = 0; made < bytes; made += 128)
    hh_new_ref_array(HH_IMMUTABLE, 15);
}
