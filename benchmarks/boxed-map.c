// Boxes the first n keys in an array, then maps x to 3x + 1 twenty times. Each time, a parallel
// loop fills a fresh mutable array with fresh boxes, and the old array dies. So every box is stored
// in an array that all the tasks share, and lives for exactly one round.
//
// Work: O(n). Span: O(log n + grain), and clearing each fresh array.
#include "benchmark.h"
#include "lib/box.h"
#include "lib/keys.h"
#include "lib/trials.h"

enum { ROUNDS = 20 };

static void box_keys(size_t begin, size_t end, void *env) {
  const struct trial *trial = env;
  for (size_t i = begin; i < end; i++) {
    hh_ref box = new_box(key_at(trial->seed, i));
    hh_write_ref(trial->output, i, box);
  }
}

struct arrays {
  hh_ref old, fresh;
};

// Releasing each old box at once lets malloc use its memory for the new one.
static void map_boxes(size_t begin, size_t end, void *env) {
  const struct arrays *arrays = env;
  for (size_t i = begin; i < end; i++) {
    hh_ref old = hh_read_ref(arrays->old, i);
    uint64_t x = unbox(old);
    release_box(old);
    hh_ref box = new_box(3 * x + 1);
    hh_write_ref(arrays->fresh, i, box);
  }
}

static void run(struct trial *trial) {
  trial->output = hh_new_ref_array(HH_MUTABLE, trial->size);
  hh_parallel_for(0, trial->size, trial->grain, box_keys, trial);
  for (int round = 0; round < ROUNDS; round++) {
    struct arrays arrays = {trial->output, NULL};
    HH_ROOTS(&arrays.old, &arrays.fresh);
    arrays.fresh = hh_new_ref_array(HH_MUTABLE, trial->size);
    hh_parallel_for(0, trial->size, trial->grain, map_boxes, &arrays);
    hh_release_array(arrays.old);
    trial->output = arrays.fresh;
  }
}

// In closed form, k rounds take x to 3^k · x + (3^k - 1) / 2.
static const char *verify(struct trial *trial) {
  uint64_t factor = 1;
  for (int round = 0; round < ROUNDS; round++)
    factor *= 3;
  trial->checksum = 0;
  for (size_t i = 0; i < trial->size; i++) {
    hh_ref box = hh_read_ref(trial->output, i);
    if (!box || unbox(box) != factor * key_at(trial->seed, i) + (factor - 1) / 2)
      return "a box does not hold its key, mapped in every round";
    trial->checksum += (i + 1) * unbox(box);
  }
  return NULL;
}

static void release_output(struct trial *trial) {
  release_box_array(trial->output);
}

static double live_bytes(const struct trial *trial) {
  return 2 * (double)trial->size * (sizeof(hh_ref) + BOX_BYTES);
}

BENCHMARK(.name = "boxed-map", .summary = "map an array of boxes to a fresh one, twenty times",
          .group = GROUP_ALLOCATION, .order = 28, .size = 2000000, .grain = 4096,
          .refuse = refuse_long_sequence, .live_bytes = live_bytes, .run = run, .verify = verify,
          .release_output = release_output)
