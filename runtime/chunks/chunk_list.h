/* A set of chunks, as a list of short lists called batches. A collection deals out the batches, so
 * that no one worker walks all the chunks. */
#ifndef CHUNK_LIST_H
#define CHUNK_LIST_H

#include "space.h"

/* A batch is full at this many chunks, or once it weighs this much. */
#define BATCH_CHUNKS 32
#define BATCH_WEIGHT ((size_t)512 << 10)
/* Visiting a chunk takes about as long as tracing this many bytes. */
#define OPAQUE_CHUNK_WEIGHT 512

struct chunk_list {
  struct chunk *first_batch, *last_batch; /* each named by its first chunk */
  uint32_t first_batch_count, count;
  size_t first_batch_weight, weight;
  _Atomic size_t bytes; /* one writer at a time */
};

/* At most how many bytes a full collection would trace in it. */
static inline size_t chunk_weight(const struct chunk *chunk) {
  return load_relaxed(&chunk->state) & CHUNK_OPAQUE ? OPAQUE_CHUNK_WEIGHT : chunk_bytes(chunk);
}

static inline size_t list_bytes(const struct chunk_list *list) {
  return load_relaxed(&list->bytes);
}

static inline void clear_chunks(struct chunk_list *list) {
  list->first_batch = list->last_batch = NULL;
  list->first_batch_count = list->count = 0;
  list->first_batch_weight = list->weight = 0;
  store_relaxed(&list->bytes, 0);
}

static inline void add_chunk(struct chunk_list *list, struct chunk *chunk) {
  struct chunk *first = list->first_batch;
  if (first && list->first_batch_count < BATCH_CHUNKS && list->first_batch_weight < BATCH_WEIGHT) {
    chunk->next = first->next;
    first->next = chunk;
  } else {
    chunk->next = NULL;
    chunk->next_batch = first;
    list->first_batch = chunk;
    list->first_batch_count = 0;
    list->first_batch_weight = 0;
    if (!first)
      list->last_batch = chunk;
  }
  list->first_batch_count++;
  list->count++;
  list->first_batch_weight += chunk_weight(chunk);
  list->weight += chunk_weight(chunk);
  store_relaxed(&list->bytes, list_bytes(list) + chunk_bytes(chunk));
}

/* Empties `from`, in constant time. */
static inline void splice_chunks(struct chunk_list *to, struct chunk_list *from) {
  if (!from->first_batch)
    return;
  /* Objects slide only within a batch, so a few chunks had better not stay one of their own. */
  if (from->first_batch == from->last_batch && from->count <= BATCH_CHUNKS / 4) {
    for (struct chunk *chunk = from->first_batch, *next; chunk; chunk = next) {
      next = chunk->next;
      add_chunk(to, chunk);
    }
    clear_chunks(from);
    return;
  }
  from->last_batch->next_batch = to->first_batch;
  if (!to->first_batch)
    to->last_batch = from->last_batch;
  to->first_batch = from->first_batch;
  to->first_batch_count = from->first_batch_count;
  to->first_batch_weight = from->first_batch_weight;
  to->count += from->count;
  to->weight += from->weight;
  store_relaxed(&to->bytes, list_bytes(to) + list_bytes(from));
  clear_chunks(from);
}

/* Empties `from` chunk by chunk, and gives each the label. */
static inline void relabel_chunks(struct chunk_list *to, struct chunk_list *from, uintptr_t label) {
  for (struct chunk *batch = from->first_batch, *next_batch; batch; batch = next_batch) {
    next_batch = batch->next_batch;
    for (struct chunk *chunk = batch, *next; chunk; chunk = next) {
      next = chunk->next;
      set_label(chunk, label);
      add_chunk(to, chunk);
    }
  }
  clear_chunks(from);
}

#endif
