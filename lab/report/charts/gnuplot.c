#include "gnuplot.h"

#include "../pool.h"
#include "../words.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MESSAGE_BYTES = 400 };

static int start(pid_t *child, const char *folder, char *const *arguments, FILE *log) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, fileno(log), STDERR_FILENO);
  // The folder's name thus never passes through gnuplot's language.
  posix_spawn_file_actions_addchdir_np(&actions, folder);
  int error = posix_spawnp(child, arguments[0], &actions, NULL, arguments, environ);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

// gnuplot names the cause last.
static const char *end_of(FILE *log) {
  char text[MESSAGE_BYTES + 1] = "";
  if (fseek(log, -MESSAGE_BYTES, SEEK_END) != 0)
    rewind(log);
  if (fread(text, 1, MESSAGE_BYTES, log) == 0)
    return "it gave no message";
  const char *message = printable(text);
  return message + strspn(message, " ");
}

GnuplotOutcome gnuplot_draw(const char *folder, const char *name, const char *format,
                            const char **message) {
  FILE *log = tmpfile();
  if (!log) {
    *message = pool_format("no temporary file: %s", strerror(errno));
    return GNUPLOT_FAILED;
  }
  char *arguments[] = {"gnuplot",
                       "--default-settings",
                       "-e",
                       pool_format("format = '%s'", format),
                       pool_format("%s.gp", name),
                       NULL};
  pid_t child;
  int status = -1, error = start(&child, folder, arguments, log);
  while (!error && waitpid(child, &status, 0) < 0 && errno == EINTR)
    continue;
  if (error || status != 0)
    *message = error ? strerror(error) : end_of(log);
  fclose(log);
  if (error == ENOENT)
    return GNUPLOT_MISSING;
  return status == 0 ? GNUPLOT_DREW : GNUPLOT_FAILED;
}
