/* The points at which the simulator sees a worker. runtime/simulation/ defines these functions, and
 * only a build with HH_SIMULATED calls them. Runtime code uses sync.h, never this file. */
#ifndef HOOKS_H
#define HOOKS_H

#include <stdbool.h>
#include <stddef.h>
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
void simulate_fork(void);
void simulate_taken_pages(void *start, size_t bytes);
void simulate_preemption(void);

/* What a worker is doing, for the account of where its time goes. */
enum activity { ACTIVITY_WORKING, ACTIVITY_STEALING, ACTIVITY_COLLECTING, ACTIVITY_PAUSED };
/* Returns the activity before. */
enum activity simulate_activity(enum activity activity);

/* In place of the kernel's services, and only on a simulated worker. */
bool is_simulated_worker(void);
void simulate_futex_wait(_Atomic uint32_t *word, uint32_t expected);
void simulate_futex_wake(_Atomic uint32_t *word);
void simulate_sleep(uint64_t ns);
void simulate_membarrier(void);
uint64_t simulate_clock(void);

/* Before the workers start. Returns NULL, or the reason why this run cannot be simulated. */
const char *prepare_simulation(uint32_t workers, bool ignore_environment);
uint32_t simulated_socket_of(uint32_t worker);
/* Each worker's thread calls this, and it returns once `body` has returned on all of them. */
void simulate_worker(uint32_t index, void (*body)(void *argument), void *argument);

#endif
