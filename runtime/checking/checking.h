/* What a checking build adds. In other builds these cost nothing. */
#ifndef CHECKING_H
#define CHECKING_H

#include "../chunks/chunk.h"
#include "../scheduler/worker.h"

#ifdef HH_CHECKING

#define CHECKING true

/* True at every chance to collect while little is live, and less often as that grows, so that a
 * run takes time linear in its work. */
bool take_chance(void);
void pay_for_chance(size_t cost);

/* Poisons a freed chunk, and keeps it from reuse for a while. */
void quarantine(struct chunk *chunk);

/* These end the run at a reference to freed memory, or at one that points down or across. */
void check_root(hh_ref object);
void check_edge(hh_ref *slot);
void check_pointer(hh_ref from, hh_ref to);

#else

#define CHECKING false
#define take_chance() false
#define pay_for_chance(cost) ((void)0)
#define quarantine(chunk) ((void)0)
#define check_root(object) ((void)0)
#define check_edge(slot) ((void)0)
#define check_pointer(from, to) ((void)0)

#endif

#endif
