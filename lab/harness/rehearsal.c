#include "rehearsal.h"

#include "clock.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_REHEARSALS = 4, MOST_STRANDS = 1 << 22 };

/* No rehearsal starts after this long, since a long run's span is long too. */
static const uint64_t BUDGET_NS = UINT64_C(4000000000);

/* A rehearsal that fails says nothing: the measurement itself will. */
static bool succeeds_in_child(void (*measure)(void)) {
  pid_t parent = getpid();
  pid_t child = fork();
  if (child == 0) {
    int nowhere = open("/dev/null", O_WRONLY);
    if (prctl(PR_SET_PDEATHSIG, SIGKILL) || getppid() != parent ||
        dup2(nowhere, STDOUT_FILENO) < 0 || dup2(nowhere, STDERR_FILENO) < 0)
      _exit(1);
    measure();
    _exit(0);
  }
  int status = 0;
  return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

void rehearse(struct rehearsals *rehearsals, void (*measure)(void)) {
  void *strands = mmap(NULL, MOST_STRANDS * sizeof(hh_strand), PROT_READ | PROT_WRITE,
                       MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (strands == MAP_FAILED)
    return;
  *rehearsals = (struct rehearsals){.strands = strands, .capacity = MOST_STRANDS};
  uint64_t start_ns = monotonic_ns();
  while (rehearsals->count < MOST_REHEARSALS && monotonic_ns() - start_ns < BUDGET_NS &&
         succeeds_in_child(measure))
    rehearsals->count++;
}
