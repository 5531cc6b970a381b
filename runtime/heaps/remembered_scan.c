#include "remembered_scan.h"

#include "object.h"

/* A heap lists at most this many outer slots for each worker and collection. A survivor with more
 * of them makes it cheaper to tenure the ancestors' young data than to keep track. */
#define MOST_OUTER_SLOTS (CHECKING ? 8 : 1024)

static void push_set(struct collector *collector, struct remembered_set *set) {
  if (set->first)
    push_tagged(&collector->work, WORK_BLOCKS, set->first);
  set->first = set->last = NULL;
}

void push_remembered(struct collector *collector, struct hh_heap *heap, bool with_outer) {
  push_set(collector, &heap->remembered);
  if (with_outer)
    push_set(collector, &heap->outer);
}

static struct work slots_of(uintptr_t entry, const struct chunk *chunk) {
  hh_ref *begin = entry_address(entry);
  if (kind_of_entry(entry) == ENTRY_SLOT)
    return (struct work){begin, begin + 1};
  hh_ref object = kind_of_entry(entry) == ENTRY_CARD ? large_object(chunk) : (hh_ref)begin;
  hh_ref *end = (hh_ref *)object + ref_count(hh_peek_header(object));
  if (kind_of_entry(entry) == ENTRY_CARD && end - begin > (ptrdiff_t)(CARD_BYTES / sizeof(hh_ref)))
    end = begin + CARD_BYTES / sizeof(hh_ref);
  return (struct work){begin, end};
}

static void visit_block(struct collector *collector, struct remembered_block *block, bool scan) {
  struct worklist *work = &collector->work;
  if (block->next)
    push_tagged(work, WORK_BLOCKS, block->next);
  for (uint32_t i = 0; i < block->count; i++) {
    uintptr_t entry = block->entries[i];
    const struct chunk *chunk = chunk_at(entry_address(entry));
    if (!in_zone(chunk_heap(chunk))) {
      add_entry(&output_for(collector, collector->zone->top)->survivors.outer, entry);
      continue;
    }
    unflag_entry(entry);
    if (!scan)
      continue;
    struct work row = slots_of(entry, chunk);
    /* An array that was filled in order becomes one row. */
    if (slots_are_next(work) && work->top[-1].end == row.begin) {
      work->top[-1].end = row.end;
    } else {
      __builtin_prefetch(row.begin);
      push_slots(work, row.begin, row.end);
    }
  }
  free_remembered_block(block);
}

void scan_remembered(struct collector *collector, struct remembered_block *first) {
  visit_block(collector, first, true);
}

void forget_remembered(struct collector *collector, struct remembered_block *first) {
  visit_block(collector, first, false);
}

void remember_outer_slot(struct collector *collector, hh_ref *slot) {
  struct output *output = output_for(collector, chunk_heap(chunk_at(slot)));
  if (output->outer_slots++ < MOST_OUTER_SLOTS)
    add_entry(&output->survivors.outer, (uintptr_t)slot | ENTRY_SLOT);
  else
    collector->tally.unremembered = true;
}
