/* Whom a thief tries to steal from. */
#ifndef VICTIMS_H
#define VICTIMS_H

#include "worker.h"

/* Sets each worker's same_cache and same_node, from the places of all. */
void find_neighbours(void);
/* In the order that struct neighbours refers to. */
struct worker *worker_at(uint32_t position);

/* Another worker. `awaited` is the offer whose thief the caller waits for, or NULL, and `tries`
 * counts the earlier attempts of this search. */
struct worker *choose_victim(struct offer *awaited, uint32_t tries);

#endif
