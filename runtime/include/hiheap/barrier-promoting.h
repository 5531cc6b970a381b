/* The fast paths of the paper's Figures 6 and 7. */
#ifndef HIHEAP_BARRIER_PROMOTING_H
#define HIHEAP_BARRIER_PROMOTING_H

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

/* A large object without references is promoted by relinking its chunk. */
HH_INLINE bool hh_may_have_copies(hh_ref object) {
  uint64_t header = hh_peek_header(object);
  return header & (HH_FORWARDED | HH_ALL_REFS << HH_REFS_SHIFT) ||
         header >> HH_FIELDS_SHIFT < HH_LARGE_FIELDS;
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

typedef uint16_t __attribute__((may_alias)) hh_header_end;

/* Made or collected in the calling task's leaf heap, and its own master: no other task can see it.
 * What a join brought into the leaf has another stamp, and is recognised by the slow paths. */
HH_INLINE bool hh_is_local(hh_ref object) {
  hh_header_end *low_bits =
      (hh_header_end *)hh_header(object) + (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? 3 : 0);
  return __atomic_load_n(low_bits, __ATOMIC_RELAXED) == hh_self()->leaf_tag;
}

HH_INLINE void hh_write_ref(hh_ref object, size_t field, hh_ref value) {
  hh_check_object(object);
  hh_check_object(value);
  if (HH_LIKELY(hh_is_local(object)))
    ((hh_ref *)object)[field] = value;
  else
    hh_write_ref_slow(object, field, value);
}

HH_INLINE bool hh_cas_ref(hh_ref object, size_t field, hh_ref expected, hh_ref desired) {
  hh_check_object(object);
  hh_check_object(desired);
  if (!hh_is_local(object) || ((hh_ref *)object)[field] != expected)
    return hh_cas_ref_slow(object, field, expected, desired);
  ((hh_ref *)object)[field] = desired;
  return true;
}

HH_INLINE bool hh_same(hh_ref a, hh_ref b) {
  return a == b || (a && b && hh_same_slow(a, b));
}

#endif
