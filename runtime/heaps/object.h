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

static inline hh_ref place_object(char *start, uint64_t header) {
  *(uint64_t *)start = header;
  return (hh_ref)(start + sizeof header);
}

/* Most objects are a few words, for which a call to memcpy costs more than the copying. */
static inline hh_ref copy_object(char *start, hh_ref object, uint64_t header) {
  hh_ref copy = place_object(start, header);
  char *to = (char *)copy;
  const char *from = (const char *)object;
  size_t bytes = field_count(header) * sizeof(uint64_t);
  if (bytes > 32) {
    memcpy(to, from, bytes);
  } else if (bytes >= 16) {
    memcpy(to, from, 16);
    memcpy(to + bytes - 16, from + bytes - 16, 16);
  } else if (bytes) {
    memcpy(to, from, 8);
  }
  return copy;
}

#endif
