#include "allocation.h"

#include "../base/builds.h"
#include "../base/sizes.h"
#include "../chunks/usage.h"
#include "../scheduler/forks.h"
#include "checks.h"
#include "collection.h"
#include "object.h"
#include "sizing.h"
#include "system.h"

__thread size_t requested_bytes;
/* What this worker has allocated in merged leaves since it last replaced one. */
static __thread size_t merged_bytes;

void load_allocator(struct hh_heap *leaf) {
  hh_local.leaf = leaf;
  hh_local.home = resolve_heap(leaf);
  hh_local.frontier = leaf->buffer.frontier;
  hh_local.limit = CHECKING ? NULL : leaf->buffer.limit;
}

void park_allocator(void) {
  struct buffer *buffer = &hh_local.leaf->buffer;
  count_up(COUNT_ALLOCATED_BYTES, (uintptr_t)hh_local.frontier - (uintptr_t)buffer->frontier);
  buffer->frontier = hh_local.frontier;
  hh_local.limit = NULL;
}

/* Only between two chunks, so that no part of one is left unused. */
static bool has_promoted_enough(const struct hh_heap *leaf) {
  if (CHECKING)
    return young_bytes(leaf) + merged_bytes && random_below(4) == 0;
  return requested_bytes && max_size(young_bytes(leaf), merged_bytes) >= nursery_bytes();
}

struct hh_heap *replace_merged_leaf(struct task *task) {
  struct hh_heap *leaf = task->leaf;
  if (!is_merged(leaf) || !has_promoted_enough(leaf))
    return NULL;
  merged_bytes = 0;
  park_allocator();
  task->leaf = new_heap(leaf->parent);
  task->leaf->buffer.pages = leaf->buffer.pages;
  load_allocator(task->leaf);
  return hand_over(leaf);
}

void count_promoted_bytes(size_t bytes, uint64_t start_ns) {
  count_up(COUNT_PROMOTED_BYTES, bytes);
  emit_event(HH_EVENT_PROMOTION, start_ns, bytes);
}

static void add_young_chunk(struct hh_heap *leaf, struct chunk *chunk) {
  add_chunk(&leaf->young, chunk);
  if (HAS_PRIVATE_HEAPS && is_merged(leaf)) {
    merged_bytes += chunk_bytes(chunk);
    count_promoted_bytes(chunk_bytes(chunk), observing(HH_EVENT_PROMOTION) ? monotonic_ns() : 0);
  }
}

static void respect_limit(struct task *task) {
  size_t bytes = with_side_tables(requested_bytes) * (AS_PUBLISHED ? 2 : 1);
  size_t limit = heap_limit();
  enum collection_kind kind = COLLECT_FULL;
  while (kind == COLLECT_THOROUGHLY || committed_bytes() + bytes > limit) {
    committed_after_collection = committed_bytes();
    if (bytes <= limit && collect_everything(task, kind) == PAUSE_OVERTAKEN)
      continue;
    /* With less headroom than this, the program would do little but collect. */
    size_t needed = committed_after_collection + bytes + limit / 32;
    if (needed <= limit)
      return;
    if (kind == COLLECT_THOROUGHLY || bytes > limit)
      fail_over_limit(needed);
    kind = COLLECT_THOROUGHLY;
  }
}

/* May collect, and may give the task a new leaf. */
static void prepare_for(size_t fields) {
  struct task *task = require_task("an allocator");
  requested_bytes = object_bytes(fields);
  safe_point(task);
  respect_limit(task);
  requested_bytes = 0;
}

static hh_ref allocate_large(uint64_t header, bool zeroed) {
  size_t bytes = object_bytes(field_count(header));
  hh_local.home = resolve_heap(hh_local.leaf);
  struct chunk *chunk = new_large_chunk(young_label(hh_local.home), bytes, ref_count(header) == 0);
  add_young_chunk(hh_local.leaf, chunk);
  if (zeroed)
    zero_large_object(chunk);
  count_up(COUNT_ALLOCATED_BYTES, bytes);
  return place_object((char *)hh_header(large_object(chunk)), header);
}

static hh_ref allocate_small(uint64_t header, bool zeroed) {
  struct hh_heap *leaf = hh_local.leaf;
  size_t fields = field_count(header);
  park_allocator();
  if (buffer_room(&leaf->buffer) < object_bytes(fields))
    add_young_chunk(
        leaf, refill_buffer(&leaf->buffer, young_label(resolve_heap(leaf)), object_bytes(fields)));
  load_allocator(leaf);
  hh_ref object = hh_bump(header, fields);
  hh_fill_refs(object, zeroed ? fields : 0, NULL);
  return object;
}

static hh_ref allocate(uint64_t header, bool zeroed) {
  hh_ref object = field_count(header) >= HH_LARGE_FIELDS ? allocate_large(header, zeroed)
                                                         : allocate_small(header, zeroed);
  note_new_object(object);
  return object;
}

hh_ref hh_new_record_slow(hh_mutability mutability, size_t refs, hh_ref *initial, size_t words) {
  if (refs > HH_MAX_RECORD_FIELDS || words > HH_MAX_RECORD_FIELDS - refs)
    runtime_fail(HH_LIMIT_REACHED,
                 "a record of %zu references and %zu words: the limit is %d fields; use an array",
                 refs, words, HH_MAX_RECORD_FIELDS);
  require_task("hh_new_record");
  hh_ref **roots = hh_local.roots;
  for (size_t i = 0; initial && i < refs; i++) {
    hh_check_object(initial[i]);
    *hh_local.roots++ = &initial[i];
  }
  prepare_for(refs + words);
  hh_local.roots = roots;
  hh_ref record = allocate(hh_make_header(mutability, refs, refs + words), false);
  hh_fill_refs(record, refs, initial);
  for (size_t i = 0; CHECKING && initial && i < refs; i++)
    hh_check_stored(record, initial[i]);
  return record;
}

hh_ref hh_new_array_slow(hh_mutability mutability, bool of_refs, size_t length) {
  if (length > HH_MAX_ARRAY_LENGTH)
    runtime_fail(HH_LIMIT_REACHED, "an array of %zu fields: the limit is %ju", length,
                 (uintmax_t)HH_MAX_ARRAY_LENGTH);
  prepare_for(length);
  return allocate(hh_make_header(mutability, of_refs ? HH_ALL_REFS : 0, length), of_refs);
}

size_t hh_length_slow(hh_ref array) {
  uint64_t header = load_header(array);
  while (header & HH_FORWARDED)
    header = load_header(forwarded_to(header));
  return field_count(header);
}
