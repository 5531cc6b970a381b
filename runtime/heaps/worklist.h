/* The work that one worker has yet to do in a phase of a collection. */
#ifndef WORKLIST_H
#define WORKLIST_H

#include "../base/builds.h"

#include <hiheap.h>

/* A row of slots; or, if `begin` has a tag in its low bits, another kind of work. */
struct work {
  hh_ref *begin, *end;
};

enum work_tag {
  WORK_SLOTS,
  WORK_INDICES, /* a range of the phase's indices */
  WORK_BATCH,   /* a batch of chunks */
  WORK_BLOCKS,  /* the rest of a remembered set */
  WORK_TAG_COUNT
};

/* Longer rows of slots are halved, so that they can be shared. */
#define LONGEST_ROW (CHECKING ? 4 : 512)

struct worklist {
  struct work *bottom, *top, *limit;
};

/* By value, so that a caller can keep its list in registers. */
struct worklist grown_worklist(struct worklist list);
/* Moves every other item, the oldest first. The few oldest items lead to most of the work, so the
 * older half of a list would be nearly all of it. */
void move_half_of_work(struct worklist *to, struct worklist *from);

static inline size_t work_count(const struct worklist *list) {
  return ((uintptr_t)list->top - (uintptr_t)list->bottom) / sizeof(struct work);
}

static inline enum work_tag tag_of_work(struct work work) {
  return (enum work_tag)((uintptr_t)work.begin % WORK_TAG_COUNT);
}

HH_INLINE void push_slots(struct worklist *list, hh_ref *begin, hh_ref *end) {
  if (HH_UNLIKELY(list->top == list->limit))
    *list = grown_worklist(*list);
  *list->top++ = (struct work){begin, end};
}

static inline void push_tagged(struct worklist *list, enum work_tag tag, void *pointer) {
  push_slots(list, (hh_ref *)((uintptr_t)pointer + tag), NULL);
}

static inline bool slots_are_next(const struct worklist *list) {
  return list->top != list->bottom && tag_of_work(list->top[-1]) == WORK_SLOTS;
}

HH_INLINE struct work pop_slots(struct worklist *list) {
  list->top--;
  struct work row = {list->top->begin, list->top->end};
  while (HH_UNLIKELY(row.end - row.begin > LONGEST_ROW)) {
    hh_ref *middle = row.begin + (row.end - row.begin) / 2;
    push_slots(list, middle, row.end);
    row.end = middle;
  }
  return row;
}

/* Fetches, for writing, the header of the object that a scan of the row will soon come to. */
HH_INLINE void prefetch_ahead(hh_ref *slot, const hh_ref *end) {
  enum { AHEAD = 16 };
  if (end - slot > AHEAD)
    __builtin_prefetch((void *)((uintptr_t)__atomic_load_n(slot + AHEAD, __ATOMIC_RELAXED) - 8), 1);
}

#endif
