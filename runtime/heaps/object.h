/* An object's header, decoded. */
#ifndef OBJECT_H
#define OBJECT_H

#include <hiheap.h>
#include <string.h>

/* Pairs with the store of a forwarding address, which follows the writing of the copy. */
static inline uint64_t load_header(hh_ref object) {
  return __atomic_load_n(hh_header(object), __ATOMIC_ACQUIRE);
}

static inline void store_header(hh_ref object, uint64_t header) {
  __atomic_store_n(hh_header(object), header, __ATOMIC_RELEASE);
}

static inline bool replace_header(hh_ref object, uint64_t expected, uint64_t header) {
  return __atomic_compare_exchange_n(hh_header(object), &expected, header, false, __ATOMIC_SEQ_CST,
                                     __ATOMIC_SEQ_CST);
}

static inline uint64_t forwarding_to(hh_ref copy) {
  return (uintptr_t)copy | HH_FORWARDED;
}

static inline hh_ref forwarded_to(uint64_t header) {
  return (hh_ref)(header & ~HH_TAGS);
}

/* Checking builds: the object has been stored in another. The bits above hold a checksum. */
#define STORED_FLAG UINT64_C(32)

static inline size_t field_count(uint64_t header) {
  return header >> HH_FIELDS_SHIFT;
}

static inline size_t ref_count(uint64_t header) {
  size_t refs = header >> HH_REFS_SHIFT & HH_ALL_REFS;
  return refs == HH_ALL_REFS ? field_count(header) : refs;
}

static inline size_t object_bytes(size_t fields) {
  return (fields + 1) * sizeof(uint64_t);
}

/* A slot is a field or a root that holds a reference. Two workers of a collection may visit the
 * same one, and then they store the same value. The acquire pairs with that release. */
static inline hh_ref load_slot(hh_ref *slot) {
  return __atomic_load_n(slot, __ATOMIC_ACQUIRE);
}

static inline void store_slot(hh_ref *slot, hh_ref object) {
  __atomic_store_n(slot, object, __ATOMIC_RELEASE);
}

static inline hh_ref place_object(char *start, uint64_t header) {
  *(uint64_t *)start = header;
  return (hh_ref)(start + sizeof header);
}

/* An object mostly points to those that were made just before it, so a trace tends to move down
 * through memory, by steps too uneven for the processor to foresee. */
static inline void prefetch_older(hh_ref object) {
  __builtin_prefetch((void *)((uintptr_t)object - 1024));
}

/* Most objects have no more, and for them a call to memcpy costs more than the copying. */
#define FEW_FIELDS 4

static inline hh_ref copy_object(char *start, hh_ref object, uint64_t header) {
  hh_ref copy = place_object(start, header);
  uint64_t *to = (uint64_t *)copy;
  const uint64_t *from = (const uint64_t *)object;
  size_t last = field_count(header) - 1;
  if (last < FEW_FIELDS) {
    /* These cover up to four fields without a branch on the size. */
    memcpy(to, from, sizeof *to);
    memcpy(to + last / 2, from + last / 2, sizeof *to);
    memcpy(to + (last + 1) / 2, from + (last + 1) / 2, sizeof *to);
    memcpy(to + last, from + last, sizeof *to);
  } else if (field_count(header)) {
    memcpy(to, from, field_count(header) * sizeof *to);
  }
  return copy;
}

#endif
