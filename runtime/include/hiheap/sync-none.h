/* Access to a mutable field when there is one thread. */
#ifndef HIHEAP_SYNC_NONE_H
#define HIHEAP_SYNC_NONE_H

#define HH_LOAD(place) (*(place))
#define HH_STORE(place, value) (*(place) = (value))
#define HH_CAS(place, expected, desired) (*(place) == (expected) && (*(place) = (desired), true))

#endif
