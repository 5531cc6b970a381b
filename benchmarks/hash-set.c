// Inserts n boxed keys into one open-addressed table by compare-and-swap. Tasks read the boxes that
// others have stored, which is safe only because storing a box promotes it.
//
// Work: O(n) expected. Span: O(log n + grain) expected, and clearing the table.
#include "benchmark.h"
#include "lib/box.h"
#include "lib/keys.h"
#include "lib/trials.h"

enum { BATCH = 64 };

// A power of two that leaves the table at most half full.
static size_t capacity_for(const struct trial *trial) {
  size_t capacity = 2;
  while (capacity < 2 * key_pool_size(trial->size))
    capacity *= 2;
  return capacity;
}

// Keys are hashes already.
static size_t home_slot(uint64_t key, size_t capacity) {
  return key & (capacity - 1);
}

// False if an equal key is there.
static bool insert(hh_ref table, size_t capacity, hh_ref box) {
  uint64_t key = unbox(box);
  for (size_t slot = home_slot(key, capacity);;) {
    hh_ref resident = hh_read_ref(table, slot);
    if (!resident) {
      if (hh_cas_ref(table, slot, NULL, box))
        return true;
    } else if (unbox(resident) == key) {
      return false;
    } else {
      slot = (slot + 1) & (capacity - 1);
    }
  }
}

// An insertion misses the cache twice in a row, on a slot and on its box. This overlaps the misses
// of a batch, which would otherwise hide the cost of allocation and barriers.
static void prefetch_homes(hh_ref table, size_t capacity, const uint64_t *keys, size_t count) {
  for (size_t i = 0; i < count; i++)
    __builtin_prefetch((hh_ref *)hh_data(table) + home_slot(keys[i], capacity));
  for (size_t i = 0; i < count; i++)
    __builtin_prefetch(hh_read_ref(table, home_slot(keys[i], capacity)));
}

static void insert_range(size_t begin, size_t end, void *env) {
  const struct trial *trial = env;
  size_t capacity = hh_length(trial->output);
  for (; begin < end; begin += BATCH) {
    uint64_t keys[BATCH];
    size_t count = end - begin < BATCH ? end - begin : BATCH;
    fill_repeating_keys(keys, trial->seed, trial->size, begin, count);
    prefetch_homes(trial->output, capacity, keys, count);
    for (size_t i = 0; i < count; i++) {
      hh_ref box = new_box(keys[i]);
      if (!insert(trial->output, capacity, box))
        release_box(box);
    }
  }
}

static void run(struct trial *trial) {
  trial->output = hh_new_ref_array(HH_MUTABLE, capacity_for(trial));
  hh_parallel_for(0, trial->size, trial->grain, insert_range, trial);
}

static const char *verify(struct trial *trial) {
  struct key_checklist inputs;
  if (!checklist_open(&inputs, trial))
    return NO_MEMORY_TO_VERIFY;
  bool right = true;
  trial->checksum = 0;
  for (size_t slot = 0; slot < hh_length(trial->output); slot++) {
    hh_ref box = hh_read_ref(trial->output, slot);
    if (box) {
      trial->checksum += unbox(box);
      right &= checklist_tick(&inputs, unbox(box));
    }
  }
  right &= checklist_close(&inputs);
  return right ? NULL : "the table does not hold each key of the input once";
}

static void release_output(struct trial *trial) {
  release_box_array(trial->output);
}

static double live_bytes(const struct trial *trial) {
  return (double)(capacity_for(trial) * sizeof(hh_ref) + key_pool_size(trial->size) * BOX_BYTES);
}

BENCHMARK(.name = "hash-set", .summary = "insert boxed keys into one shared table",
          .group = GROUP_ALLOCATION, .order = 19, .size = 10000000, .grain = 10000,
          .refuse = refuse_long_sequence, .live_bytes = live_bytes, .run = run, .verify = verify,
          .release_output = release_output)
