#include "graph/storage.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "graph/support.h"

// A page fault maps the whole aligned window of this size, so evict whole windows.
enum { FAULT_WINDOW = 64 << 10 };

void graph_evict(const struct graph *graph, const void *part, size_t bytes) {
  const struct graph_storage *storage = graph->storage;
  uintptr_t first = (uintptr_t)storage->mapping, mask = FAULT_WINDOW - 1;
  uintptr_t begin = max_u64((uintptr_t)part & ~mask, first);
  uintptr_t end = min_u64(((uintptr_t)part + bytes + mask) & ~mask, first + storage->mapping_bytes);
  if (begin < end)
    (void)madvise((void *)begin, end - begin, MADV_DONTNEED);
}

void graph_copy(const struct graph *graph, void *destination, const void *part, size_t bytes) {
  for (size_t done = 0; done < bytes; done += GRAPH_STREAM_BYTES) {
    size_t step = min_u64(GRAPH_STREAM_BYTES, bytes - done);
    memcpy((char *)destination + done, (const char *)part + done, step);
    graph_evict(graph, (const char *)part + done, step);
  }
}

void graph_free(struct graph *graph) {
  struct graph_storage *storage = graph->storage;
  if (storage) {
    block_free(&storage->offsets);
    block_free(&storage->targets);
    block_free(&storage->ids);
    if (storage->mapping)
      munmap(storage->mapping, storage->mapping_bytes);
    free(storage);
  }
  graph->storage = NULL;
  graph->offsets = graph->ids = NULL;
  graph->targets = NULL;
}
