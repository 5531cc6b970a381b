// Makes n mutable nodes in one parallel loop, and unites n random pairs of them in another. A root
// is linked under a root of smaller index by compare-and-swap, and a search halves its path.
//
// Work: O(n log n) at worst, and close to n in practice. Span: O(grain · log n), without retries.
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/trials.h"

#include <stdlib.h>

enum { NODE_PARENT, NODE_INDEX, NODE_FIELDS }; // a root's parent is NULL

static uint64_t index_of(hh_ref node) {
  return hh_get_word(node, NODE_INDEX);
}

// End `which` of a pair: 0 or 1.
static uint64_t end_of_pair(const struct trial *trial, uint64_t pair, uint64_t which) {
  return key_at(trial->seed, 2 * pair + which) % trial->size;
}

static void make_nodes(size_t begin, size_t end, void *env) {
  const struct trial *trial = env;
  for (size_t i = begin; i < end; i++) {
    hh_ref node = hh_new_record(HH_MUTABLE, 1, NULL, 1);
    ((uint64_t *)hh_data(node))[NODE_INDEX] = i;
    hh_write_ref(trial->output, i, node);
  }
}

static hh_ref find(hh_ref node) {
  for (;;) {
    hh_ref parent = hh_read_ref(node, NODE_PARENT);
    if (!parent)
      return node;
    hh_ref grandparent = hh_read_ref(parent, NODE_PARENT);
    if (!grandparent)
      return parent;
    hh_cas_ref(node, NODE_PARENT, parent,
               grandparent); // if it fails, another task has shortened it
    node = grandparent;
  }
}

static void unite(hh_ref a, hh_ref b) {
  for (;;) {
    a = find(a);
    b = find(b);
    if (index_of(a) == index_of(b))
      return;
    bool a_goes_under = index_of(a) > index_of(b);
    if (hh_cas_ref(a_goes_under ? a : b, NODE_PARENT, NULL, a_goes_under ? b : a))
      return;
  }
}

static void unite_pairs(size_t begin, size_t end, void *env) {
  const struct trial *trial = env;
  for (size_t pair = begin; pair < end; pair++)
    unite(hh_read_ref(trial->output, end_of_pair(trial, pair, 0)),
          hh_read_ref(trial->output, end_of_pair(trial, pair, 1)));
}

static void run(struct trial *trial) {
  trial->output = hh_new_ref_array(HH_MUTABLE, trial->size);
  hh_parallel_for(0, trial->size, trial->grain, make_nodes, trial);
  hh_parallel_for(0, trial->size, trial->grain, unite_pairs, trial);
}

// Sets each index's label to the least index of its component, sequentially and without objects.
// The two ends climb in turn, and each is spliced under the other's smaller label.
static void label_components(uint32_t *labels, const struct trial *trial) {
  for (uint64_t i = 0; i < trial->size; i++)
    labels[i] = (uint32_t)i;
  for (uint64_t pair = 0; pair < trial->size; pair++) {
    uint64_t a = end_of_pair(trial, pair, 0), b = end_of_pair(trial, pair, 1);
    while (labels[a] != labels[b]) {
      uint64_t *higher = labels[a] > labels[b] ? &a : &b, next = labels[*higher];
      labels[*higher] = labels[higher == &a ? b : a];
      *higher = next;
    }
  }
  for (uint64_t i = 0; i < trial->size; i++)
    labels[i] = labels[labels[i]];
}

// By induction on the index: a node's root is right if its parent is earlier and in its component.
static bool has_right_root(hh_ref node, uint64_t index, const uint32_t *labels) {
  if (!node || index_of(node) != index)
    return false;
  hh_ref parent = hh_read_ref(node, NODE_PARENT);
  return parent ? index_of(parent) < index && labels[index_of(parent)] == labels[index]
                : labels[index] == index;
}

static const char *verify(struct trial *trial) {
  uint32_t *labels = calloc(trial->size + 1, sizeof *labels);
  if (!labels)
    return NO_MEMORY_TO_VERIFY;
  label_components(labels, trial);
  bool right = true;
  trial->checksum = 0;
  for (uint64_t i = 0; right && i < trial->size; i++) {
    right = has_right_root(hh_read_ref(trial->output, i), i, labels);
    trial->checksum += (i + 1) * labels[i];
  }
  free(labels);
  return right ? NULL : "a node's root is not the first node of its component";
}

static void release_output(struct trial *trial) {
  for (size_t i = 0; i < hh_length(trial->output); i++)
    hh_release_record(hh_read_ref(trial->output, i), NODE_FIELDS);
  hh_release_array(trial->output);
}

static const char *refuse(const struct trial *trial) {
  return trial->size > UINT32_MAX ? "the size must be below 2^32" : NULL;
}

static double live_bytes(const struct trial *trial) {
  return (double)trial->size * (sizeof(hh_ref) + bytes_of_record(NODE_FIELDS));
}

BENCHMARK(.name = "union-find", .summary = "concurrent union-find on mutable nodes",
          .group = GROUP_ALLOCATION, .order = 26, .size = 10000000, .grain = 4096, .refuse = refuse,
          .live_bytes = live_bytes, .allocated_bytes = live_bytes, .run = run, .verify = verify,
          .release_output = release_output)
