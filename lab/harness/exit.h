/* Warnings, and how the harness ends when it has no measurement to report. Each message is one line
 * on stderr, with no prefix: hhlab adds its own. */
#ifndef HARNESS_EXIT_H
#define HARNESS_EXIT_H

#include "support/support.h"

/* The runtime's hh_status gives the others: 3 out of memory, 4 a limit. */
enum { EXIT_WRONG = 1, EXIT_USAGE = 2 };

LAB_PRINTF(1) void warn_user(const char *format, ...);
LAB_PRINTF(2) _Noreturn void exit_saying(int status, const char *format, ...);
#define refuse_usage(...) exit_saying(EXIT_USAGE, __VA_ARGS__)

#endif
