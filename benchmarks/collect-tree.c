// Times one collection, asked for at the root, of a balanced tree of n MiB that is all live.
//
// Work: O(n). The span is the collector's; the tree has depth O(log n).
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/tasks.h"

enum { NODE_LEFT, NODE_RIGHT, NODE_KEY, NODE_FIELDS };
enum { NODE_BYTES = (NODE_FIELDS + 1) * sizeof(uint64_t), MIB = 1 << 20 };

static uint64_t node_count(const struct trial *trial) {
  return trial->size * (MIB / NODE_BYTES);
}

// The nodes hold these keys, in order.
struct subtree {
  const struct trial *trial;
  uint64_t first_key, nodes;
};

static hh_ref build(void *env) {
  const struct subtree *tree = env;
  if (tree->nodes == 0)
    return NULL;
  const struct trial *trial = tree->trial;
  uint64_t half = tree->nodes / 2, middle = tree->first_key + half;
  struct subtree left = {trial, tree->first_key, half};
  struct subtree right = {trial, middle + 1, tree->nodes - half - 1};
  hh_ref_pair children = par_if(tree->nodes > trial->grain, build, &left, &right);
  hh_ref node = hh_new_record(HH_IMMUTABLE, 2, (hh_ref[]){children.left, children.right}, 1);
  ((uint64_t *)hh_data(node))[NODE_KEY] = key_at(trial->seed, middle);
  return node;
}

static void prepare(struct trial *trial) {
  trial->input = build(&(struct subtree){trial, 0, node_count(trial)});
}

static void run(struct trial *trial) {
  uint64_t before = hh_read_stats(HH_ALL_WORKERS).collections;
  hh_collect();
  trial->value = hh_read_stats(HH_ALL_WORKERS).collections - before;
}

// Walks the tree in order, counting in `*visited` and summing the digest in the checksum.
static bool keys_are_intact(struct trial *trial, hh_ref node, uint64_t *visited) {
  for (; node; node = hh_get_ref(node, NODE_RIGHT)) {
    uint64_t key = hh_get_word(node, NODE_KEY);
    if (!keys_are_intact(trial, hh_get_ref(node, NODE_LEFT), visited) ||
        index_of_key(trial->seed, key) != *visited)
      return false;
    trial->checksum += ++*visited * key;
  }
  return true;
}

static const char *verify(struct trial *trial) {
  uint64_t visited = 0;
  trial->checksum = 0;
  if (!keys_are_intact(trial, trial->input, &visited) || visited != node_count(trial))
    return "the tree did not survive the collection intact";
  return trial->value > 0 ? NULL : "no collection took place";
}

static const char *refuse(const struct trial *trial) {
  if (HH_NEEDS_RELEASE)
    return "this system has no collector to time";
  return trial->size < 1 || trial->size > MIB ? "the size is in MiB, and must be from 1 to 2^20"
                                              : NULL;
}

static double live_bytes(const struct trial *trial) {
  return (double)trial->size * MIB;
}

BENCHMARK(.name = "collect-tree", .summary = "one collection of a live tree of this many MiB",
          .group = GROUP_MICRO, .size = 1024, .grain = 10000, .refuse = refuse,
          .live_bytes = live_bytes, .allocated_bytes = live_bytes, .prepare = prepare, .run = run,
          .verify = verify)
