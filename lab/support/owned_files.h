// Writing into folders that may also hold the user's files.
//
// The rule: a file is replaced or deleted only if we wrote it and nobody has changed it since. To
// know that, each folder has a manifest, OWNED_MANIFEST, with the size and hash of what we wrote.
// A file is written whole under a temporary name, entered in the manifest, and then renamed. After
// a crash at any point, the name holds the old file or the new one, and both count as ours.
//
// Version 0.1.0 wrote no manifest, so its files cannot be told from edited ones. They count as
// foreign, and a caller that recognises such a folder moves them away with owned_set_aside.
//
// A `name` is relative to the folder, and may have subfolders. Functions that can fail return NULL,
// or a sentence that names the file and the cause. After a failure the file is as it was.
#ifndef HHLAB_OWNED_FILES_H
#define HHLAB_OWNED_FILES_H

#include "support.h"

#define OWNED_MANIFEST ".hiheap-files"

enum owned_state {
  OWNED_ABSENT,
  OWNED_OURS,    // as we wrote it
  OWNED_EDITED,  // we wrote it, and it has changed since
  OWNED_FOREIGN, // not in the manifest, or not a regular file
};

struct owned_folder;

// Reads the manifest, if there is one. Creates nothing: the folder need not exist yet.
struct owned_folder *owned_open(const char *path);
// For a single file that the user names: opens the folder that it lies in, after following
// symbolic links, and gives the file's name there.
struct owned_folder *owned_open_beside(const char *path, const char **name);
// Whether the path is a terminal, pipe or device, such as /dev/stdout. Write to those directly.
bool owned_is_stream(const char *path);

bool owned_has_manifest(const struct owned_folder *folder);
// The names in the manifest, whatever their state is now.
struct words owned_names(const struct owned_folder *folder);
const char *owned_path(const struct owned_folder *folder, const char *name);
enum owned_state owned_state(const struct owned_folder *folder, const char *name);
// Why the file may not be replaced, or NULL if it is absent or ours.
const char *owned_obstacle(const struct owned_folder *folder, const char *name);

// Makes the folders that are missing, and writes the file unless there is an obstacle.
const char *owned_write(struct owned_folder *folder, const char *name, const void *bytes,
                        size_t length);
// The same in two steps, for a stream or another program to fill. owned_draft makes an empty file
// beside the target, which is removed at exit unless it has been committed.
const char *owned_draft(struct owned_folder *folder, const char *name, const char **draft);
// `draft` may be any finished file on the same file system.
const char *owned_commit(struct owned_folder *folder, const char *name, const char *draft);

// Deletes the file if it is ours. An absent file is no failure.
const char *owned_remove(struct owned_folder *folder, const char *name);
// Moves the file, whoever wrote it, into `subfolder`, where it replaces nothing.
const char *owned_set_aside(struct owned_folder *folder, const char *name, const char *subfolder);
// Enters the file as it is now, for a caller that has other proof that it is ours.
const char *owned_adopt(struct owned_folder *folder, const char *name);
// Drops the manifest's outdated lines. Optional, and only for a folder with one writer at a time.
void owned_tidy(struct owned_folder *folder);

#endif
