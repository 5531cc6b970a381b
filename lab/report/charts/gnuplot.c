#include "gnuplot.h"

#include "../pool.h"

#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MESSAGE_BYTES = 400, STREAMS = 3 };

// Returns an errno, or 0 with the wait status in *status.
static int run(FILE *const streams[STREAMS], int *status) {
  char *arguments[] = {"gnuplot", "--default-settings", NULL};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int i = 0; i < STREAMS; i++)
    posix_spawn_file_actions_adddup2(&actions, fileno(streams[i]), i);
  pid_t child;
  int error = posix_spawnp(&child, arguments[0], &actions, NULL, arguments, environ);
  posix_spawn_file_actions_destroy(&actions);
  while (!error && waitpid(child, status, 0) < 0 && errno == EINTR)
    continue;
  return error;
}

static Bytes contents_of(FILE *file) {
  off_t size = lseek(fileno(file), 0, SEEK_END);
  char *text = pool_alloc(size > 0 ? (size_t)size + 1 : 1);
  bool whole = size > 0 && pread(fileno(file), text, (size_t)size, 0) == size;
  return (Bytes){text, whole ? (size_t)size : 0};
}

// gnuplot names the cause last.
static const char *end_of(Bytes log) {
  if (log.length == 0)
    return "it gave no message";
  const char *message =
      printable(log.text + (log.length > MESSAGE_BYTES ? log.length - MESSAGE_BYTES : 0));
  return message + strspn(message, " ");
}

static Drawing draw(FILE *const streams[STREAMS], const char *script, const char *settings) {
  FILE *input = streams[STDIN_FILENO];
  if (fprintf(input, "to_stdout = 1\n%s\n%s", settings, script) < 0 || fflush(input) != 0 ||
      lseek(fileno(input), 0, SEEK_SET) != 0)
    return (Drawing){GNUPLOT_FAILED, {0}, pool_format("no temporary file: %s", strerror(errno))};
  int status = -1, error = run(streams, &status);
  if (error)
    return (Drawing){error == ENOENT ? GNUPLOT_MISSING : GNUPLOT_FAILED, {0}, strerror(error)};
  Bytes picture = contents_of(streams[STDOUT_FILENO]);
  if (status != 0 || picture.length == 0)
    return (Drawing){GNUPLOT_FAILED, {0}, end_of(contents_of(streams[STDERR_FILENO]))};
  return (Drawing){GNUPLOT_DREW, picture, NULL};
}

Drawing gnuplot_draw(const char *script, const char *settings) {
  FILE *streams[STREAMS];
  int opened = 0;
  while (opened < STREAMS && (streams[opened] = tmpfile()))
    opened++;
  Drawing drawing =
      opened == STREAMS
          ? draw(streams, script, settings)
          : (Drawing){GNUPLOT_FAILED, {0}, pool_format("no temporary file: %s", strerror(errno))};
  while (opened-- > 0)
    fclose(streams[opened]);
  return drawing;
}
