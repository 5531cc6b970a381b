/* The locks keep other promoters, and writers of references, away from the heaps on the path.
 * Writers of data take no lock, so a promotion has four steps:
 *
 * 1. Claim every object that must move, by setting its busy bit.
 * 2. Wait for the data writes that began before that (handshake.c).
 * 3. Copy the objects, and point the copies at each other.
 * 4. Clear the busy bits, after which others follow the forwarding addresses.
 *
 * So no write is lost, and no task ever sees a copy that points down. */
#include "promote.h"

#include "../../heaps/allocation.h"
#include "../promoter.h"
#include "handshake.h"

#include <stdlib.h>

#define KEPT_CAPACITY 4096

static __thread struct {
  hh_ref *items;
  size_t count, capacity;
} claimed;

void stop_promoter(void) {
  free(claimed.items);
  claimed.items = NULL;
  claimed.capacity = 0;
}

uint64_t await_copy(hh_ref object) {
  uint64_t header = 0;
  for (uint32_t turns = 0; (header = load_header(object)) & HH_BUSY;)
    spin(&turns);
  return header;
}

/* The first copy that is in `target` or above it, or else the master. */
static hh_ref highest_copy_needed(hh_ref object, const struct hh_heap *target) {
  while (lies_below(object, target) && load_header(object) & HH_FORWARDED)
    object = forwarded_to(load_header(object));
  return object;
}

/* True if other tasks may be writing to the object. */
static bool claim(hh_ref object, const struct hh_heap *target) {
  object = highest_copy_needed(object, target);
  if (!lies_below(object, target) || load_header(object) & HH_BUSY)
    return false;
  if (claimed.count == claimed.capacity) {
    claimed.capacity = 2 * claimed.capacity + 64;
    claimed.items = resize_record(claimed.items, claimed.capacity * sizeof(hh_ref));
  }
  claimed.items[claimed.count++] = object;
  uint64_t header = load_header(object);
  if (!(header & HH_IS_MUTABLE) || heap_of(object) == hh_local.leaf) {
    store_header(object, header | HH_BUSY);
    return false;
  }
  /* Pairs with the load in announce: either the writer sees this, or await_writers sees it. */
  __atomic_fetch_or(hh_header(object), HH_BUSY, __ATOMIC_SEQ_CST);
  return true;
}

static void claim_reachable(hh_ref root, const struct hh_heap *target) {
  bool has_writers = claim(root, target);
  for (size_t i = 0; i < claimed.count; i++) {
    hh_ref *fields = (hh_ref *)claimed.items[i];
    for (size_t refs = ref_count(load_header(claimed.items[i])); refs > 0; refs--)
      has_writers |= claim(*fields++, target);
  }
  if (has_writers)
    await_writers(claimed.items, claimed.count);
}

static char *room_in(struct hh_heap *heap, uint64_t header) {
  size_t bytes = object_bytes(field_count(header));
  if (field_count(header) >= HH_LARGE_FIELDS) {
    struct chunk *chunk = new_large_chunk(young_label(heap), bytes, ref_count(header) == 0);
    add_chunk(&heap->young, chunk);
    return (char *)hh_header(large_object(chunk));
  }
  if (buffer_room(&heap->buffer) < bytes)
    add_chunk(&heap->young, refill_buffer(&heap->buffer, young_label(heap), bytes));
  heap->buffer.frontier += bytes;
  return heap->buffer.frontier - bytes;
}

static size_t copy_claimed(struct hh_heap *target) {
  size_t bytes = 0;
  for (size_t i = 0; i < claimed.count; i++) {
    hh_ref object = claimed.items[i];
    uint64_t header = load_header(object) & ~HH_BUSY;
    bytes += object_bytes(field_count(header));
    hh_ref copy = copy_object(room_in(target, header), object, header);
    hh_check_window();
    store_header(object, forwarding_to(copy) | HH_BUSY);
  }
  return bytes;
}

static void link_copies(const struct hh_heap *target) {
  for (size_t i = 0; i < claimed.count; i++) {
    hh_ref copy = forwarded_to(load_header(claimed.items[i]));
    hh_ref *fields = (hh_ref *)copy;
    size_t refs = ref_count(load_header(copy));
    for (size_t field = 0; field < refs; field++)
      fields[field] = highest_copy_needed(fields[field], target);
  }
}

static void publish_copies(void) {
  for (size_t i = 0; i < claimed.count; i++) {
    hh_check_window();
    store_header(claimed.items[i], load_header(claimed.items[i]) & ~HH_BUSY);
  }
  claimed.count = 0;
  if (claimed.capacity > KEPT_CAPACITY)
    stop_promoter();
}

hh_ref promote(hh_ref object, struct hh_heap *target) {
  uint64_t start_ns = observing(HH_EVENT_PROMOTION) ? monotonic_ns() : 0;
  claim_reachable(object, target);
  size_t bytes = copy_claimed(target);
  link_copies(target);
  object = highest_copy_needed(object, target);
  publish_copies();
  if (bytes) {
    count_up(COUNT_PROMOTIONS, 1);
    count_promoted_bytes(bytes, start_ns);
  }
  return object;
}
