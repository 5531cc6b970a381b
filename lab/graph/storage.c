#include "graph/storage.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "graph/support.h"

// A page fault maps the whole aligned window of this size, so evict whole windows.
enum { FAULT_WINDOW = 64 << 10 };

// How much of a mapping graph_copy keeps resident at a time.
enum { COPY_STEP_BYTES = 2 << 20 };

struct graph_arrays graph_arrays_of(const struct graph *graph) {
  size_t vertices = graph->vertex_count;
  return (struct graph_arrays){
      {{(const char *)graph->offsets, (vertices + 1) * sizeof(uint64_t)},
       {(const char *)graph->ids, vertices * sizeof(uint64_t)},
       {(const char *)graph->targets, graph->target_count * sizeof(uint32_t)}}};
}

void graph_evict(const struct graph *graph, const void *part, size_t bytes) {
  const struct graph_storage *storage = graph->storage;
  uintptr_t first = (uintptr_t)storage->mapping, mask = FAULT_WINDOW - 1;
  uintptr_t begin = max_u64((uintptr_t)part & ~mask, first);
  uintptr_t end = min_u64(((uintptr_t)part + bytes + mask) & ~mask, first + storage->mapping_bytes);
  if (begin < end)
    (void)madvise((void *)begin, end - begin, MADV_DONTNEED);
}

void graph_copy(const struct graph *graph, void *destination, const void *part, size_t bytes) {
  for (size_t done = 0; done < bytes; done += COPY_STEP_BYTES) {
    size_t step = min_u64(COPY_STEP_BYTES, bytes - done);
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
