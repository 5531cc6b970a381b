// Builds a balanced tree of n keys and keeps it, while n/2 rounds each build, sum and drop a list
// of 100 numbers. It never forks. A collector without generations traces the tree again and again.
//
// Work and span: O(n).
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/trials.h"

enum { NODE_LEFT, NODE_RIGHT, NODE_KEY, NODE_FIELDS };
enum { CELL_NEXT, CELL_VALUE, CELL_FIELDS };
enum { LIST_LENGTH = 100 };

static hh_ref build_tree(uint64_t seed, uint64_t begin, uint64_t end) {
  if (begin == end)
    return NULL;
  uint64_t middle = begin + (end - begin) / 2;
  hh_ref left = build_tree(seed, begin, middle);
  HH_ROOTS(&left);
  hh_ref right = build_tree(seed, middle + 1, end);
  hh_ref node = hh_new_record(HH_IMMUTABLE, 2, (hh_ref[]){left, right}, 1);
  ((uint64_t *)hh_data(node))[NODE_KEY] = key_at(seed, middle);
  return node;
}

static uint64_t sum_tree(hh_ref node) {
  if (!node)
    return 0;
  return sum_tree(hh_get_ref(node, NODE_LEFT)) + hh_get_word(node, NODE_KEY) +
         sum_tree(hh_get_ref(node, NODE_RIGHT));
}

static hh_ref build_list(uint64_t first) {
  hh_ref list = NULL;
  for (uint64_t i = LIST_LENGTH; i-- > 0;) {
    list = hh_new_record(HH_IMMUTABLE, 1, (hh_ref[]){list}, 1);
    ((uint64_t *)hh_data(list))[CELL_VALUE] = first + i;
  }
  return list;
}

// This is a list's last use, so it releases the cells as it goes.
static uint64_t sum_list(hh_ref list) {
  uint64_t sum = 0;
  while (list) {
    hh_ref cell = list;
    sum += hh_get_word(cell, CELL_VALUE);
    list = hh_get_ref(cell, CELL_NEXT);
    hh_release_record(cell, CELL_FIELDS);
  }
  return sum;
}

static void run(struct trial *trial) {
  trial->output = build_tree(trial->seed, 0, trial->size);
  begin_steady_phase(trial);
  uint64_t sum = 0;
  for (uint64_t round = 0; round < trial->size / 2; round++)
    sum += sum_list(build_list(round));
  trial->value = sum + sum_tree(trial->output);
}

static const char *verify(struct trial *trial) {
  uint64_t expected = 0;
  for (uint64_t i = 0; i < trial->size; i++)
    expected += key_at(trial->seed, i);
  for (uint64_t round = 0; round < trial->size / 2; round++)
    expected += LIST_LENGTH * round + LIST_LENGTH * (LIST_LENGTH - 1) / 2;
  trial->checksum = trial->value;
  return trial->value == expected ? NULL : "the result is not the sum of the tree and the lists";
}

static void release_tree(hh_ref node) {
  if (!node)
    return;
  release_tree(hh_get_ref(node, NODE_LEFT));
  release_tree(hh_get_ref(node, NODE_RIGHT));
  hh_release_record(node, NODE_FIELDS);
}

static void release_output(struct trial *trial) {
  release_tree(trial->output);
}

static double live_bytes(const struct trial *trial) {
  return (double)trial->size * bytes_of_record(NODE_FIELDS) +
         LIST_LENGTH * bytes_of_record(CELL_FIELDS);
}

BENCHMARK(.name = "resident", .summary = "short-lived lists beside a large tree that stays alive",
          .group = GROUP_ALLOCATION, .order = 27, .size = 10000000, .grain = 1,
          .refuse = refuse_long_sequence, .live_bytes = live_bytes, .run = run, .verify = verify,
          .release_output = release_output)
