/* The points at which the simulator sees a worker. runtime/simulation/ defines these functions, and
 * only a build with HH_SIMULATED calls them. Runtime code uses sync.h, never this file. */
#ifndef HOOKS_H
#define HOOKS_H

#include <stdbool.h>
#include <stdint.h>

#ifdef HH_SIMULATED
#define SIMULATED true
#else
#define SIMULATED false
#endif

/* Names a lock or a cache line in the simulator's output, as "file: expression". */
#define SITE(expression) __FILE__ ": " #expression

/* Each of these may run other workers before it returns. Those that take a place return it. */
void *simulate_read(const volatile void *place, const char *site);
void *simulate_write(const volatile void *place, const char *site);
/* An access that costs no virtual time, but before which schedule exploration may switch. */
void *simulate_step(const volatile void *place);
void simulate_lock(_Atomic bool *held, const char *site);
void simulate_unlock(_Atomic bool *held);
void simulate_spin(uint32_t turns, const char *function);
void simulate_progress(void);

#endif
