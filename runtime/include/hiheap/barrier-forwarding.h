/* The barriers of hh-paper, whose promotions leave copies behind: the fast paths of the paper's
 * Figures 6 and 7. */
#ifndef HIHEAP_BARRIER_FORWARDING_H
#define HIHEAP_BARRIER_FORWARDING_H

HH_API hh_ref hh_master_slow(hh_ref object) __attribute__((cold));
HH_API hh_ref hh_begin_write_slow(hh_ref object) __attribute__((cold));
HH_API void hh_write_ref_slow(hh_ref object, size_t field, hh_ref value);
HH_API bool hh_cas_ref_slow(hh_ref object, size_t field, hh_ref expected, hh_ref desired);
HH_API bool hh_same_slow(hh_ref a, hh_ref b);

/* A test and a branch. A read that a promotion overtakes gets the value that was copied, which the
 * field held at some moment during the read. */
HH_INLINE hh_ref hh_master(hh_ref object) {
  return HH_UNLIKELY(hh_peek_header(object) & HH_FORWARDED) ? hh_master_slow(object) : object;
}

HH_INLINE bool hh_may_have_copies(hh_ref object) {
  (void)object;
  return true;
}

/* The paper writes first and checks after, which can lose a write or apply it twice; here the
 * writer announces itself, then checks. True if the object is the master, and unclaimed. */
HH_INLINE bool hh_announce_write(hh_ref object) {
  /* Release: as in hh_end_write, for a promoter that sees only this later value. */
  __atomic_store_n(&hh_self()->writing, object, __ATOMIC_RELEASE);
  /* The membarrier in await_writers makes this a full fence whenever it matters. */
  __atomic_signal_fence(__ATOMIC_SEQ_CST);
  return !(hh_peek_header(object) & HH_TAGS);
}

/* Returns the master copy, which no promoter will copy before hh_end_write. Two stores to the
 * worker's own cache line, a test and a branch. */
HH_INLINE hh_ref hh_begin_write(hh_ref object) {
  if (HH_UNLIKELY(!hh_announce_write(object)))
    object = hh_begin_write_slow(object);
  hh_check_window();
  return object;
}

HH_INLINE void hh_end_write(void) {
  /* Pairs with the load in await_writers, after which the promoter copies what was written. */
  __atomic_store_n(&hh_self()->writing, (hh_ref)NULL, __ATOMIC_RELEASE);
}

/* In the calling task's leaf, and its own master: no other task can see it. */
HH_INLINE bool hh_is_local(hh_ref object) {
  return hh_label(object) == (uintptr_t)hh_self()->leaf && !(hh_peek_header(object) & HH_FORWARDED);
}

HH_INLINE void hh_store_ref(hh_ref object, size_t field, hh_ref value) {
  if (HH_LIKELY(hh_is_local(object)))
    ((hh_ref *)object)[field] = value;
  else
    hh_write_ref_slow(object, field, value);
}

HH_INLINE bool hh_swap_ref(hh_ref object, size_t field, hh_ref expected, hh_ref desired) {
  if (!hh_is_local(object) || ((hh_ref *)object)[field] != expected)
    return hh_cas_ref_slow(object, field, expected, desired);
  ((hh_ref *)object)[field] = desired;
  return true;
}

HH_INLINE bool hh_same(hh_ref a, hh_ref b) {
  return a == b || (a && b && hh_same_slow(a, b));
}

#endif
