/* The slow paths of the paper's readMutable and writePtr (Figures 6 and 7), and of identity. */
#include "../../heaps/checks.h"
#include "path_locks.h"
#include "promote.h"

hh_ref hh_master_slow(hh_ref object) {
  hh_ref master = find_master(object);
  struct hh_heap *heap = heap_of(master);
  lock_for_reading(heap);
  unlock_for_reading(heap);
  return find_master(master);
}

bool hh_same_slow(hh_ref a, hh_ref b) {
  for (;;) {
    a = find_master(a);
    hh_check_window();
    b = find_master(b);
    /* Otherwise a promotion came between the two walks. */
    if (a == b || !(load_header(a) & HH_FORWARDED))
      return a == b;
  }
}

static bool is_master(hh_ref object) {
  return !(load_header(object) & HH_FORWARDED);
}

/* These three return false if `master` is that no longer, or the slot does not hold *expected.
 * `expected` is NULL for a plain write. */
static bool write_in_place(hh_ref master, hh_ref *slot, hh_ref *expected, hh_ref value) {
  struct hh_heap *heap = heap_of(master);
  lock_for_reading(heap);
  bool done = is_master(master);
  if (done && expected)
    done = HH_CAS(slot, *expected, value);
  else if (done)
    HH_STORE(slot, value);
  unlock_for_reading(heap);
  return done;
}

/* The lock keeps all other writers from the slot, so a swap is decided before anything is copied.
 * One that fails must leave its value unmoved: the task may still write to it through hh_data. */
static bool write_promoted(hh_ref master, hh_ref *slot, const hh_ref *expected, hh_ref value) {
  struct hh_heap *source = heap_of(value), *target = heap_of(master);
  lock_path(source, target);
  bool done = is_master(master) && (!expected || HH_LOAD(slot) == *expected);
  if (done) {
    value = promote(value, target);
    check_pointer(master, value);
    HH_STORE(slot, value);
  }
  unlock_path(source, target);
  return done;
}

static bool try_write(hh_ref master, size_t field, hh_ref *expected, hh_ref value) {
  hh_ref *slot = (hh_ref *)master + field;
  if (lies_below(value, heap_of(master)))
    value = find_master(value);
  if (lies_below(value, heap_of(master)))
    return write_promoted(master, slot, expected, value);
  return write_in_place(master, slot, expected, value);
}

void hh_write_ref_slow(hh_ref object, size_t field, hh_ref value) {
  /* What a join brought into the leaf gets the leaf's label, and with it the fast path. */
  if (heap_of(object) == hh_local.leaf && label_of(object) != young_label(hh_local.leaf))
    set_label(chunk_of(object), young_label(hh_local.leaf));
  while (!try_write(find_master(object), field, NULL, value))
    ;
}

bool hh_cas_ref_slow(hh_ref object, size_t field, hh_ref expected, hh_ref desired) {
  for (;;) {
    hh_ref master = find_master(object);
    hh_ref current = __atomic_load_n((hh_ref *)master + field, __ATOMIC_SEQ_CST);
    /* The field may hold another copy of `expected`. */
    if (!hh_same(current, expected))
      return false;
    if (try_write(master, field, &current, desired))
      return true;
  }
}
