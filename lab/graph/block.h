// Resizable memory. A large block is a mapping of its own, so it grows without a copy and goes
// back to the system when freed, whichever malloc the program is linked with.
#ifndef GRAPH_BLOCK_H
#define GRAPH_BLOCK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct block {
  void *data;
  size_t bytes;
};

// Replaces the block, which may be empty, with a zeroed one.
bool block_allocate(struct block *block, size_t bytes);
// Makes room for at least `bytes`, keeping the contents.
bool block_reserve(struct block *block, size_t bytes);
// Gives back what lies past `bytes`.
void block_trim(struct block *block, size_t bytes);
void block_free(struct block *block);

// The least of the machine's memory, the container's limit and `ulimit -v`.
uint64_t usable_memory_bytes(void);

#endif
