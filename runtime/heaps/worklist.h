/* The references that a collection has yet to visit: a stack for each copier, and a pool through
 * which those with work feed those without. */
#ifndef WORKLIST_H
#define WORKLIST_H

#include "../scheduler/waiting.h"

struct slots {
  hh_ref *begin, *end;
};

struct worklist {
  struct slots *bottom, *top, *limit;
};

struct work_pool {
  struct job job;
  _Alignas(CACHE_LINE) struct spinlock lock;
  struct worklist list;
  _Atomic size_t size;
  _Atomic uint32_t busy; /* copiers that have work */
  _Alignas(CACHE_LINE) _Atomic uint32_t hungry;
};

void grow_worklist(struct worklist *list);

static inline void push_slots(struct worklist *list, hh_ref *begin, hh_ref *end) {
  if (HH_UNLIKELY(list->top == list->limit))
    grow_worklist(list);
  *list->top++ = (struct slots){begin, end};
}

/* Fetches, for writing, the header of the object that a scan of the row will soon come to. */
HH_INLINE void prefetch_ahead(const hh_ref *slot, const hh_ref *end) {
  enum { AHEAD = 16 };
  if (end - slot > AHEAD && slot[AHEAD])
    __builtin_prefetch(hh_header(slot[AHEAD]), 1);
}

/* The older half of a list is shared, since it leads to the most work. */
size_t sharable_count(const struct worklist *list);
void forget_oldest(struct worklist *list, size_t count);

/* Moves that half to the pool if anyone could take it, and recruits waiting workers. True if it
 * did. */
bool share_work(struct work_pool *pool, struct worklist *list);
/* For a copier whose list has run dry. */
void finish_work(struct work_pool *pool);
/* Waits for work from the pool. False once the collection has none left, or, for a helper, once
 * it has waited long enough to be of more use as a thief. */
bool await_work(struct work_pool *pool, struct worklist *list, bool helper);

#endif
