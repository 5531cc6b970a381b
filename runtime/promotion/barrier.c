/* The slow paths of the paper's readMutable and writePtr (Figures 6 and 7), and of identity. */
#include "../checking/checking.h"
#include "path_locks.h"
#include "promote.h"

hh_ref hh_master_slow(hh_ref object) {
  hh_ref master = find_master(object);
  if (!policy_on(HH_PARALLEL_PROMOTION)) {
    struct hh_heap *heap = heap_of(master);
    lock_for_reading(heap);
    unlock_for_reading(heap);
    master = find_master(master);
  }
  return master;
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

/* False if `master` is that no longer, or the field does not hold *expected. */
HH_INLINE bool commit(hh_ref master, size_t field, hh_ref *expected, hh_ref value) {
  hh_ref *slot = (hh_ref *)master + field;
  bool done = hh_begin_write(master) == master;
  if (done && expected)
    done = HH_CAS(slot, *expected, value);
  else if (done)
    HH_STORE(slot, value);
  hh_end_write();
  return done;
}

static bool try_write_under_locks(hh_ref master, size_t field, hh_ref *expected, hh_ref value) {
  struct hh_heap *target = heap_of(master);
  if (lies_below(value, target))
    value = find_master(value);
  struct hh_heap *source = value ? heap_of(value) : target;
  bool done = false;
  if (source->depth <= target->depth) {
    lock_for_reading(target);
    done = commit(master, field, expected, value);
    unlock_for_reading(target);
  } else {
    lock_path(source, target);
    done = commit(master, field, expected, promote(value, target));
    unlock_path(source, target);
  }
  return done;
}

HH_INLINE bool try_write(hh_ref master, size_t field, hh_ref *expected, hh_ref value) {
  if (HH_UNLIKELY(!policy_on(HH_PARALLEL_PROMOTION)))
    return try_write_under_locks(master, field, expected, value);
  value = promote(value, heap_of(master));
  check_pointer(master, value);
  return commit(master, field, expected, value);
}

static __attribute__((noinline)) void write_ref(hh_ref object, size_t field, hh_ref value) {
  while (!try_write(find_master(object), field, NULL, value))
    ;
}

/* As hh_is_local, whatever the stamp. If so the object gets the leaf's, for the next write. */
HH_INLINE bool adopt_if_local(hh_ref object, const struct hh_heap *label) {
  if (label != hh_local.leaf || hh_peek_header(object) & HH_FORWARDED)
    return false;
  store_header(object, with_stamp(hh_peek_header(object), label->stamp));
  return true;
}

/* First the cases that need no call, and so no stack frame: the object is its own master, and is
 * local, or the value is in the same heap or is promoted there alone. */
void hh_write_ref_slow(hh_ref object, size_t field, hh_ref value) {
  const struct hh_heap *target = label_of(object);
  if (adopt_if_local(object, target)) {
    ((hh_ref *)object)[field] = value;
    return;
  }
  if (HH_LIKELY(policy_on(HH_PARALLEL_PROMOTION))) {
    hh_ref stored = !value || label_of(value) == target ? value : promote_lone(value, target);
    if (HH_LIKELY((stored || !value) && hh_announce_write(object))) {
      check_pointer(object, stored);
      hh_check_window();
      HH_STORE((hh_ref *)object + field, stored);
      hh_end_write();
      return;
    }
    hh_end_write();
  }
  write_ref(object, field, value);
}

bool hh_cas_ref_slow(hh_ref object, size_t field, hh_ref expected, hh_ref desired) {
  if (adopt_if_local(object, label_of(object)) && ((hh_ref *)object)[field] == expected) {
    ((hh_ref *)object)[field] = desired;
    return true;
  }
  for (;;) {
    hh_ref master = find_master(object);
    hh_ref current = __atomic_load_n((hh_ref *)master + field, __ATOMIC_SEQ_CST);
    /* The field may hold another copy of `expected`. A swap that fails promotes nothing. */
    if (!hh_same(current, expected))
      return false;
    if (try_write(master, field, &current, desired))
      return true;
  }
}
