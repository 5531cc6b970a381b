#include "output_file.h"

#include "exit.h"
#include "support/owned_files.h"

#include <errno.h>
#include <libgen.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool same_inode(const struct stat *a, const struct stat *b) {
  return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool same_file(const char *a, const char *b) {
  struct stat first, second;
  return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 && same_inode(&first, &second);
}

/* /dev/stdout is a regular file when the shell has redirected it. */
static bool is_open_as(const char *path, int descriptor) {
  struct stat named, open;
  return stat(path, &named) == 0 && fstat(descriptor, &open) == 0 && same_inode(&named, &open);
}

/* Such as mktemp makes. Replacing it loses nothing. */
static bool is_empty(const struct output_file *file) {
  struct stat status;
  return lstat(owned_path(file->folder, file->name), &status) == 0 && S_ISREG(status.st_mode) &&
         status.st_size == 0;
}

static const char *folder_of(const struct output_file *file) {
  return dirname(lab_format("%s", owned_path(file->folder, file->name)));
}

static const char *why_unwritable(const struct output_file *file) {
  struct stat status;
  if (!*file->path || lab_same(file->name, OWNED_MANIFEST))
    return "that is not a usable name";
  if (file->path[strlen(file->path) - 1] == '/' ||
      (stat(file->path, &status) == 0 && S_ISDIR(status.st_mode)))
    return strerror(EISDIR);
  return access(folder_of(file), W_OK | X_OK) == 0 ? NULL : strerror(errno);
}

static struct output_file plan(const char *option, const char *path, const char *input) {
  struct output_file file = {.option = option, .path = path, .draft = path};
  if (!path)
    return file;
  if (same_file(path, input))
    refuse_usage("%s: %s is the graph that this run reads", option, path);
  if (owned_is_stream(path) || is_open_as(path, STDOUT_FILENO) || is_open_as(path, STDERR_FILENO))
    return file;
  file.folder = owned_open_beside(path, &file.name);
  const char *problem = why_unwritable(&file);
  if (problem)
    refuse_usage("%s: cannot write %s: %s", option, path, problem);
  problem = is_empty(&file) ? NULL : owned_obstacle(file.folder, file.name);
  if (problem)
    refuse_usage("%s: %s; remove it, or name another file", option, problem);
  problem = owned_draft(file.folder, file.name, &file.draft);
  if (problem)
    refuse_usage("%s: %s", option, problem);
  unlink(file.draft); /* or a run that is killed would leave it behind */
  return file;
}

struct output_files output_files_plan(const struct request *request) {
  struct output_files files = {plan("--trace", request->trace, request->graph.path),
                               plan("--picture", request->picture, request->graph.path)};
  if (files.trace.folder && files.picture.folder &&
      lab_same(files.trace.name, files.picture.name) &&
      same_file(folder_of(&files.trace), folder_of(&files.picture)))
    refuse_usage("--trace and --picture both name %s", request->trace);
  return files;
}

bool output_file_finish(const struct output_file *file) {
  if (!file->folder) { /* if the stream is a redirected one of ours, what follows goes after it */
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++)
      if (is_open_as(file->path, descriptor))
        lseek(descriptor, 0, SEEK_END);
    return true;
  }
  if (access(file->draft, F_OK) != 0)
    return false;
  const char *problem = is_empty(file) ? owned_adopt(file->folder, file->name) : NULL;
  if (!problem)
    problem = owned_commit(file->folder, file->name, file->draft);
  if (problem)
    refuse_usage("%s: %s", file->option, problem);
  return true;
}
