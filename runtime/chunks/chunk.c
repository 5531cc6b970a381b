#include "chunk.h"

#include "../base/sizes.h"
#include "../checking/checking.h"
#include "arena.h"
#include "poison.h"
#include "segments.h"
#include "space.h"
#include "usage.h"

#include <string.h>

static struct chunk *new_chunk(struct hh_heap *heap, size_t pages, uint8_t kind) {
  struct chunk *chunk = take_pages(pages);
  store_relaxed(&chunk->heap, heap);
  store_relaxed(&chunk->state, kind);
  /* Only headers are looked up, and a large chunk has one. */
  size_t mapped = kind == CHUNK_SMALL || CHECKING ? pages : 1;
  struct chunk **entries = space.page_chunks + (chunk - space.chunks);
  for (size_t i = 0; i < mapped; i++)
    entries[i] = chunk;
  unpoison(chunk_start(chunk), chunk_bytes(chunk));
  add_usage((int64_t)chunk_bytes(chunk), kind == CHUNK_SMALL);
  return chunk;
}

struct chunk *new_small_chunk(struct hh_heap *heap, size_t pages) {
  return new_chunk(heap, pages, CHUNK_SMALL);
}

/* Pages that come straight from the kernel are left for whoever touches them first. */
void zero_chunk(const struct chunk *chunk) {
  for (size_t done = 0; done < chunk->pages; done += SEGMENT_PAGES)
    if (chunk->pages <= SEGMENT_PAGES || !segment_came_zeroed(chunk + done))
      memset(chunk_start(chunk + done), 0,
             min_size(chunk->pages - done, SEGMENT_PAGES) * PAGE_BYTES);
}

struct chunk *new_large_chunk(struct hh_heap *heap, size_t object_bytes, bool opaque,
                              char **start) {
  /* The fields begin on a cache line. Which one varies, as far as the last page has room, so that
   * arrays that are walked together do not compete for cache sets. */
  size_t least = CACHE_LINE - sizeof(uint64_t) + object_bytes;
  struct chunk *chunk =
      new_chunk(heap, divide_up(least, PAGE_BYTES), CHUNK_LARGE | (opaque ? CHUNK_OPAQUE : 0));
  size_t lines = (chunk_bytes(chunk) - least) / CACHE_LINE + 1;
  *start = chunk_start(chunk) + (least - object_bytes) +
           (size_t)random_below((uint32_t)lines) * CACHE_LINE;
  return chunk;
}

void free_chunk(struct chunk *chunk) {
  add_usage(-(int64_t)chunk_bytes(chunk), load_relaxed(&chunk->state) & CHUNK_SMALL);
  store_relaxed(&chunk->state, CHUNK_FREE);
  if (CHECKING) {
    quarantine(chunk);
  } else {
    poison(chunk_start(chunk), chunk_bytes(chunk));
    return_pages(chunk);
  }
}

void append_chunk(struct chunk_list *list, struct chunk *chunk) {
  chunk->next = chunk->previous = NULL;
  splice_chunks(list, &(struct chunk_list){chunk, chunk, 1, chunk_bytes(chunk)});
}

void remove_chunk(struct chunk_list *list, struct chunk *chunk) {
  *(chunk->previous ? &chunk->previous->next : &list->first) = chunk->next;
  *(chunk->next ? &chunk->next->previous : &list->last) = chunk->previous;
  list->count--;
  store_relaxed(&list->bytes, load_relaxed(&list->bytes) - chunk_bytes(chunk));
}

void splice_chunks(struct chunk_list *to, struct chunk_list *from) {
  if (!from->first)
    return;
  from->first->previous = to->last;
  *(to->last ? &to->last->next : &to->first) = from->first;
  to->last = from->last;
  to->count += from->count;
  store_relaxed(&to->bytes, load_relaxed(&to->bytes) + load_relaxed(&from->bytes));
  from->first = from->last = NULL;
  from->count = 0;
  store_relaxed(&from->bytes, 0);
}
