#include "remembered_set.h"

#include "../base/builds.h"
#include "../base/sizes.h"
#include "../chunks/usage.h"
#include "../scheduler/worker.h"

#include <stdlib.h>

/* Blocks start small and double, since many short-lived heaps list only a few places. */
#define FEWEST_ENTRIES (CHECKING ? 2 : 30)
#define MOST_ENTRIES (CHECKING ? 4 : 1022)

static size_t block_bytes(size_t capacity) {
  return sizeof(struct remembered_block) + capacity * sizeof(uintptr_t);
}

void grow_remembered(struct remembered_set *set) {
  size_t capacity =
      set->first ? min_size(2 * set->first->capacity + 2, MOST_ENTRIES) : FEWEST_ENTRIES;
  struct remembered_block *block = resize_record(NULL, block_bytes(capacity));
  *block = (struct remembered_block){.next = set->first, .capacity = (uint32_t)capacity};
  add_usage((int64_t)block_bytes(capacity), false);
  if (!set->first)
    set->last = block;
  set->first = block;
}

void free_remembered_block(struct remembered_block *block) {
  /* What is left when a run ends is freed by a thread that is no worker. */
  if (this_worker)
    add_usage(-(int64_t)block_bytes(block->capacity), false);
  free(block);
}

void clear_remembered(struct remembered_set *set) {
  for (struct remembered_block *block; (block = set->first); free_remembered_block(block))
    set->first = block->next;
  set->last = NULL;
}

void move_remembered(struct remembered_set *to, struct remembered_set *from) {
  if (!from->first)
    return;
  from->last->next = to->first;
  if (!to->first)
    to->last = from->last;
  to->first = from->first;
  from->first = from->last = NULL;
}

void unflag_entry(uintptr_t entry) {
  hh_ref place = entry_address(entry);
  if (kind_of_entry(entry) == ENTRY_CARD)
    __atomic_store_n(card_flag(place), 0, __ATOMIC_RELAXED);
  else if (kind_of_entry(entry) == ENTRY_OBJECT)
    __atomic_store_n(hh_header(place), hh_peek_header(place) & ~HH_REMEMBERED, __ATOMIC_RELAXED);
}
