// Where hhlab finds its parts. The build tree and an installation have the same shape.
#ifndef HHLAB_PATHS_H
#define HHLAB_PATHS_H

#include "support/support.h"

// libexec/hiheap beside hhlab's own folder, or $HHLAB_HARNESS_DIR.
const char *paths_harness_folder(void);
// inputs/cache in a checkout, else hiheap under the XDG cache folder.
const char *paths_cache_folder(void);
struct words paths_shipped_configs(void);
// The file for a path or for the name of a shipped config. Refuses anything else.
const char *paths_find_config(const char *name);
// Looks in `first_folder`, in the current folder, then in the checkout. NULL if it is in none.
const char *paths_find_input(const char *path, const char *first_folder);
// Appends to $PATH the folder where a set-up without root puts gnuplot, if there is one.
void paths_add_private_tools(void);

const char *paths_parent(const char *path);
const char *paths_absolute(const char *path);
// Adds a file's bytes to a lab_hash. A file that cannot be read adds nothing.
uint64_t paths_hash_contents(uint64_t hash, const char *path);
// A file's name without folder and extension.
const char *paths_stem(const char *path);
bool paths_exists(const char *path);
// As `mkdir -p`; false with errno set.
bool paths_make_folder(const char *path);

#endif
