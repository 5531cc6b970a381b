#include "outputs.h"

#include <stdlib.h>
#include <string.h>

static struct output *entry_for(const struct outputs *outputs, const struct hh_heap *heap) {
  size_t index = heap->zone_position * UINT64_C(0x9e3779b97f4a7c15) >> 32;
  for (;; index++) {
    struct output *output = &outputs->table[index & (outputs->capacity - 1)];
    if (!output->heap || output->heap == heap)
      return output;
  }
}

static void grow(struct outputs *outputs) {
  struct outputs old = *outputs;
  outputs->capacity = old.capacity ? 4 * old.capacity : 4;
  size_t bytes = outputs->capacity * sizeof(struct output);
  outputs->table = memset(resize_record(NULL, bytes), 0, bytes);
  for (size_t i = 0; i < old.capacity; i++)
    if (old.table[i].heap)
      *entry_for(outputs, old.table[i].heap) = old.table[i];
  free(old.table);
}

struct output *find_output(struct outputs *outputs, struct hh_heap *heap) {
  if (2 * outputs->count >= outputs->capacity)
    grow(outputs);
  struct output *output = entry_for(outputs, heap);
  outputs->count += !output->heap;
  output->heap = heap;
  return output;
}

void close_buffer(struct output *output) {
  struct chunk *chunk = output->open_chunk;
  if (!chunk)
    return;
  /* It is empty if the one copy in it lost a race. */
  if (output->buffer.frontier == chunk_start(chunk)) {
    free_chunk(chunk);
  } else {
    trim_chunk(chunk, output->buffer.frontier);
    add_chunk(&output->survivors.chunks, chunk);
  }
  output->open_chunk = NULL;
}

void deliver_outputs(struct outputs *outputs, struct zone *zone) {
  for (size_t i = 0; i < outputs->capacity; i++) {
    struct output *output = &outputs->table[i];
    if (!output->heap)
      continue;
    close_buffer(output);
    struct survivors *all = &zone->survivors[output->heap->zone_position - 1];
    spin_lock(&output->heap->lock);
    splice_chunks(&all->chunks, &output->survivors.chunks);
    move_remembered(&all->outer, &output->survivors.outer);
    spin_unlock(&output->heap->lock);
  }
  free(outputs->table);
}
