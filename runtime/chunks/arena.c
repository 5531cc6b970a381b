/* An arena is the free pages in the segments that one worker has taken from the pool. A run goes
 * back to the arena that it came from, so a nursery gets the pages that its worker's cache holds.
 *
 * Free runs are binned by exact length and taken by best fit. A run lies within one segment, and
 * merges with free neighbours, which it finds by the `binned` flag of their first and last pages. A
 * segment that becomes wholly free goes back to the pool, unless the arena keeps it.
 *
 * A worker whose arena has no room tries, in order: a warm segment; a shorter run of its own, if
 * the caller can use one; a run in another arena that has more free pages than its own worker
 * needs; a cold segment. Runs longer than a quarter of a segment would fill segments badly, so the
 * pool packs those itself, across the segments' bounds.
 */
#include "arena.h"

#include "../base/mapping.h"
#include "../base/sizes.h"
#include "../scheduler/worker.h"
#include "segments.h"
#include "usage.h"

/* Enough for a nursery and its survivors, so that a steady state never visits the pool. */
#define MOST_KEPT_SEGMENTS 2

enum { BIN_COUNT = SEGMENT_PAGES + 1, BIN_WORDS = (BIN_COUNT + 63) / 64 };

struct arena {
  _Alignas(CACHE_LINE) struct spinlock lock;
  uint32_t whole_segments;
  _Atomic size_t free_pages;
  _Atomic size_t resident_free_pages; /* an estimate: those returned since release_holes */
  uint64_t occupied[BIN_WORDS];
  struct chunk *bins[BIN_COUNT];
};

static struct arena *arenas;
/* The arena from which this worker last borrowed. */
static __thread uint32_t lender;

bool start_arenas(void) {
  arenas = reserve_memory(hhrt.worker_count * sizeof *arenas, false);
  return arenas;
}

void stop_arenas(void) {
  unreserve_memory(arenas, hhrt.worker_count * sizeof *arenas);
  arenas = NULL;
}

/* What all arenas may keep together is a sixteenth of the limit. */
static size_t share_of_limit(void) {
  return heap_limit() / 16 / hhrt.worker_count;
}

static size_t kept_segments(void) {
  return policy_on(HH_WARM_CHUNKS) ? min_size(share_of_limit() / SEGMENT_BYTES, MOST_KEPT_SEGMENTS)
                                   : 0;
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
  store_relaxed(&arena->free_pages, load_relaxed(&arena->free_pages) + pages);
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
  store_relaxed(&arena->free_pages, load_relaxed(&arena->free_pages) - pages);
  return pages;
}

static struct chunk *best_fit(const struct arena *arena, size_t pages) {
  uint64_t mask = ~UINT64_C(0) << pages % 64;
  for (size_t word = pages / 64; word < BIN_WORDS; word++, mask = ~UINT64_C(0))
    if (arena->occupied[word] & mask)
      return arena->bins[word * 64 + (size_t)__builtin_ctzll(arena->occupied[word] & mask)];
  return NULL;
}

/* The best fit for `most` pages, or else the longest run that has at least `least`. */
static struct chunk *find_run(const struct arena *arena, size_t least, size_t most) {
  struct chunk *run = best_fit(arena, most);
  for (size_t pages = most; !run && pages-- > least;)
    run = arena->bins[pages];
  return run;
}

/* Takes pages from the front of `segment`, which joins the arena, or with NULL from one of the
 * arena's runs. Returns NULL if none is long enough. */
static struct chunk *carve(uint32_t index, struct chunk *segment, size_t least, size_t most) {
  struct arena *arena = &arenas[index];
  spin_lock(&arena->lock);
  struct chunk *run = segment ? segment : find_run(arena, least, most);
  if (run) {
    size_t available = segment ? SEGMENT_PAGES : unbin(arena, run);
    size_t pages = min_size(available, most);
    if (available > pages)
      bin(arena, run + pages, available - pages);
    run->pages = (uint32_t)pages;
    run->arena = (uint16_t)index;
    store_relaxed(&arena->resident_free_pages, min_size(load_relaxed(&arena->resident_free_pages),
                                                        load_relaxed(&arena->free_pages)));
  }
  spin_unlock(&arena->lock);
  return run;
}

static struct chunk *borrow(size_t least, size_t most) {
  size_t needed_by_owner = (kept_segments() + 1) * SEGMENT_PAGES;
  for (uint32_t tried = 0; tried < hhrt.worker_count; tried++) {
    if (load_relaxed(&arenas[lender].free_pages) > needed_by_owner) {
      struct chunk *run = carve(lender, NULL, least, most);
      if (run)
        return run;
    }
    lender = (lender + 1) % hhrt.worker_count;
  }
  return NULL;
}

/* Breaks up huge pages, so it is the last resort of a heap that is at its limit. */
static void release_holes(struct arena *arena) {
  if (load_relaxed(&arena->resident_free_pages) * PAGE_BYTES <= share_of_limit() / 2)
    return;
  spin_lock(&arena->lock);
  for (size_t pages = 1; pages < BIN_COUNT; pages++)
    for (const struct chunk *run = arena->bins[pages]; run; run = run->next)
      release_memory(chunk_start(run), pages * PAGE_BYTES);
  store_relaxed(&arena->resident_free_pages, 0);
  spin_unlock(&arena->lock);
}

static void respect_budget(void) {
  if (!pool_is_over_budget())
    return;
  for (uint32_t i = 0; i < hhrt.worker_count; i++)
    release_holes(&arenas[i]);
  release_pool_holes();
}

/* Short chunks cost more a byte, so holes are filled only where that saves a cold segment. */
static struct chunk *take_from_elsewhere(size_t least, size_t most) {
  uint32_t own = this_worker->index;
  struct chunk *segment = take_warm_segment();
  struct chunk *run = segment ? NULL : carve(own, NULL, least, most);
  if (!segment && !run)
    run = borrow(least, most);
  if (run)
    return run;
  run = carve(own, segment ? segment : take_segment(), most, most);
  respect_budget();
  return run;
}

struct chunk *take_some_pages(size_t least, size_t most) {
  struct chunk *run = carve(this_worker->index, NULL, most, most);
  return run ? run : take_from_elsewhere(least, most);
}

struct chunk *take_pages(size_t pages) {
  if (pages <= MOST_ARENA_PAGES)
    return take_some_pages(pages, pages);
  struct chunk *run = take_large_run(pages);
  run->pages = (uint32_t)pages;
  run->arena = (uint16_t)this_worker->index;
  respect_budget();
  return run;
}

static bool starts_segment(const struct chunk *page) {
  return (size_t)(page - space.chunks) % SEGMENT_PAGES == 0;
}

void return_pages(struct chunk *run) {
  size_t pages = run->pages;
  if (pages > MOST_ARENA_PAGES) {
    return_to_pool(run, pages);
    return;
  }
  struct arena *arena = &arenas[run->arena];
  spin_lock(&arena->lock);
  store_relaxed(&arena->resident_free_pages, load_relaxed(&arena->resident_free_pages) + pages);
  if (!starts_segment(run + pages) && run[pages].binned)
    pages += unbin(arena, run + pages);
  if (!starts_segment(run) && run[-1].binned) {
    run -= run[-1].pages;
    pages += unbin(arena, run);
  }
  bool kept = pages < SEGMENT_PAGES || arena->whole_segments < kept_segments();
  if (kept)
    bin(arena, run, pages);
  spin_unlock(&arena->lock);
  if (!kept)
    return_to_pool(run, pages);
}
