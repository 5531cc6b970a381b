/* Child processes, so that a test can crash, hang, exit or change its limits alone. */
#ifndef TEST_PROCESS_H
#define TEST_PROCESS_H

#include <stddef.h>
#include <stdint.h>

/* Only keeps a broken runtime from hanging the tests: SIGALRM ends the process after TEST_WATCHDOG
 * seconds, or three minutes. Every child starts with it set. */
void restart_watchdog(void);

struct outcome {
  int status; /* as a shell reports it: 128 and above for a signal */
  char errors[16384];
};

struct outcome run_in_child(void (*action)(const void *argument), const void *argument);

/* A figure of /proc/self/status: "Threads", or "VmRSS", "VmHWM" or "VmSize" in KiB. */
size_t process_figure(const char *name);

/* Replaces the first of the `count` numbers with the program's arguments. Exits with the usage
 * unless all are positive numbers. */
void read_numbers(int argc, char **argv, uint64_t *numbers, int count, const char *usage);

#endif
