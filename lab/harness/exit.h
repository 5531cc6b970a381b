/* How the harness ends when it has no measurement to report. */
#ifndef HARNESS_EXIT_H
#define HARNESS_EXIT_H

/* The runtime's hh_status gives the others: 3 out of memory, 4 a limit. */
enum { EXIT_WRONG = 1, EXIT_USAGE = 2 };

/* One line on stderr, with no prefix: hhlab adds its own. */
__attribute__((format(printf, 2, 3))) _Noreturn void exit_saying(int status, const char *format,
                                                                 ...);
#define refuse_usage(...) exit_saying(EXIT_USAGE, __VA_ARGS__)

#endif
