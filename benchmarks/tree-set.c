// Builds two sets of n draws from [0, 2n) as persistent weight-balanced trees, each by parallel
// union of its halves, then computes (A ∪ B) \ (A ∩ B) while A and B stay alive. The set operations
// are written in terms of split and join.
//
// Work: O(n log n). Span: O(log³ n), plus O(grain · log grain) insertion steps.
//
// Trees share nodes, so the malloc systems count references. A function takes over the references
// that it is passed, so a count changes only where a node is really shared.
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/tasks.h"
#include "lib/trials.h"

#include <stdlib.h>

enum { NODE_LEFT, NODE_RIGHT, NODE_KEY, NODE_COUNTS, NODE_FIELDS };
enum { OUTPUT_A, OUTPUT_B, OUTPUT_RESULT, OUTPUT_FIELDS };

// A subtree has at most BALANCE times the keys of its sibling. A rotation is double when the inner
// grandchild has at least DOUBLE_RATIO times the keys of the outer.
enum { BALANCE = 3, DOUBLE_RATIO = 2 };

static uint64_t grain;

// ---- Nodes ----

// One field holds both, so that counting references makes a node no larger.
struct __attribute__((may_alias)) counts {
  uint32_t keys, references;
};

static struct counts *counts_of(hh_ref node) {
  return (struct counts *)((uint64_t *)hh_data(node) + NODE_COUNTS);
}

static uint64_t size_of(hh_ref tree) {
  return tree ? counts_of(tree)->keys : 0;
}

HH_INLINE hh_ref new_node(hh_ref left, uint64_t key, hh_ref right) {
  uint32_t keys = (uint32_t)(size_of(left) + 1 + size_of(right));
  hh_ref node = hh_new_record(HH_IMMUTABLE, 2, (hh_ref[]){left, right}, 2);
  ((uint64_t *)hh_data(node))[NODE_KEY] = key;
  *counts_of(node) = (struct counts){keys, 1};
  return node;
}

static hh_ref retain(hh_ref tree) {
  if (HH_NEEDS_RELEASE && tree)
    __atomic_fetch_add(&counts_of(tree)->references, 1, __ATOMIC_RELAXED);
  return tree;
}

// The only holder of a node needs no atomic update. This pairs with the decrement in `release`.
static bool is_unshared(hh_ref node) {
  return __atomic_load_n(&counts_of(node)->references, __ATOMIC_ACQUIRE) == 1;
}

static void release(hh_ref tree) {
  if (!HH_NEEDS_RELEASE || !tree)
    return;
  if (is_unshared(tree) ||
      __atomic_sub_fetch(&counts_of(tree)->references, 1, __ATOMIC_ACQ_REL) == 0) {
    release(hh_get_ref(tree, NODE_LEFT));
    release(hh_get_ref(tree, NODE_RIGHT));
    hh_release_record(tree, NODE_FIELDS);
  }
}

struct parts {
  hh_ref left;
  uint64_t key;
  hh_ref right;
};

// Exchanges a reference to a node for references to its children.
HH_INLINE struct parts take_apart(hh_ref node) {
  struct parts parts = {hh_get_ref(node, NODE_LEFT), hh_get_word(node, NODE_KEY),
                        hh_get_ref(node, NODE_RIGHT)};
  if (HH_NEEDS_RELEASE && is_unshared(node)) {
    hh_release_record(node, NODE_FIELDS);
  } else {
    retain(parts.left);
    retain(parts.right);
    release(node);
  }
  return parts;
}

// ---- Balancing ----

// The tree ((a x b) y (c z d)).
static hh_ref three_nodes(hh_ref a, uint64_t x, struct parts byc, uint64_t z, hh_ref d) {
  hh_ref left = NULL;
  HH_ROOTS(&left, &byc.right, &d);
  left = new_node(a, x, byc.left);
  hh_ref right = new_node(byc.right, z, d);
  return new_node(left, byc.key, right);
}

static hh_ref rotate_left(hh_ref left, uint64_t key, struct parts right) {
  if (size_of(right.left) >= DOUBLE_RATIO * size_of(right.right))
    return three_nodes(left, key, take_apart(right.left), right.key, right.right);
  HH_ROOTS(&right.right);
  hh_ref lowered = new_node(left, key, right.left);
  return new_node(lowered, right.key, right.right);
}

static hh_ref rotate_right(struct parts left, uint64_t key, hh_ref right) {
  if (size_of(left.right) >= DOUBLE_RATIO * size_of(left.left))
    return three_nodes(left.left, left.key, take_apart(left.right), key, right);
  HH_ROOTS(&left.left);
  hh_ref lowered = new_node(left.right, key, right);
  return new_node(left.left, left.key, lowered);
}

static bool outweighs(hh_ref heavy, hh_ref light) {
  return size_of(heavy) > BALANCE * size_of(light) && size_of(heavy) > 1;
}

// For subtrees that one rotation can balance.
static hh_ref balance(hh_ref left, uint64_t key, hh_ref right) {
  if (outweighs(right, left))
    return rotate_left(left, key, take_apart(right));
  if (outweighs(left, right))
    return rotate_right(take_apart(left), key, right);
  return new_node(left, key, right);
}

// For subtrees of any sizes.
static hh_ref join(hh_ref left, uint64_t key, hh_ref right) {
  if (outweighs(right, left)) {
    struct parts top = take_apart(right);
    HH_ROOTS(&top.right);
    hh_ref joined = join(left, key, top.left);
    return balance(joined, top.key, top.right);
  }
  if (outweighs(left, right)) {
    struct parts top = take_apart(left);
    HH_ROOTS(&top.left);
    hh_ref joined = join(top.right, key, right);
    return balance(top.left, top.key, joined);
  }
  return new_node(left, key, right);
}

// ---- Sets ----

static hh_ref insert(hh_ref tree, uint64_t key) {
  if (!tree)
    return new_node(NULL, key, NULL);
  if (key == hh_get_word(tree, NODE_KEY))
    return tree;
  struct parts top = take_apart(tree);
  HH_ROOTS(&top.left, &top.right);
  hh_ref *side = key < top.key ? &top.left : &top.right;
  *side = insert(take_root(side), key);
  return balance(top.left, top.key, top.right);
}

static hh_ref remove_least(hh_ref tree, uint64_t *least) {
  struct parts top = take_apart(tree);
  if (!top.left) {
    *least = top.key;
    return top.right;
  }
  HH_ROOTS(&top.right);
  hh_ref rest = remove_least(top.left, least);
  return balance(rest, top.key, top.right);
}

static hh_ref concatenate(hh_ref left, hh_ref right) {
  if (!right)
    return left;
  HH_ROOTS(&left);
  uint64_t least = 0;
  hh_ref rest = remove_least(right, &least);
  return join(left, least, rest);
}

// The keys below and above `key`. Sets `found` if the tree has it.
static hh_ref_pair split(hh_ref tree, uint64_t key, bool *found) {
  if (!tree)
    return (hh_ref_pair){NULL, NULL};
  struct parts top = take_apart(tree);
  if (key == top.key) {
    *found = true;
    return (hh_ref_pair){top.left, top.right};
  }
  hh_ref_pair sides = {NULL, NULL};
  HH_ROOTS(&top.left, &top.right, &sides.left, &sides.right);
  if (key < top.key) {
    sides = split(take_root(&top.left), key, found);
    sides.right = join(sides.right, top.key, top.right);
  } else {
    sides = split(take_root(&top.right), key, found);
    sides.left = join(top.left, top.key, sides.left);
  }
  return sides;
}

enum operation { UNION, INTERSECTION, DIFFERENCE };

struct operands {
  enum operation operation;
  hh_ref a, b;
};

static hh_ref combine(enum operation operation, hh_ref a, hh_ref b);

// Empties the roots, which the left half of a fork may do, so that the operands can die early.
static hh_ref combine_left(void *env) {
  struct operands *operands = env;
  return combine(operands->operation, take_root(&operands->a), take_root(&operands->b));
}

static hh_ref combine_right(void *env) {
  const struct operands *operands = env;
  return combine(operands->operation, operands->a, operands->b);
}

static hh_ref combine_with_empty(enum operation operation, hh_ref a, hh_ref b) {
  if (operation == UNION)
    return a ? a : b;
  release(b);
  if (operation == DIFFERENCE)
    return a;
  release(a);
  return NULL;
}

static hh_ref combine(enum operation operation, hh_ref a, hh_ref b) {
  if (!a || !b)
    return combine_with_empty(operation, a, b);
  bool parallel = size_of(a) + size_of(b) > grain, in_both = false;
  struct parts pivot = take_apart(b);
  struct operands low = {operation, NULL, pivot.left}, high = {operation, NULL, pivot.right};
  hh_ref_pair results = {NULL, NULL};
  HH_ROOTS(&low.a, &low.b, &high.a, &high.b, &results.left);
  hh_ref_pair sides = split(a, pivot.key, &in_both);
  low.a = sides.left;
  high.a = sides.right;
  if (parallel) {
    results = hh_par(combine_left, &low, combine_right, &high);
  } else {
    results.left = combine_left(&low);
    results.right = combine_left(&high);
  }
  if (operation == UNION || (operation == INTERSECTION && in_both))
    return join(results.left, pivot.key, results.right);
  return concatenate(results.left, results.right);
}

// ---- The program ----

static uint64_t draw(const struct trial *trial, uint64_t index) {
  return key_at(trial->seed, index) % (2 * trial->size);
}

struct draws {
  const struct trial *trial;
  uint64_t begin, end;
};

static hh_ref set_of_draws(void *env) {
  const struct draws *draws = env;
  if (draws->end - draws->begin <= grain) {
    hh_ref set = NULL;
    for (uint64_t i = draws->begin; i < draws->end; i++)
      set = insert(set, draw(draws->trial, i));
    return set;
  }
  struct draws low = *draws, high = *draws;
  low.end = high.begin = draws->begin + (draws->end - draws->begin) / 2;
  hh_ref_pair halves = hh_par(set_of_draws, &low, set_of_draws, &high);
  return combine(UNION, halves.left, halves.right);
}

static void run(struct trial *trial) {
  grain = trial->grain;
  struct draws a = {trial, 0, trial->size}, b = {trial, trial->size, 2 * trial->size};
  hh_ref_pair sets = hh_par(set_of_draws, &a, set_of_draws, &b);
  struct operands either = {UNION, retain(sets.left), retain(sets.right)};
  struct operands both = {INTERSECTION, retain(sets.left), retain(sets.right)};
  HH_ROOTS(&sets.left, &sets.right, &either.a, &either.b, &both.a, &both.b);
  hh_ref_pair terms = hh_par(combine_left, &either, combine_right, &both);
  hh_ref result = combine(DIFFERENCE, terms.left, terms.right);
  trial->output =
      hh_new_record(HH_IMMUTABLE, OUTPUT_FIELDS, (hh_ref[]){sets.left, sets.right, result}, 0);
}

// ---- Verification, against a table of which sets each key is in ----

enum { IN_A = 1 << OUTPUT_A, IN_B = 1 << OUTPUT_B, IN_RESULT = 1 << OUTPUT_RESULT };

struct walk {
  uint8_t *membership;
  uint8_t set;
  uint64_t keys_seen, digest;
};

// Checks order, sizes and balance, and takes each key out of the table.
static bool tick_off(struct walk *walk, hh_ref tree, uint64_t begin, uint64_t end) {
  if (!tree)
    return true;
  hh_ref left = hh_get_ref(tree, NODE_LEFT), right = hh_get_ref(tree, NODE_RIGHT);
  uint64_t key = hh_get_word(tree, NODE_KEY);
  if (key < begin || key >= end || size_of(tree) != size_of(left) + 1 + size_of(right) ||
      outweighs(left, right) || outweighs(right, left) || !tick_off(walk, left, begin, key))
    return false;
  walk->membership[key] ^= walk->set;
  walk->digest += ++walk->keys_seen * key;
  return tick_off(walk, right, key + 1, end);
}

static const char *verify(struct trial *trial) {
  uint64_t range = 2 * trial->size;
  uint8_t *membership = calloc(range + 1, 1);
  if (!membership)
    return NO_MEMORY_TO_VERIFY;
  for (uint64_t i = 0; i < range; i++)
    membership[draw(trial, i)] |= i < trial->size ? IN_A : IN_B;
  for (uint64_t key = 0; key < range; key++)
    membership[key] |= membership[key] == IN_A || membership[key] == IN_B ? IN_RESULT : 0;
  bool well_formed = true, same_keys = true;
  for (size_t field = 0; field < OUTPUT_FIELDS; field++) {
    struct walk walk = {.membership = membership, .set = (uint8_t)(1 << field)};
    well_formed &= tick_off(&walk, hh_get_ref(trial->output, field), 0, range);
    if (field == OUTPUT_RESULT)
      trial->checksum = walk.digest;
  }
  for (uint64_t key = 0; key < range; key++)
    same_keys &= membership[key] == 0;
  free(membership);
  if (!well_formed)
    return "a set is not a balanced search tree";
  return same_keys ? NULL : "a set has the wrong keys";
}

static void release_output(struct trial *trial) {
  for (size_t field = 0; field < OUTPUT_FIELDS; field++)
    release(hh_get_ref(trial->output, field));
  hh_release_record(trial->output, OUTPUT_FIELDS);
}

static const char *refuse(const struct trial *trial) {
  return trial->size > INT32_MAX ? "the size must be below 2^31" : NULL;
}

// A and B have 0.79n keys each, their union 1.26n, their intersection 0.31n and the result 0.95n.
static double live_bytes(const struct trial *trial) {
  return 4.1 * (double)trial->size * bytes_of_record(NODE_FIELDS);
}

BENCHMARK(.name = "tree-set", .summary = "union, intersection and difference of persistent trees",
          .group = GROUP_ALLOCATION, .order = 22, .size = 2000000, .grain = 1000, .refuse = refuse,
          .live_bytes = live_bytes, .run = run, .verify = verify, .release_output = release_output)
