/* Forks that are sure to be stolen, and so to have heaps of their own. Everything may collect. */
#ifndef TEST_TEAM_H
#define TEST_TEAM_H

#include <hiheap.h>
#include <stdatomic.h>

/* Waits, without holding up collections or thieves, until the counter reaches `value`. */
void await_count(_Atomic uint64_t *counter, uint64_t value);

/* Runs members 0 to size - 1 at once, each on a worker of its own: that many must be free. */
void run_team(uint32_t size, void (*member)(uint32_t index, void *env), void *env);

/* Runs `body` one heap further from the root. One more worker must be free at the start. */
void run_in_child_heap(void (*body)(void *env), void *env);

/* For a loop that only forks. */
void empty_body(size_t begin, size_t end, void *env);

/* Runs `body` as a stolen task, and returns its result. */
hh_ref run_stolen(hh_ref_task body, void *env);

#endif
