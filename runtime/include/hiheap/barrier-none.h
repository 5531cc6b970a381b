/* For memory managers under which an object has one copy. */
#ifndef HIHEAP_BARRIER_NONE_H
#define HIHEAP_BARRIER_NONE_H

HH_INLINE hh_ref hh_master(hh_ref object) {
  return object;
}
HH_INLINE bool hh_may_have_copies(hh_ref object) {
  (void)object;
  return false;
}
HH_INLINE hh_ref hh_begin_write(hh_ref object) {
  return object;
}
HH_INLINE void hh_end_write(void) {}
HH_INLINE bool hh_same(hh_ref a, hh_ref b) {
  return a == b;
}

HH_INLINE void hh_write_ref(hh_ref object, size_t field, hh_ref value) {
  hh_check_object(object);
  hh_check_object(value);
  HH_STORE((hh_ref *)object + field, value);
}

HH_INLINE bool hh_cas_ref(hh_ref object, size_t field, hh_ref expected, hh_ref desired) {
  hh_check_object(object);
  hh_check_object(desired);
  return HH_CAS((hh_ref *)object + field, expected, desired);
}

#endif
