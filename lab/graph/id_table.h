// Numbers ids that are too large or too sparse to index by, in order of first appearance.
#ifndef GRAPH_ID_TABLE_H
#define GRAPH_ID_TABLE_H

#include "graph/block.h"

struct id_table {
  struct block ids;   // uint64_t, by number
  struct block slots; // uint32_t, open addressing: number + 1, or 0 where free
  size_t slot_count;
  size_t count;
};

// Replaces each id with its number. Fails without memory, or past GRAPH_MAX_VERTICES ids.
bool id_table_number(struct id_table *table, uint64_t *ids, size_t count);
// Gives the ids in ascending order, and each number's place among them (uint32_t).
bool id_table_rank(const struct id_table *table, struct block *ascending, struct block *ranks);
void id_table_free(struct id_table *table);

#endif
