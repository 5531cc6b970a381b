/* Reads and writes, in terms of the system's barrier. */
#ifndef HIHEAP_ACCESS_H
#define HIHEAP_ACCESS_H

HH_INLINE void *hh_fields(hh_ref object) {
  hh_check_object(object);
  return object;
}

HH_INLINE void *hh_data(hh_ref object) {
  hh_check_data(object);
  return object;
}

HH_INLINE void hh_init_ref(hh_ref object, size_t field, hh_ref value) {
  hh_check_init(object);
  hh_check_stored(object, value);
  ((hh_ref *)object)[field] = value;
}

HH_INLINE hh_ref hh_get_ref(hh_ref object, size_t field) {
  return ((const hh_ref *)hh_fields(object))[field];
}

HH_INLINE uint64_t hh_get_word(hh_ref object, size_t field) {
  return ((const uint64_t *)hh_fields(object))[field];
}

HH_INLINE void hh_write_ref(hh_ref object, size_t field, hh_ref value) {
  hh_check_object(object);
  hh_check_value(value);
  hh_check_stored(object, value);
  hh_store_ref(object, field, value);
}

HH_INLINE bool hh_cas_ref(hh_ref object, size_t field, hh_ref expected, hh_ref desired) {
  hh_check_object(object);
  hh_check_value(desired);
  bool swapped = hh_swap_ref(object, field, expected, desired);
  if (swapped)
    hh_check_stored(object, desired);
  return swapped;
}

HH_INLINE hh_ref hh_read_ref(hh_ref object, size_t field) {
  hh_check_object(object);
  return HH_LOAD((hh_ref *)hh_master(object) + field);
}

HH_INLINE hh_view hh_view_of(hh_ref array) {
  hh_check_object(array);
  hh_view view = {array, hh_may_have_copies(array)};
  return view;
}

// NOLINTBEGIN(bugprone-macro-parentheses): `type` is a type
#define HH_DEFINE_DATA_ACCESS(name, type)                                                          \
  HH_INLINE type hh_read_##name(hh_ref object, size_t index) {                                     \
    hh_check_object(object);                                                                       \
    return HH_LOAD((type *)hh_master(object) + index);                                             \
  }                                                                                                \
  HH_INLINE void hh_write_##name(hh_ref object, size_t index, type value) {                        \
    hh_check_object(object);                                                                       \
    HH_STORE((type *)hh_begin_write(object) + index, value);                                       \
    hh_end_write();                                                                                \
  }                                                                                                \
  HH_INLINE bool hh_cas_##name(hh_ref object, size_t index, type expected, type desired) {         \
    hh_check_object(object);                                                                       \
    type *place = (type *)hh_begin_write(object) + index;                                          \
    bool swapped = HH_CAS(place, expected, desired);                                               \
    hh_end_write();                                                                                \
    return swapped;                                                                                \
  }                                                                                                \
  HH_INLINE type hh_view_read_##name(hh_view view, size_t index) {                                 \
    if (view.may_have_copies)                                                                      \
      return hh_read_##name(view.array, index);                                                    \
    return HH_LOAD((type *)hh_fields(view.array) + index);                                         \
  }                                                                                                \
  HH_INLINE void hh_view_write_##name(hh_view view, size_t index, type value) {                    \
    if (view.may_have_copies)                                                                      \
      hh_write_##name(view.array, index, value);                                                   \
    else                                                                                           \
      HH_STORE((type *)hh_fields(view.array) + index, value);                                      \
  }                                                                                                \
  HH_INLINE bool hh_view_cas_##name(hh_view view, size_t index, type expected, type desired) {     \
    if (view.may_have_copies)                                                                      \
      return hh_cas_##name(view.array, index, expected, desired);                                  \
    return HH_CAS((type *)hh_fields(view.array) + index, expected, desired);                       \
  }
// NOLINTEND(bugprone-macro-parentheses)

/* Half of a word that may also be read whole. */
typedef uint32_t __attribute__((may_alias)) hh_half_word;

HH_DEFINE_DATA_ACCESS(word, uint64_t)
HH_DEFINE_DATA_ACCESS(u32, hh_half_word)
HH_DEFINE_DATA_ACCESS(u8, uint8_t)

#endif
