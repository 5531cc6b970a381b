#include "process.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

void restart_watchdog(void) {
  const char *seconds = getenv("TEST_WATCHDOG");
  alarm(seconds ? (unsigned)strtoul(seconds, NULL, 10) : 180);
}

static void prepare_child(FILE *errors) {
  CHECK(dup2(fileno(errors), STDERR_FILENO) >= 0);
  CHECK(setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}) == 0);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  restart_watchdog();
}

struct outcome run_in_child(void (*action)(const void *argument), const void *argument) {
  FILE *errors = tmpfile();
  CHECK(errors);
  fflush(NULL);
  pid_t child = fork();
  CHECK(child >= 0);
  if (child == 0) {
    prepare_child(errors);
    action(argument);
    exit(0); /* not _exit: LeakSanitizer looks now */
  }
  int status;
  CHECK(waitpid(child, &status, 0) == child);
  struct outcome outcome = {0};
  outcome.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  CHECK(pread(fileno(errors), outcome.errors, sizeof outcome.errors - 1, 0) >= 0);
  fclose(errors);
  return outcome;
}

size_t process_figure(const char *name) {
  FILE *file = fopen("/proc/self/status", "r");
  CHECK(file);
  char line[256];
  size_t length = strlen(name);
  do
    CHECK(fgets(line, sizeof line, file));
  while (strncmp(line, name, length) != 0 || line[length] != ':');
  fclose(file);
  return strtoull(line + length + 1, NULL, 10);
}

void read_numbers(int argc, char **argv, uint64_t *numbers, int count, const char *usage) {
  for (int i = 1; i < argc; i++) {
    char *end;
    errno = 0;
    uint64_t number = strtoull(argv[i], &end, 10);
    if (i > count || errno || *end || number == 0 || argv[i][0] == '-') {
      fprintf(stderr, "usage: %s %s, all positive\n", argv[0], usage);
      exit(2);
    }
    numbers[i - 1] = number;
  }
}
