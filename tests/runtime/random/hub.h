/* Hubs: mutable objects on whose fields tasks race with no claim. Each has a counter, raised by
 * compare-and-swap, a lock-free stack of messages, a mailbox in which the last write wins, and a
 * podium onto which any object may be swapped. */
#ifndef RANDOM_HUB_H
#define RANDOM_HUB_H

#include "model.h"

bool is_hub(const struct model *model);

/* All four may collect. */
struct value hub_new(uint32_t padding_words);
void hub_push(struct value hub, struct value payload);
/* Makes one message, and mends it through hh_data after each swap that it loses. */
void hub_push_in_place(struct value hub, struct value payload);
void hub_post(struct value hub, struct value payload);

void hub_count(struct value hub);
/* False if another task got in between the read and the swap, which then has stored nothing. */
bool hub_race_for_podium(struct value hub, hh_ref contestant);
/* These return a message, or a null value. */
struct value hub_pop(struct value hub);
struct value hub_read_mailbox(struct value hub);

/* Once the tasks have joined: checks the totals, and gives the hub's model the values that won. */
void hub_settle(struct value hub);

#endif
