/* How a promoter and the writers of a shared, mutable object keep out of each other's way.
 *
 * A writer announces the object and then reads its header; a promoter claims the header and then
 * reads the announcements. One of them must see the other, which takes a full fence on both sides.
 * Writers are many and promoters of such objects few, so the promoter has the kernel fence the
 * writers for it. Where the kernel will not, mutable objects are marked HH_FENCED. */
#ifndef HANDSHAKE_H
#define HANDSHAKE_H

#include <hiheap.h>

/* The caller has claimed these. Returns once no write to them is under way. */
void await_writers(const hh_ref *objects, size_t count);

#endif
