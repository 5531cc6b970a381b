/* The account of where virtual time goes. Every advance of a clock passes through here. */
#ifndef SIMULATION_REPORT_H
#define SIMULATION_REPORT_H

#include "machine.h"

void start_report(void);

/* In the worker's current activity. */
void spend_time(struct virtual_worker *worker, double ns);
/* Waiting for what `site` names. `use` is HH_TIME_LOCK or HH_TIME_LINE, or HH_TIME_PAUSE for a wait
 * within a collection. A worker without a task to run has lost nothing by it, and just spends it.
 */
void lose_time(struct virtual_worker *worker, double ns, enum hh_time_use use, const char *site);
void sleep_until(struct virtual_worker *worker, double clock_ns);

/* The first and the last thing that a hook does. */
void enter_simulator(void);
void leave_simulator(void);

#endif
