// Fills a shared array with n mutable cells, a block of 65,536 at a time. A task makes its block's
// cells; then a nested parallel loop stores each in the shared array, and adds 1 to it. So the task
// that publishes a cell is not the one in whose heap it was made.
//
// Work: O(n). Span: O(log n + grain), making one block, and clearing the shared array.
#include "benchmark.h"
#include "lib/keys.h"
#include "lib/trials.h"

enum { BLOCK_LENGTH = 65536, CELL_FIELDS = 1 };

struct block {
  const struct trial *trial;
  size_t first;
  hh_ref cells;
};

static void publish_cells(size_t begin, size_t end, void *env) {
  const struct block *block = env;
  for (size_t i = begin; i < end; i++) {
    hh_ref cell = hh_read_ref(block->cells, i);
    hh_write_ref(block->trial->output, block->first + i, cell);
    hh_write_word(cell, 0, hh_read_word(cell, 0) + 1);
  }
}

static void hand_off_block(const struct trial *trial, size_t first) {
  size_t length = trial->size - first < BLOCK_LENGTH ? trial->size - first : BLOCK_LENGTH;
  struct block block = {trial, first, hh_new_ref_array(HH_MUTABLE, length)};
  HH_ROOTS(&block.cells);
  for (size_t i = 0; i < length; i++) {
    hh_ref cell = hh_new_record(HH_MUTABLE, 0, NULL, CELL_FIELDS);
    *(uint64_t *)hh_data(cell) = key_at(trial->seed, first + i);
    hh_write_ref(block.cells, i, cell);
  }
  hh_parallel_for(0, length, trial->grain, publish_cells, &block);
  hh_release_array(block.cells);
}

static void hand_off_blocks(size_t begin, size_t end, void *trial) {
  for (size_t block = begin; block < end; block++)
    hand_off_block(trial, block * BLOCK_LENGTH);
}

static void run(struct trial *trial) {
  trial->output = hh_new_ref_array(HH_MUTABLE, trial->size);
  hh_parallel_for(0, (trial->size + BLOCK_LENGTH - 1) / BLOCK_LENGTH, 1, hand_off_blocks, trial);
}

static const char *verify(struct trial *trial) {
  trial->checksum = 0;
  for (size_t i = 0; i < trial->size; i++) {
    hh_ref cell = hh_read_ref(trial->output, i);
    if (!cell || index_of_key(trial->seed, hh_read_word(cell, 0) - 1) != i)
      return "a cell does not hold its key plus 1";
    trial->checksum += (i + 1) * hh_read_word(cell, 0);
  }
  return NULL;
}

static void release_output(struct trial *trial) {
  for (size_t i = 0; i < hh_length(trial->output); i++)
    hh_release_record(hh_read_ref(trial->output, i), CELL_FIELDS);
  hh_release_array(trial->output);
}

static double live_bytes(const struct trial *trial) {
  return (double)trial->size * (sizeof(hh_ref) + bytes_of_record(CELL_FIELDS));
}

static double allocated_bytes(const struct trial *trial) {
  return live_bytes(trial) + (double)trial->size * sizeof(hh_ref);
}

BENCHMARK(.name = "handoff", .summary = "a nested loop publishes the cells that its parent made",
          .group = GROUP_ALLOCATION, .order = 29, .size = 1 << 23, .grain = 1024,
          .refuse = refuse_long_sequence, .live_bytes = live_bytes,
          .allocated_bytes = allocated_bytes, .run = run, .verify = verify,
          .release_output = release_output)
