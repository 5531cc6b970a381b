/* A remembered set lists the places where an old object may point to a young one, so that a young
 * collection need not look at any other old data.
 *
 * The write barrier lists a small object whole, and a large one by the card: a cache line, or eight
 * slots. A flag (a header bit, or the card's byte) keeps a place from being listed again, so a set
 * is bounded however often the program writes. Two tasks that race may both list a place, which is
 * harmless. A collection lists single slots, without a flag.
 *
 * Invariant: the place is listed by its own heap or by a descendant, unless `unremembered_depth`
 * says otherwise. So each collection that can move the young object sees the entry. */
#ifndef REMEMBERED_SET_H
#define REMEMBERED_SET_H

#include "../base/builds.h"
#include "../chunks/space.h"
#include "object.h"

/* An entry is an address, with its kind in the low bits. */
enum entry_kind { ENTRY_OBJECT, ENTRY_CARD, ENTRY_SLOT, ENTRY_KIND_MASK };

#define CARD_BYTES ((uintptr_t)HH_CARD_BYTES)

struct remembered_block {
  struct remembered_block *next;
  uint32_t count, capacity;
  uintptr_t entries[];
};

struct remembered_set {
  struct remembered_block *first, *last; /* the first is being filled */
};

void grow_remembered(struct remembered_set *set);
/* Empties `from`. */
void move_remembered(struct remembered_set *to, struct remembered_set *from);
/* Frees the entries, and leaves their flags alone. */
void clear_remembered(struct remembered_set *set);
void free_remembered_block(struct remembered_block *block);

static inline void add_entry(struct remembered_set *set, uintptr_t entry) {
  if (HH_UNLIKELY(!set->first || set->first->count == set->first->capacity))
    grow_remembered(set);
  set->first->entries[set->first->count++] = entry;
}

static inline enum entry_kind kind_of_entry(uintptr_t entry) {
  return (enum entry_kind)(entry & ENTRY_KIND_MASK);
}

static inline void *entry_address(uintptr_t entry) {
  return (void *)(entry & ~(uintptr_t)ENTRY_KIND_MASK);
}

/* A large chunk has no use for its mark bits, so its cards' flags are kept there. */
static inline uint8_t *card_flag(const void *address) {
  return &marks_by_address[(uintptr_t)address / CARD_BYTES];
}

/* Sets the flag for a slot of an old object. Returns the entry to add, or 0 if it was set. */
static inline uintptr_t flag_slot(hh_ref object, hh_ref *slot) {
  uint64_t header = hh_peek_header(object);
  if (field_count(header) >= HH_LARGE_FIELDS) {
    if (__atomic_load_n(card_flag(slot), __ATOMIC_RELAXED))
      return 0;
    __atomic_store_n(card_flag(slot), 1, __ATOMIC_RELAXED);
    return ((uintptr_t)slot & ~(CARD_BYTES - 1)) | ENTRY_CARD;
  }
  if (header & HH_REMEMBERED)
    return 0;
  /* Only a checking build changes a header in any other way while tasks run. */
  if (CHECKING)
    __atomic_fetch_or(hh_header(object), HH_REMEMBERED, __ATOMIC_RELAXED);
  else
    __atomic_store_n(hh_header(object), header | HH_REMEMBERED, __ATOMIC_RELAXED);
  return (uintptr_t)object | ENTRY_OBJECT;
}

/* Clears the entry's flag. Only during a collection of its heap. */
void unflag_entry(uintptr_t entry);

#endif
