#include "allocation.h"

#include "../checking/checking.h"
#include "../chunks/usage.h"
#include "../scheduler/forks.h"
#include "collection.h"
#include "object.h"
#include "policy.h"

__thread size_t requested_bytes;

void load_allocator(struct hh_heap *leaf) {
  hh_local.leaf = leaf;
  hh_local.mutable_flags = with_stamp(hh_local.mutable_flags, leaf->stamp);
  hh_local.leaf_tag = leaf->stamp == LAST_STAMP ? UINT64_MAX : hh_local.mutable_flags;
  hh_local.frontier = leaf->buffer.frontier;
  hh_local.limit = CHECKING ? NULL : leaf->buffer.limit;
}

void park_allocator(void) {
  struct buffer *buffer = &hh_local.leaf->buffer;
  count_up(COUNT_ALLOCATED_BYTES, (uintptr_t)hh_local.frontier - (uintptr_t)buffer->frontier);
  buffer->frontier = hh_local.frontier;
  hh_local.limit = NULL;
}

static void respect_limit(struct task *task, size_t bytes) {
  size_t limit = heap_limit();
  while (committed_bytes() + bytes > limit) {
    committed_after_collection = committed_bytes();
    if (bytes <= limit && collect_everything(task) == PAUSE_OVERTAKEN)
      continue;
    /* With less headroom than this, the program would do little but collect. */
    size_t needed = committed_after_collection + bytes + limit / 32;
    if (needed > limit)
      fail_over_limit(needed);
    return;
  }
}

/* May collect, and may give the task a new leaf. */
static void prepare_for(size_t fields) {
  struct task *task = require_task("an allocator");
  requested_bytes = object_bytes(fields);
  safe_point(task);
  respect_limit(task, requested_bytes);
  requested_bytes = 0;
}

static hh_ref allocate(uint64_t header, bool zeroed) {
  struct hh_heap *leaf = hh_local.leaf;
  size_t fields = field_count(header);
  size_t bytes = object_bytes(fields);
  if (fields >= HH_LARGE_FIELDS) {
    char *start = NULL;
    struct chunk *chunk = new_large_chunk(leaf, bytes, ref_count(header) == 0, &start);
    append_chunk(&leaf->chunks, chunk);
    if (zeroed)
      zero_chunk(chunk);
    count_up(COUNT_ALLOCATED_BYTES, bytes);
    return place_object(start, header);
  }
  park_allocator();
  if (buffer_room(&leaf->buffer) < bytes)
    append_chunk(&leaf->chunks,
                 refill_buffer(&leaf->buffer, leaf, bytes, chunk_pages_for(heap_bytes(leaf))));
  load_allocator(leaf);
  hh_ref object = hh_bump(header, fields);
  hh_fill_refs(object, zeroed ? fields : 0, NULL);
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
