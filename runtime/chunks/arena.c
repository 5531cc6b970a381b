#include "arena.h"

#include "../base/sizes.h"
#include "../scheduler/worker.h"
#include "segments.h"
#include "space.h"

/* Enough for a young leaf and its survivors, so that a steady state never visits the pool. */
#define KEPT_SEGMENTS 2

enum { BIN_COUNT = SEGMENT_PAGES + 1, BIN_WORDS = (BIN_COUNT + 63) / 64 };

/* Free runs by exact length. A run lies within one segment, and merges with free neighbours. */
struct arena {
  _Alignas(CACHE_LINE) struct spinlock lock;
  uint32_t whole_segments;
  uint64_t occupied[BIN_WORDS];
  struct chunk *bins[BIN_COUNT];
};

static struct arena *arenas;

bool start_arenas(void) {
  arenas = reserve_memory(hhrt.worker_count * sizeof *arenas, false);
  return arenas;
}

void stop_arenas(void) {
  unreserve_memory(arenas, hhrt.worker_count * sizeof *arenas);
  arenas = NULL;
}

static void bin(struct arena *arena, struct chunk *run, size_t pages) {
  struct chunk *last = run + pages - 1;
  run->pages = last->pages = (uint32_t)pages;
  run->binned = last->binned = true;
  run->previous = NULL;
  run->next = arena->bins[pages];
  if (run->next)
    run->next->previous = run;
  arena->bins[pages] = run;
  arena->occupied[pages / 64] |= UINT64_C(1) << pages % 64;
  arena->whole_segments += pages == SEGMENT_PAGES;
}

/* Returns the run's length. */
static size_t unbin(struct arena *arena, struct chunk *run) {
  size_t pages = run->pages;
  run->binned = run[pages - 1].binned = false;
  *(run->previous ? &run->previous->next : &arena->bins[pages]) = run->next;
  if (run->next)
    run->next->previous = run->previous;
  if (!arena->bins[pages])
    arena->occupied[pages / 64] &= ~(UINT64_C(1) << pages % 64);
  arena->whole_segments -= pages == SEGMENT_PAGES;
  return pages;
}

static struct chunk *best_fit(const struct arena *arena, size_t pages) {
  uint64_t mask = ~UINT64_C(0) << pages % 64;
  for (size_t word = pages / 64; word < BIN_WORDS; word++, mask = ~UINT64_C(0))
    if (arena->occupied[word] & mask)
      return arena->bins[word * 64 + (size_t)__builtin_ctzll(arena->occupied[word] & mask)];
  return NULL;
}

struct chunk *take_pages(size_t pages) {
  struct arena *arena = &arenas[this_worker->index];
  spin_lock(&arena->lock);
  struct chunk *run = pages <= SEGMENT_PAGES ? best_fit(arena, pages) : NULL;
  size_t available = run ? unbin(arena, run) : round_up(pages, SEGMENT_PAGES);
  if (!run) {
    spin_unlock(&arena->lock);
    run = take_segments(available / SEGMENT_PAGES);
    spin_lock(&arena->lock);
  }
  if (available > pages)
    bin(arena, run + pages, available - pages);
  spin_unlock(&arena->lock);
  run->pages = (uint32_t)pages;
  run->arena = (uint16_t)this_worker->index;
  return run;
}

static bool starts_segment(const struct chunk *page) {
  return (size_t)(page - space.chunks) % SEGMENT_PAGES == 0;
}

static void return_within_segment(struct arena *arena, struct chunk *run, size_t pages) {
  spin_lock(&arena->lock);
  if (!starts_segment(run + pages) && run[pages].binned)
    pages += unbin(arena, run + pages);
  if (!starts_segment(run) && run[-1].binned) {
    run -= run[-1].pages;
    pages += unbin(arena, run);
  }
  bool kept =
      pages < SEGMENT_PAGES || (arena->whole_segments < KEPT_SEGMENTS && policy_on(HH_WARM_CHUNKS));
  if (kept)
    bin(arena, run, pages);
  spin_unlock(&arena->lock);
  if (!kept)
    return_segments(run, 1);
}

void return_pages(struct chunk *run) {
  struct arena *arena = &arenas[run->arena];
  size_t pages = run->pages;
  size_t segments = (pages - 1) / SEGMENT_PAGES;
  if (segments)
    return_segments(run, segments);
  return_within_segment(arena, run + segments * SEGMENT_PAGES, pages - segments * SEGMENT_PAGES);
}
