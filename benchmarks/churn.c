// Overwrites each of the 65,536 slots of a shared array with a fresh box, n times, inside one
// parallel loop. Live data is constant, but every box is promoted, so no collection of a leaf can
// reclaim it.
//
// Work: O(65,536 · n). Span: O(grain · n).
#include "benchmark.h"
#include "lib/box.h"
#include "lib/keys.h"

enum { SLOTS = 65536 };

static void churn_slots(size_t begin, size_t end, void *env) {
  const struct trial *trial = env;
  uint64_t seed = trial->seed, rounds = trial->size;
  for (uint64_t round = 0; round < rounds; round++) {
    for (size_t slot = begin; slot < end; slot++) {
      hh_ref box = new_box(key_at(seed, round * SLOTS + slot));
      release_box_at(trial->output, slot);
      hh_write_ref(trial->output, slot, box);
    }
  }
}

static void run(struct trial *trial) {
  trial->output = hh_new_ref_array(HH_MUTABLE, SLOTS);
  hh_parallel_for(0, SLOTS, trial->grain, churn_slots, trial);
}

static const char *verify(struct trial *trial) {
  trial->checksum = 0;
  for (size_t slot = 0; slot < SLOTS; slot++) {
    hh_ref box = hh_read_ref(trial->output, slot);
    if (!box || index_of_key(trial->seed, unbox(box)) != (trial->size - 1) * SLOTS + slot)
      return "a slot does not hold its key of the last round";
    trial->checksum += (slot + 1) * unbox(box);
  }
  return NULL;
}

static void release_output(struct trial *trial) {
  release_box_array(trial->output);
}

static const char *refuse(const struct trial *trial) {
  return trial->size < 1 || trial->size > UINT32_MAX
             ? "the size is a number of rounds, and must be from 1 to 2^32 - 1"
             : NULL;
}

static double live_bytes(const struct trial *trial) {
  (void)trial;
  return SLOTS * (sizeof(hh_ref) + BOX_BYTES);
}

static double shared_garbage_bytes(const struct trial *trial) {
  return (double)trial->size * SLOTS * BOX_BYTES;
}

BENCHMARK(.name = "churn", .summary = "overwrite a shared array with fresh boxes",
          .group = GROUP_ALLOCATION, .order = 20, .size = 2000, .grain = 128, .refuse = refuse,
          .live_bytes = live_bytes, .shared_garbage_bytes = shared_garbage_bytes, .run = run,
          .verify = verify, .release_output = release_output)
