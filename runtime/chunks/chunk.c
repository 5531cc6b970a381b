#include "chunk.h"

#include "../base/builds.h"
#include "../base/sizes.h"
#include "../scheduler/clearing.h"
#include "../scheduler/worker.h"
#include "arena.h"
#include "poison.h"
#include "quarantine.h"
#include "segments.h"
#include "space.h"
#include "usage.h"

/* The paper's collectors copy all that is live, so each byte needs another in reserve. */
#define NEEDS_COPY_RESERVE AS_PUBLISHED

static void map_pages(struct chunk *chunk, size_t pages) {
  struct chunk **entries = space.page_chunks + (chunk - space.chunks);
  for (size_t i = 0; i < pages; i++)
    entries[i] = chunk;
}

static struct chunk *new_chunk(uintptr_t label, struct chunk *chunk, uint8_t kind) {
  store_relaxed(&chunk->state, kind);
  set_label(chunk, label);
  map_pages(chunk, kind & CHUNK_OPAQUE && !CHECKING ? 1 : chunk->pages);
  unpoison(chunk_start(chunk), chunk_bytes(chunk));
  add_usage((int64_t)chunk_bytes(chunk), NEEDS_COPY_RESERVE);
  return chunk;
}

struct chunk *new_small_chunk(uintptr_t label, size_t least_pages, size_t most_pages) {
  return new_chunk(label, take_some_pages(least_pages, most_pages), CHUNK_SMALL);
}

/* The fields begin on a cache line. Which one varies, as far as the last page has room, so that
 * arrays that are walked together do not compete for cache sets. The chunk's first word says. */
struct chunk *new_large_chunk(uintptr_t label, size_t object_bytes, bool opaque) {
  size_t least = CACHE_LINE - sizeof(uint64_t) + object_bytes;
  struct chunk *chunk = new_chunk(label, take_pages(divide_up(least, PAGE_BYTES)),
                                  CHUNK_LARGE | (opaque ? CHUNK_OPAQUE : 0));
  size_t spare_lines = (chunk_bytes(chunk) - least) / CACHE_LINE;
  size_t lines = 1 + random_below((uint32_t)min_size(spare_lines + 1, PAGE_BYTES / CACHE_LINE - 1));
  *(hh_ref *)chunk_start(chunk) = (hh_ref)(chunk_start(chunk) + lines * CACHE_LINE);
  return chunk;
}

hh_ref large_object(const struct chunk *chunk) {
  return *(hh_ref *)chunk_start(chunk);
}

/* Pages that come straight from the kernel are left for whoever touches them first. */
void zero_large_object(const struct chunk *chunk) {
  hh_ref object = large_object(chunk);
  for (size_t begin = 0, end = 0; end < chunk->pages; begin = end += SEGMENT_PAGES) {
    while (end < chunk->pages &&
           (chunk->pages <= SEGMENT_PAGES || !segment_came_zeroed(chunk + end)))
      end = min_size(end + SEGMENT_PAGES, chunk->pages);
    clear_memory(chunk_start(chunk + begin), (end - begin) * PAGE_BYTES);
  }
  *(hh_ref *)chunk_start(chunk) = object;
}

void trim_chunk(struct chunk *chunk, const char *end) {
  size_t pages = divide_up((size_t)(end - chunk_start(chunk)), PAGE_BYTES);
  if (pages == chunk->pages)
    return;
  struct chunk *tail = chunk + pages;
  tail->pages = chunk->pages - (uint32_t)pages;
  tail->arena = chunk->arena;
  chunk->pages = (uint32_t)pages;
  if (CHECKING)
    map_pages(tail, tail->pages);
  free_chunk(tail);
}

void free_chunk(struct chunk *chunk) {
  add_usage(-(int64_t)chunk_bytes(chunk), NEEDS_COPY_RESERVE);
  store_relaxed(&chunk->state, CHUNK_FREE);
  if (CHECKING) {
    quarantine(chunk);
  } else {
    poison(chunk_start(chunk), chunk_bytes(chunk));
    return_pages(chunk);
  }
}
