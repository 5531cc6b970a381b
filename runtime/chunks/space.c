#include "space.h"

#include "../base/headroom.h"
#include "../base/mapping.h"
#include "../base/sizes.h"
#include "../scheduler/worker.h"

/* Addresses are cheap, and the surplus makes room for fragmentation. */
#define SPACE_PER_MEMORY 4
/* Committing stops the pool and every page fault of the process for a moment, so it is done in
 * steps: a small share of what the system will commit, within these bounds. */
#define COMMIT_STEPS 32
#define LEAST_COMMIT_STEP (8 * MIB)
#define MOST_COMMIT_STEP (4 * GIB)
/* A huge page that is larger than a segment is used once it is this small a part of the heap. */
#define HEAP_PER_OVERSIZED_PAGE 16

struct space space;
_Alignas(CACHE_LINE) struct chunk **chunks_by_page;
_Atomic uintptr_t *labels_by_page;
uint8_t *marks_by_address;

enum { PAGES, DESCRIPTORS, PAGE_MAP, LABELS, MARKS, RANGE_COUNT };

/* The space itself, or one of its side tables. */
static struct range {
  const size_t bytes_per_page;
  void *start;
  size_t bytes, committed_bytes, huge_from;
} ranges[RANGE_COUNT] = {
    [PAGES] = {.bytes_per_page = PAGE_BYTES},
    [DESCRIPTORS] = {.bytes_per_page = sizeof(struct chunk)},
    [PAGE_MAP] = {.bytes_per_page = sizeof(struct chunk *)},
    [LABELS] = {.bytes_per_page = sizeof(uintptr_t)},
    [MARKS] = {.bytes_per_page = MARK_BYTES_PER_PAGE},
};

static size_t huge_page, commit_step;

void unreserve_space(void) {
  for (struct range *range = ranges; range < ranges + RANGE_COUNT; range++) {
    unreserve_memory(range->start, range->bytes);
    range->start = NULL;
  }
  space = (struct space){0};
}

/* The first touch of a huge page makes all of it resident, so a small table has small pages. */
static size_t where_huge_pages_begin(const struct range *range) {
#ifdef HH_CHECKING
  /* Checking builds run small programs, for which clearing huge pages is most of the cost. */
  bool wanted = false;
#else
  bool wanted = policy_on(HH_HUGE_PAGES);
#endif
  if (!wanted)
    return SIZE_MAX;
  if (range != &ranges[PAGES])
    return huge_page / 4;
  return huge_page > SEGMENT_BYTES ? HEAP_PER_OVERSIZED_PAGE * huge_page : 0;
}

static bool try_reserving(size_t bytes) {
  for (struct range *range = ranges; range < ranges + RANGE_COUNT; range++) {
    range->bytes = bytes / PAGE_BYTES * range->bytes_per_page;
    range->committed_bytes = 0;
    range->huge_from = where_huge_pages_begin(range);
    range->start = reserve_addresses(range->bytes, range->huge_from);
    if (!range->start) {
      unreserve_space();
      return false;
    }
  }
  space = (struct space){.start = ranges[PAGES].start,
                         .bytes = bytes,
                         .chunks = ranges[DESCRIPTORS].start,
                         .page_chunks = ranges[PAGE_MAP].start,
                         .labels = ranges[LABELS].start,
                         .marks = ranges[MARKS].start};
  uintptr_t bias = ((uintptr_t)space.start >> HH_PAGE_SHIFT) * sizeof *space.page_chunks;
  chunks_by_page = (struct chunk **)((uintptr_t)space.page_chunks - bias);
  labels_by_page = (_Atomic uintptr_t *)((uintptr_t)space.labels - bias);
  marks_by_address = (uint8_t *)((uintptr_t)space.marks - (uintptr_t)space.start / 64);
  return true;
}

/* Under `ulimit -v`, what the space takes is lost to the program's own malloc and mmap. They keep a
 * sixth, and more if the heap has a limit that needs less. */
static size_t wanted_bytes(size_t least) {
  size_t wanted = SPACE_PER_MEMORY * machine_bytes();
  size_t addresses = address_headroom().bytes;
  if (addresses == SIZE_MAX)
    return wanted;
  size_t limit = hhrt.options.max_heap_bytes;
  if (limit && limit < machine_bytes())
    wanted = min_size(wanted, SPACE_PER_MEMORY * (limit + least));
  return min_size(wanted, addresses / 6 * 5 / with_side_tables(PAGE_BYTES) * PAGE_BYTES);
}

hh_status reserve_space(void) {
  huge_page = huge_page_bytes();
  commit_step = min_size(max_size(commit_headroom().bytes / COMMIT_STEPS, LEAST_COMMIT_STEP),
                         MOST_COMMIT_STEP);
  /* Each worker carves a segment of its own. */
  size_t least = (hhrt.worker_count + 3) * SEGMENT_BYTES;
  for (size_t bytes = max_size(wanted_bytes(least), least); bytes >= least; bytes -= bytes / 4)
    if (try_reserving(bytes - bytes % SEGMENT_BYTES))
      return HH_OK;
  return runtime_refuse(HH_OUT_OF_MEMORY,
                        "out of memory: no address space for a heap of %zu MiB; lower HH_WORKERS "
                        "or raise ulimit -v",
                        least / MIB);
}

/* The kernel gives a huge page only where all of it is committed. */
static bool commit_range(struct range *range, size_t needed) {
  if (needed <= range->committed_bytes)
    return true;
  size_t ample = needed + commit_step / PAGE_BYTES * range->bytes_per_page;
  if (ample > range->huge_from)
    ample = range->huge_from + round_up(ample - range->huge_from, huge_page);
  ample = min_size(ample, range->bytes);
  if (commit_memory(range->start, range->committed_bytes, ample))
    range->committed_bytes = ample;
  else if (commit_memory(range->start, range->committed_bytes, needed))
    range->committed_bytes = needed;
  return needed <= range->committed_bytes;
}

/* The tables go first, lest a generous step of the space leave no room for them. */
bool commit_space(size_t bytes) {
  for (size_t i = RANGE_COUNT; i-- > 0;)
    if (!commit_range(&ranges[i], bytes / PAGE_BYTES * ranges[i].bytes_per_page))
      return false;
  return true;
}

void note_space_taken(size_t offset, size_t bytes) {
  for (const struct range *range = ranges; range < ranges + RANGE_COUNT; range++)
    note_taken_pages((char *)range->start + offset / PAGE_BYTES * range->bytes_per_page,
                     bytes / PAGE_BYTES * range->bytes_per_page);
}
