/* The general promotion. It claims every object that must move, copies them, points the copies at
 * each other, and only then lets others follow the forwarding addresses. So no task ever sees a
 * copy that points down, and promoters of disjoint graphs never meet. */
#include "promote.h"

#include "handshake.h"
#include "private.h"
#include "promoter.h"

#include <stdlib.h>

#define KEPT_CAPACITY 4096

struct objects {
  hh_ref *items;
  size_t count, capacity;
};

static __thread struct objects claimed;
/* Those of them that other tasks may still be writing to. */
static __thread struct objects unsettled;

static void add(struct objects *list, hh_ref object) {
  if (list->count == list->capacity) {
    list->capacity = 2 * list->capacity + 64;
    list->items = resize_record(list->items, list->capacity * sizeof(hh_ref));
  }
  list->items[list->count++] = object;
}

void stop_promoter(void) {
  free(claimed.items);
  free(unsettled.items);
  claimed = unsettled = (struct objects){0};
}

uint64_t await_copy(hh_ref object) {
  uint64_t header = 0;
  for (uint32_t turns = 0; (header = load_header(object)) & HH_BUSY;)
    spin(&turns);
  return header;
}

static uint64_t own_claim(void) {
  return with_stamp(HH_BUSY, this_worker->index);
}

static uint64_t without_claim(uint64_t header) {
  return with_stamp(header & ~HH_BUSY, NO_STAMP);
}

static void drop_claims(void) {
  for (size_t i = 0; i < claimed.count; i++)
    store_header(claimed.items[i], without_claim(load_header(claimed.items[i])));
  claimed.count = unsettled.count = 0;
}

/* Without references, an object's depth does not matter to those who write to it. */
static bool moves_by_relinking(hh_ref object, uint64_t header) {
  return field_count(header) >= HH_LARGE_FIELDS &&
         (ref_count(header) == 0 || heap_of(object) == hh_local.leaf);
}

static void claim_shared(hh_ref object, uint64_t header, const struct hh_heap *target) {
  hh_check_window();
  if (!replace_header(object, header, without_claim(header) | own_claim()))
    return;
  /* Another promoter may have relinked it, and put back the same header. */
  if (!lies_below(object, target)) {
    store_header(object, header);
    return;
  }
  add(&claimed, object);
  if (header & HH_IS_MUTABLE && !moves_by_relinking(object, header))
    add(&unsettled, object);
}

/* False if this promoter had to give way, and holds no claims. Of two that want each other's
 * objects, the one with the lower index waits and the other gives way, so none waits in a cycle. */
static bool claim(hh_ref object, const struct hh_heap *target) {
  while (lies_below(object, target)) {
    uint64_t header = settled_header(object);
    uint64_t holder = header & HH_BUSY ? header & (HH_BUSY | STAMP_MASK) : 0;
    if (header & HH_FORWARDED) {
      object = forwarded_to(header);
    } else if (holder == own_claim()) {
      break;
    } else if (holder) {
      bool giving_way = holder < own_claim();
      if (giving_way)
        drop_claims();
      for (uint32_t turns = 0; load_header(object) == header;)
        spin(&turns);
      if (giving_way)
        return false;
    } else if (heap_of(object) == hh_local.leaf) {
      store_header(object, without_claim(header) | own_claim());
      add(&claimed, object);
      break;
    } else {
      claim_shared(object, header, target);
    }
  }
  return true;
}

static bool claim_children(hh_ref object, const struct hh_heap *target) {
  size_t refs = ref_count(load_header(object));
  for (size_t i = 0; i < refs; i++)
    if (!claim(HH_LOAD((hh_ref *)object + i), target))
      return false;
  return true;
}

/* Objects are scanned before their writers have stopped, and again after. Waiting first would take
 * a handshake for each cell of a mutable list. */
static bool claim_reachable(hh_ref root, const struct hh_heap *target) {
  if (!claim(root, target))
    return false;
  for (size_t scanned = 0, settled = 0;;) {
    for (; scanned < claimed.count; scanned++)
      if (!claim_children(claimed.items[scanned], target))
        return false;
    size_t known = unsettled.count;
    if (settled == known)
      return true;
    await_writers(unsettled.items + settled, known - settled);
    for (; settled < known; settled++)
      if (!claim_children(unsettled.items[settled], target))
        return false;
  }
}

static size_t copy_claimed(struct hh_heap *target) {
  size_t total_bytes = 0;
  for (size_t i = 0; i < claimed.count; i++) {
    hh_ref object = claimed.items[i];
    uint64_t header = without_claim(load_header(object));
    size_t bytes = object_bytes(field_count(header));
    total_bytes += bytes;
    if (moves_by_relinking(object, header)) {
      relink_chunk(chunk_of(object), target);
    } else {
      hh_ref copy = copy_object(room_in(target, bytes), object, header);
      hh_check_window();
      store_header(object, forwarding_to(copy) | HH_BUSY);
    }
  }
  return total_bytes;
}

static hh_ref promoted_copy(hh_ref object, const struct hh_heap *target) {
  while (lies_below(object, target))
    object = forwarded_to(load_header(object));
  return object;
}

static void link_copies(const struct hh_heap *target) {
  for (size_t i = 0; i < claimed.count; i++) {
    hh_ref copy = promoted_copy(claimed.items[i], target);
    hh_ref *fields = (hh_ref *)copy;
    size_t refs = ref_count(load_header(copy));
    for (size_t field = 0; field < refs; field++)
      fields[field] = promoted_copy(fields[field], target);
  }
}

static void publish_copies(void) {
  for (size_t i = 0; i < claimed.count; i++) {
    uint64_t header = load_header(claimed.items[i]);
    hh_check_window();
    store_header(claimed.items[i],
                 header & HH_FORWARDED ? header & ~HH_BUSY : without_claim(header));
  }
  claimed.count = unsettled.count = 0;
  if (claimed.capacity > KEPT_CAPACITY)
    stop_promoter();
}

static size_t promote_by_claims(hh_ref *root, struct hh_heap *target) {
  while (!claim_reachable(*root, target))
    ;
  size_t bytes = copy_claimed(target);
  link_copies(target);
  *root = promoted_copy(*root, target);
  publish_copies();
  return bytes;
}

hh_ref promote_graph(hh_ref object, struct hh_heap *target) {
  uint64_t start_ns = observing(HH_EVENT_PROMOTION) ? monotonic_ns() : 0;
  size_t bytes = target == hh_local.leaf->parent ? promote_to_parent(&object)
                                                 : promote_by_claims(&object, target);
  if (bytes) {
    count_up(COUNT_PROMOTIONS, 1);
    count_up(COUNT_PROMOTED_BYTES, bytes);
    emit_event(HH_EVENT_PROMOTION, start_ns, bytes);
  }
  return object;
}
