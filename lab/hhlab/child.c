#include "child.h"

#include "support/resources.h"
#include "support/support.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CAPTURED_BYTES = 1 << 20, REASON_BYTES = 400, CANNOT_START = 127 };

static const int interrupts[] = {SIGINT, SIGTERM, SIGHUP};
static const char *farewell;

void child_set_farewell(const char *message) {
  farewell = message;
}

static int require(int result, const char *action) {
  if (result < 0)
    lab_exit(LAB_FAILED, "cannot %s: %s", action, strerror(errno));
  return result;
}

// The end of what comes through a pipe: that is where a record or a last error stands.
struct capture {
  int pipe[2];
  size_t length;
  char bytes[CAPTURED_BYTES];
};

static void open_capture(struct capture *capture) {
  require(pipe2(capture->pipe, O_CLOEXEC), "make a pipe");
  require(fcntl(capture->pipe[0], F_SETFL, O_NONBLOCK), "set up a pipe");
  capture->length = 0;
}

static bool read_capture(struct capture *capture) {
  if (capture->length == CAPTURED_BYTES) {
    capture->length /= 2;
    memcpy(capture->bytes, capture->bytes + capture->length, capture->length);
  }
  ssize_t got =
      read(capture->pipe[0], capture->bytes + capture->length, CAPTURED_BYTES - capture->length);
  capture->length += got > 0 ? (size_t)got : 0;
  return got > 0;
}

static const char *close_capture(struct capture *capture) {
  while (read_capture(capture))
    ;
  close(capture->pipe[0]);
  close(capture->pipe[1]);
  return lab_format("%.*s", (int)capture->length, capture->bytes);
}

// The guardian leads the child's process group, and kills the group when `lifeline` closes. The
// kernel closes it even if hhlab gets SIGKILL.
static pid_t start_guardian(int *lifeline) {
  int ends[2];
  require(pipe2(ends, O_CLOEXEC), "make a pipe");
  pid_t guardian = require(fork(), "start a process");
  if (guardian == 0) {
    close(ends[1]);
    char byte;
    if (setpgid(0, 0) == 0 && read(ends[0], &byte, 1) <= 0)
      kill(0, SIGKILL);
    _exit(1);
  }
  require(setpgid(guardian, guardian), "make a process group");
  close(ends[0]);
  *lifeline = ends[1];
  return guardian;
}

// When memory runs out on a shared machine, the kernel should pick the measurement.
static void volunteer_for_oom_kill(void) {
  int file = open("/proc/self/oom_score_adj", O_WRONLY | O_CLOEXEC);
  if (file >= 0)
    lab_write_all(file, "1000", 4);
}

static pid_t start_child(const char *const *argv, pid_t group, const struct capture captures[2],
                         const sigset_t *signal_mask) {
  pid_t parent = getpid();
  pid_t child = require(fork(), "start a process");
  if (child > 0) {
    setpgid(child, group); // both sides do this, so that neither has to wait for the other
    return child;
  }
  // The death signal covers a SIGKILL that reaches the guardian too, as from `killall -9 hhlab`.
  if (setpgid(0, group) || prctl(PR_SET_PDEATHSIG, SIGKILL) || getppid() != parent)
    _exit(CANNOT_START);
  volunteer_for_oom_kill();
  dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
  dup2(captures[0].pipe[1], STDOUT_FILENO);
  dup2(captures[1].pipe[1], STDERR_FILENO);
  sigprocmask(SIG_SETMASK, signal_mask, NULL);
  execvp(argv[0], (char *const *)argv);
  dprintf(STDERR_FILENO, "cannot start %s: %s\n", argv[0], strerror(errno));
  _exit(CANNOT_START);
}

// Signals that were ignored when hhlab started, as under nohup, stay ignored.
static sigset_t heeded_interrupts(void) {
  sigset_t set;
  sigemptyset(&set);
  for (size_t i = 0; i < LAB_COUNT(interrupts); i++) {
    struct sigaction action;
    if (sigaction(interrupts[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN)
      sigaddset(&set, interrupts[i]);
  }
  return set;
}

static _Noreturn void die_of(int interrupt, const sigset_t *signal_mask) {
  if (farewell)
    fprintf(stderr, "\nhhlab: %s\n", farewell);
  sigprocmask(SIG_SETMASK, signal_mask, NULL);
  raise(interrupt);
  _exit(128 + interrupt);
}

// Returns when the child has ended or timed out (0), or hhlab is interrupted (the signal).
static int watch(pid_t child, double deadline, const sigset_t *watched, struct capture captures[2],
                 bool *timed_out) {
  int signals = require(signalfd(-1, watched, SFD_CLOEXEC | SFD_NONBLOCK), "watch for signals");
  struct pollfd events[] = {
      {captures[0].pipe[0], POLLIN, 0}, {captures[1].pipe[0], POLLIN, 0}, {signals, POLLIN, 0}};
  int interrupt = 0;
  while (!interrupt) {
    siginfo_t ended = {0};
    require(waitid(P_PID, (id_t)child, &ended, WEXITED | WNOHANG | WNOWAIT), "wait for a process");
    double left = deadline - lab_now();
    *timed_out = !ended.si_pid && left <= 0;
    if (ended.si_pid || *timed_out)
      break;
    poll(events, LAB_COUNT(events), left > 3600 ? 3600 * 1000 : (int)(left * 1000) + 1);
    read_capture(&captures[0]);
    read_capture(&captures[1]);
    struct signalfd_siginfo received;
    if (read(signals, &received, sizeof received) > 0 && received.ssi_signo != SIGCHLD)
      interrupt = (int)received.ssi_signo;
  }
  close(signals);
  return interrupt;
}

struct child_result child_run(const char *const *argv, double timeout_seconds) {
  static struct capture captures[2];
  sigset_t heeded = heeded_interrupts();
  sigset_t watched = heeded;
  sigset_t signal_mask;
  sigaddset(&watched, SIGCHLD);
  signal(SIGCHLD, SIG_DFL); // if it were inherited as ignored, exit statuses would be lost
  sigprocmask(SIG_BLOCK, &watched, &signal_mask);
  prctl(PR_SET_CHILD_SUBREAPER, 1); // so that we can wait for what the child leaves behind

  int lifeline;
  pid_t group = start_guardian(&lifeline);
  open_capture(&captures[0]);
  open_capture(&captures[1]);
  uint64_t oom_kills = resources_oom_kills();
  double start = lab_now();
  pid_t child = start_child(argv, group, captures, &signal_mask);

  struct child_result result = {0};
  double deadline = timeout_seconds > 0 ? start + timeout_seconds : __builtin_inf();
  int interrupt = watch(child, deadline, &watched, captures, &result.timed_out);
  result.wall_seconds = lab_now() - start;
  kill(child, SIGKILL);
  kill(-group, SIGKILL);
  int status = 0;
  waitpid(child, &status, 0);
  while (waitpid(-group, NULL, 0) > 0)
    ;
  close(lifeline);

  result.output = close_capture(&captures[0]);
  result.errors = close_capture(&captures[1]);
  result.exit_status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  result.signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  result.killed_for_memory =
      result.signal == SIGKILL && !result.timed_out && resources_oom_kills() > oom_kills;

  // A batch system or a shutdown signals every process, maybe the child first. That is no crash.
  bool child_interrupted = result.signal && sigismember(&heeded, result.signal);
  if (!interrupt)
    interrupt = sigtimedwait(&heeded, NULL, &(struct timespec){.tv_sec = child_interrupted});
  if (interrupt > 0)
    die_of(interrupt, &signal_mask);
  sigprocmask(SIG_SETMASK, &signal_mask, NULL);
  return result;
}

const char *child_failure(const struct child_result *result) {
  const char *said = lab_trimmed(lab_join(lab_split(result->errors, "\r\n"), " "));
  if (strlen(said) > REASON_BYTES)
    said = lab_format("...%s", said + strlen(said) - REASON_BYTES);
  if (result->timed_out)
    return "it did not finish in time";
  if (result->killed_for_memory)
    return "killed by the kernel for want of memory";
  if (result->signal)
    return lab_format("killed by signal %d (%s)%s%s", result->signal, strsignal(result->signal),
                      *said ? ": " : "", said);
  return *said ? said : lab_format("exit status %d with no message", result->exit_status);
}
