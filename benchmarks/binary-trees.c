// Builds, counts and drops complete binary trees of depths 4, 8, … up to n, while one tree of depth
// n stays alive. The work is almost all allocation.
//
// Work: O(n · 2^n). Span: O(n · (n + grain)).
#include "benchmark.h"

enum { NODE_LEFT, NODE_RIGHT, NODE_FIELDS };
enum { DEPTH_STEP = 4, MAX_DEPTH = 40 };

static uint64_t grain; // in nodes

static uint64_t nodes_at(uintptr_t depth) {
  return (UINT64_C(2) << depth) - 1;
}

static bool is_sequential(uintptr_t depth) {
  return nodes_at(depth) <= grain;
}

HH_INLINE hh_ref new_node(hh_ref left, hh_ref right) {
  return hh_new_record(HH_IMMUTABLE, NODE_FIELDS, (hh_ref[]){left, right}, 0);
}

HH_INLINE hh_ref new_depth_0(void) {
  return hh_new_record(HH_IMMUTABLE, NODE_FIELDS, NULL, 0);
}

HH_INLINE hh_ref new_depth_1(void) {
  hh_ref left = new_depth_0();
  HH_ROOTS(&left);
  hh_ref right = new_depth_0();
  return new_node(left, right);
}

// Three nodes in four belong to subtrees of depth 1, which are built without a call.
static hh_ref build_sequentially(uintptr_t depth) {
  if (depth < 2)
    return depth ? new_depth_1() : new_depth_0();
  hh_ref left = depth == 2 ? new_depth_1() : build_sequentially(depth - 1);
  HH_ROOTS(&left);
  hh_ref right = depth == 2 ? new_depth_1() : build_sequentially(depth - 1);
  return new_node(left, right);
}

static hh_ref build(void *argument) {
  uintptr_t depth = (uintptr_t)argument;
  if (is_sequential(depth))
    return build_sequentially(depth);
  hh_ref_pair children = hh_par(build, (void *)(depth - 1), build, (void *)(depth - 1));
  return new_node(children.left, children.right);
}

// Counting is a tree's last use, so it releases the nodes as it goes, which saves malloc a second
// traversal. Visiting the right child first frees them in the reverse order of their allocation.
static uint64_t count_sequentially(hh_ref node) {
  hh_ref left = hh_get_ref(node, NODE_LEFT), right = hh_get_ref(node, NODE_RIGHT);
  hh_release_record(node, NODE_FIELDS);
  if (!left)
    return 1;
  uint64_t on_the_right = count_sequentially(right);
  return 1 + on_the_right + count_sequentially(left);
}

struct tree {
  hh_ref root;
  uintptr_t depth;
};

static uint64_t count(void *env) {
  const struct tree *tree = env;
  if (is_sequential(tree->depth))
    return count_sequentially(tree->root);
  struct tree left = {hh_get_ref(tree->root, NODE_LEFT), tree->depth - 1};
  struct tree right = {hh_get_ref(tree->root, NODE_RIGHT), tree->depth - 1};
  hh_release_record(tree->root, NODE_FIELDS);
  HH_ROOTS(&left.root, &right.root);
  hh_word_pair counts = hh_par_words(count, &left, count, &right);
  return 1 + counts.left + counts.right;
}

struct batch {
  uintptr_t depth;
  uint64_t trees; // a power of two
};

static uint64_t build_and_count(void *env) {
  const struct batch *batch = env;
  if (batch->trees > 1 && batch->trees * nodes_at(batch->depth) > grain) {
    struct batch half = {batch->depth, batch->trees / 2};
    hh_word_pair counts = hh_par_words(build_and_count, &half, build_and_count, &half);
    return counts.left + counts.right;
  }
  uint64_t nodes = 0;
  for (uint64_t i = 0; i < batch->trees; i++)
    nodes += count(&(struct tree){build((void *)batch->depth), batch->depth});
  return nodes;
}

static uint64_t trees_of_depth(const struct trial *trial, uintptr_t depth) {
  return UINT64_C(1) << (trial->size - depth + DEPTH_STEP);
}

static void run(struct trial *trial) {
  grain = trial->grain;
  struct tree kept = {build((void *)(uintptr_t)trial->size), trial->size};
  HH_ROOTS(&kept.root);
  uint64_t nodes = 0;
  for (uintptr_t depth = DEPTH_STEP; depth <= trial->size; depth += DEPTH_STEP)
    nodes += build_and_count(&(struct batch){depth, trees_of_depth(trial, depth)});
  trial->value = nodes + count(&kept);
}

static const char *verify(struct trial *trial) {
  uint64_t expected = nodes_at(trial->size);
  for (uintptr_t depth = DEPTH_STEP; depth <= trial->size; depth += DEPTH_STEP)
    expected += trees_of_depth(trial, depth) * nodes_at(depth);
  trial->checksum = trial->value;
  return trial->value == expected ? NULL : "the trees have the wrong number of nodes";
}

static const char *refuse(const struct trial *trial) {
  return trial->size > MAX_DEPTH ? "the size is a depth, and must be at most 40" : NULL;
}

// The kept tree, and one of the deepest for each worker; there are at most 16 times that many
// nodes.
static double live_bytes(const struct trial *trial) {
  double deepest = (double)nodes_at(trial->size - trial->size % DEPTH_STEP);
  double kept = (double)nodes_at(trial->size), under_way = deepest * trial->workers;
  return bytes_of_record(NODE_FIELDS) * (kept + (under_way < 16 * kept ? under_way : 16 * kept));
}

BENCHMARK(.name = "binary-trees", .summary = "build, count and drop many binary trees",
          .group = GROUP_ALLOCATION, .order = 18, .size = 20, .grain = 10000, .growth = {.base = 2},
          .refuse = refuse, .live_bytes = live_bytes, .run = run, .verify = verify)
