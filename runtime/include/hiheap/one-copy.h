/* For memory managers under which a program sees one copy of an object: reads and data writes
 * need no barrier. */
#ifndef HIHEAP_ONE_COPY_H
#define HIHEAP_ONE_COPY_H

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

#endif
