#include "graph/id_table.h"

#include <string.h>

#include "graph/sort.h"
#include "graph/support.h"

enum { FEWEST_SLOTS = 64, LOOKAHEAD = 16 };

static uint32_t *home_slot(const struct id_table *table, uint64_t id) {
  return (uint32_t *)table->slots.data + (mix_bits(id) & (table->slot_count - 1));
}

// The slot that holds `id`, or the free one where it belongs.
static inline uint32_t *find_slot(const struct id_table *table, uint64_t id) {
  const uint64_t *ids = table->ids.data;
  uint32_t *first = table->slots.data, *slot = home_slot(table, id);
  while (*slot != 0 && ids[*slot - 1] != id)
    if (++slot == first + table->slot_count)
      slot = first;
  return slot;
}

// Looks up wanted[i]. A lookup misses the processor's cache twice, in the slots and then in the
// ids, so both are prefetched for later lookups.
static inline uint32_t *find_in_sequence(const struct id_table *table, const uint64_t *wanted,
                                         size_t i, size_t count) {
  if (i + 2 * (size_t)LOOKAHEAD < count) {
    __builtin_prefetch(home_slot(table, wanted[i + 2 * (size_t)LOOKAHEAD]));
    uint32_t held = *home_slot(table, wanted[i + LOOKAHEAD]);
    __builtin_prefetch((const uint64_t *)table->ids.data + held - (held != 0));
  }
  return find_slot(table, wanted[i]);
}

static bool make_room(struct id_table *table, size_t count) {
  if (!block_reserve(&table->ids, count * sizeof(uint64_t)))
    return false;
  size_t slot_count = max_u64(table->slot_count, FEWEST_SLOTS);
  while (slot_count * 5 < count * 8)
    slot_count *= 2;
  if (slot_count == table->slot_count)
    return true;
  if (!block_allocate(&table->slots, slot_count * sizeof(uint32_t)))
    return false;
  table->slot_count = slot_count;
  for (size_t number = 0; number < table->count; number++)
    *find_in_sequence(table, table->ids.data, number, table->count) = (uint32_t)number + 1;
  return true;
}

bool id_table_number(struct id_table *table, uint64_t *ids, size_t count) {
  if (!make_room(table, table->count + count))
    return false;
  uint64_t *known = table->ids.data;
  for (size_t i = 0; i < count; i++) {
    uint32_t *slot = find_in_sequence(table, ids, i, count);
    if (*slot == 0) {
      if (table->count == GRAPH_MAX_VERTICES)
        return false;
      known[table->count++] = ids[i];
      *slot = (uint32_t)table->count;
    }
    ids[i] = *slot - 1;
  }
  return true;
}

bool id_table_rank(const struct id_table *table, struct block *ascending, struct block *ranks) {
  size_t bytes = table->count * sizeof(uint64_t);
  if (!block_allocate(ascending, bytes) || !block_allocate(ranks, bytes))
    return false;
  uint64_t *ids = ascending->data;
  // `ranks` is scratch until it is filled.
  sort_keys(memcpy(ranks->data, table->ids.data, bytes), ids, table->count);
  block_trim(ranks, table->count * sizeof(uint32_t));
  uint32_t *rank_of = ranks->data;
  for (size_t rank = 0; rank < table->count; rank++)
    rank_of[*find_in_sequence(table, ids, rank, table->count) - 1] = (uint32_t)rank;
  return true;
}

void id_table_free(struct id_table *table) {
  block_free(&table->ids);
  block_free(&table->slots);
  *table = (struct id_table){0};
}
