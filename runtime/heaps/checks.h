/* The calls by which the heaps reach the checking build, which lies above them in checking/. In
 * other builds they cost nothing. */
#ifndef CHECKS_H
#define CHECKS_H

#include "collection.h"

#ifdef HH_CHECKING

/* True at every chance to collect while little is live, and less often as that grows, so that a
 * run takes time linear in its work. */
bool stress_collection_is_due(void);
enum collection_kind stress_collection_kind(void);
void note_collection_cost(size_t bytes);

/* Before a full collection. If it returns true, the collection must copy all that is live, so that
 * a reference without a root is left pointing at freed memory. */
bool make_all_young(struct zone *zone);

/* These end the run at a reference to freed memory, or at one that points down or across. */
void check_root(hh_ref *root);
void check_edge(hh_ref *slot);
void check_pointer(hh_ref from, hh_ref to);

/* For the rule of hh_init_ref: the task's newest object, or NULL at a call that may collect. */
void note_new_object(hh_ref object);
/* For the rule of hh_data: ends the run if an immutable object has changed since it was stored. */
void check_unchanged(hh_ref object, uint64_t header);

#else

#define stress_collection_is_due() false
#define stress_collection_kind() COLLECT_YOUNG
#define note_collection_cost(bytes) ((void)(bytes))
#define make_all_young(zone) false
#define check_root(root) ((void)0)
#define check_edge(slot) ((void)0)
#define check_pointer(from, to) ((void)0)
#define note_new_object(object) ((void)0)
#define check_unchanged(object, header) ((void)0)

#endif

#endif
