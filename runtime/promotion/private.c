#include "private.h"

#include "../heaps/worklist.h"
#include "promote.h"

#include <stdlib.h>

/* `object` is in the leaf. Its fields are left on the work list. */
static hh_ref lift(hh_ref object, struct worklist *work, size_t *total_bytes) {
  uint64_t header = hh_peek_header(object);
  if (header & HH_FORWARDED)
    return forwarded_to(header);
  struct hh_heap *parent = hh_local.leaf->parent;
  size_t bytes = object_bytes(field_count(header));
  hh_ref copy = object;
  header = with_stamp(header, NO_STAMP);
  if (field_count(header) >= HH_LARGE_FIELDS) {
    store_header(object, header);
    relink_chunk(chunk_of(object), parent);
  } else {
    copy = copy_object(room_in(parent, bytes), object, header);
    store_header(object, forwarding_to(copy));
  }
  *total_bytes += bytes;
  if (ref_count(header))
    push_slots(work, (hh_ref *)copy, (hh_ref *)copy + ref_count(header));
  return copy;
}

size_t promote_to_parent(hh_ref *root) {
  struct worklist work = {0};
  size_t bytes = 0;
  for (struct slots slots = {root, root + 1};; slots = *--work.top) {
    for (hh_ref *slot = slots.begin; slot < slots.end; slot++) {
      prefetch_ahead(slot, slots.end);
      /* A join may have brought an earlier promotion's copy back into the leaf. */
      while (*slot && heap_of(*slot) == hh_local.leaf)
        *slot = lift(*slot, &work, &bytes);
    }
    if (work.top == work.bottom)
      break;
  }
  free(work.bottom);
  return bytes;
}
