/* Hubs: mutable objects on whose fields tasks race with no claim. Each has a counter, raised by
 * compare-and-swap, a lock-free stack of messages, and a mailbox in which the last write wins. */
#ifndef RANDOM_HUB_H
#define RANDOM_HUB_H

#include "model.h"

/* All three may collect. */
struct value hub_new(uint32_t padding_words);
void hub_push(struct value hub, struct value payload);
void hub_post(struct value hub, struct value payload);

void hub_count(struct value hub);
/* These return a message, or a null value. */
struct value hub_pop(struct value hub);
struct value hub_read_mailbox(struct value hub);

/* Once the tasks have joined: checks the totals, and gives the hub's model the values that won. */
void hub_settle(struct value hub);

#endif
