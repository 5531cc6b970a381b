/* What one worker has kept during a phase of a collection, heap by heap. A zone may have thousands
 * of heaps and a worker meets few of them, so this is a hash table. */
#ifndef OUTPUTS_H
#define OUTPUTS_H

#include "zone.h"

struct output {
  struct hh_heap *heap; /* NULL in a free entry */
  struct survivors survivors;
  struct buffer buffer; /* to-space: the rest of `open_chunk`, which is not listed yet */
  struct chunk *open_chunk;
  size_t outer_slots;
};

struct outputs {
  struct output *table;
  size_t count, capacity; /* a power of two */
};

/* The result is valid until the next call. */
struct output *find_output(struct outputs *outputs, struct hh_heap *heap);
/* Trims and lists the chunk that the output's buffer is in. */
void close_buffer(struct output *output);
/* Adds them all to the zone's survivors, and frees the table. */
void deliver_outputs(struct outputs *outputs, struct zone *zone);

#endif
