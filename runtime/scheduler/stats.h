/* Counters and events, as programs see them. */
#ifndef STATS_H
#define STATS_H

/* The summary of HH_STATS=1. */
void print_stats(void);

#endif
