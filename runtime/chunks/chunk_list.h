/* A set of chunks, as a list of short lists called batches. A collection deals out the batches, so
 * that no one worker walks all the chunks. */
#ifndef CHUNK_LIST_H
#define CHUNK_LIST_H

#include "chunk.h"

#define BATCH_CHUNKS 32

struct chunk_list {
  struct chunk *first_batch, *last_batch; /* each named by its first chunk */
  size_t first_batch_count, count;
  _Atomic size_t bytes; /* one writer at a time */
};

static inline size_t list_bytes(const struct chunk_list *list) {
  return load_relaxed(&list->bytes);
}

static inline void clear_chunks(struct chunk_list *list) {
  list->first_batch = list->last_batch = NULL;
  list->first_batch_count = list->count = 0;
  store_relaxed(&list->bytes, 0);
}

static inline void add_chunk(struct chunk_list *list, struct chunk *chunk) {
  struct chunk *first = list->first_batch;
  if (first && list->first_batch_count < BATCH_CHUNKS) {
    chunk->next = first->next;
    first->next = chunk;
    list->first_batch_count++;
  } else {
    chunk->next = NULL;
    chunk->next_batch = first;
    list->first_batch = chunk;
    list->first_batch_count = 1;
    if (!first)
      list->last_batch = chunk;
  }
  list->count++;
  store_relaxed(&list->bytes, list_bytes(list) + chunk_bytes(chunk));
}

/* Empties `from`, in constant time. */
static inline void splice_chunks(struct chunk_list *to, struct chunk_list *from) {
  if (!from->first_batch)
    return;
  from->last_batch->next_batch = to->first_batch;
  if (!to->first_batch)
    to->last_batch = from->last_batch;
  to->first_batch = from->first_batch;
  to->first_batch_count = from->first_batch_count;
  to->count += from->count;
  store_relaxed(&to->bytes, list_bytes(to) + list_bytes(from));
  clear_chunks(from);
}

/* Empties `from` chunk by chunk, and gives each the label. */
static inline void relabel_chunks(struct chunk_list *to, struct chunk_list *from, uintptr_t label) {
  for (struct chunk *batch = from->first_batch, *next_batch; batch; batch = next_batch) {
    next_batch = batch->next_batch;
    for (struct chunk *chunk = batch, *next; chunk; chunk = next) {
      next = chunk->next;
      store_relaxed(&chunk->label, label);
      add_chunk(to, chunk);
    }
  }
  clear_chunks(from);
}

#endif
