/* The files of --trace and --picture. One replaces only an empty file, or one that the lab wrote
 * and nobody has changed since. It is written under another name and renamed when whole, so a
 * command that is refused or fails leaves an earlier file as it was. */
#ifndef HARNESS_OUTPUT_FILE_H
#define HARNESS_OUTPUT_FILE_H

#include "request.h"

struct output_file {
  const char *option, *path;
  /* Where to write: a name that does not exist yet, or `path` if that is a stream. NULL if the
   * option was not given. */
  const char *draft;
  struct owned_folder *folder; /* NULL for a stream */
  const char *name;            /* within the folder */
};

struct output_files {
  struct output_file trace, picture;
};

/* Before anything is measured: refuses a file that may not, or cannot, be written. */
struct output_files output_files_plan(const struct request *request);
/* Gives the draft its real name. False if nothing was written to it. */
bool output_file_finish(const struct output_file *file);

#endif
