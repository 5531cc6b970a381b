#include "paths.h"

#include "names.h"

#include <dirent.h>
#include <errno.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char *paths_parent(const char *path) {
  return dirname(lab_format("%s", path));
}

const char *paths_absolute(const char *path) {
  char resolved[PATH_MAX];
  return lab_format("%s", realpath(path, resolved) ? resolved : path);
}

static const char *environment(const char *name) {
  const char *value = getenv(name);
  return value && *value ? value : NULL;
}

static const char *prefix(void) {
  static const char *found;
  if (!found)
    found = paths_parent(paths_parent(paths_absolute("/proc/self/exe")));
  return found;
}

static const char *config_folder(void) {
  return lab_format("%s/share/hiheap/configs", prefix());
}

// The checkout that holds this build, or else the one that is the current folder.
static const char *checkout(void) {
  const char *candidates[] = {paths_parent(prefix()), paths_absolute(".")};
  for (size_t i = 0; i < LAB_COUNT(candidates); i++)
    if (paths_exists(lab_format("%s/lab/hhlab/build.mk", candidates[i])))
      return candidates[i];
  return NULL;
}

bool paths_exists(const char *path) {
  return access(path, F_OK) == 0;
}

const char *paths_harness_folder(void) {
  const char *chosen = environment("HHLAB_HARNESS_DIR");
  return chosen ? chosen : lab_format("%s/libexec/hiheap", prefix());
}

const char *paths_cache_folder(void) {
  const char *root = checkout();
  if (root && access(root, W_OK) == 0)
    return lab_format("%s/inputs/cache", root);
  const char *cache = environment("XDG_CACHE_HOME");
  if (cache && *cache == '/')
    return lab_format("%s/hiheap", cache);
  const char *home = environment("HOME");
  return lab_format("%s/.cache/hiheap", home ? home : ".");
}

const char *paths_stem(const char *path) {
  char *name = basename(lab_format("%s", path));
  char *dot = strrchr(name, '.');
  if (dot && dot != name)
    *dot = '\0';
  return name;
}

struct words paths_shipped_configs(void) {
  struct words names = {0};
  struct dirent **entries = NULL;
  int count = scandir(config_folder(), &entries, NULL, alphasort);
  for (int i = 0; i < count; i++) {
    if (lab_same(strrchr(entries[i]->d_name, '.'), ".ini"))
      lab_append(&names, paths_stem(entries[i]->d_name));
    free(entries[i]);
  }
  free(entries);
  return names;
}

const char *paths_find_config(const char *name) {
  struct stat status;
  if (strchr(name, '/') || (stat(name, &status) == 0 && !S_ISDIR(status.st_mode)))
    return name;
  struct words shipped = paths_shipped_configs();
  const char *with_extension = lab_format("%s.ini", name);
  for (size_t i = 0; i < shipped.count; i++) {
    if (!names_equal(shipped.items[i], name))
      continue;
    const char *path = lab_format("%s/%s.ini", config_folder(), shipped.items[i]);
    if (paths_exists(with_extension) && paths_hash_contents(LAB_HASH_START, with_extension) !=
                                            paths_hash_contents(LAB_HASH_START, path))
      lab_warn("'%s' is the shipped config, not your ./%s; to run that file, write %s", name,
               with_extension, with_extension);
    return path;
  }
  if (paths_exists(with_extension))
    return with_extension;
  if (!shipped.count)
    lab_refuse("%s: no such file, and no configs in %s", name, config_folder());
  lab_refuse("%s: no such file or shipped config; did you mean '%s'?\n  shipped: %s", name,
             names_nearest(shipped, name), lab_join(shipped, ", "));
}

const char *paths_find_input(const char *path, const char *first_folder) {
  if (strncmp(path, "~/", 2) == 0 && environment("HOME"))
    path = lab_format("%s%s", environment("HOME"), path + 1);
  if (*path == '/')
    return paths_exists(path) ? path : NULL;
  const char *bases[] = {first_folder, ".", checkout()};
  for (size_t i = 0; i < LAB_COUNT(bases) && bases[i]; i++) {
    const char *candidate = lab_format("%s/%s", paths_absolute(bases[i]), path);
    if (paths_exists(candidate))
      return candidate;
  }
  return NULL;
}

bool paths_make_folder(const char *path) {
  for (const char *end = path; *end;) {
    end = strchrnul(end + 1, '/');
    if (mkdir(lab_format("%.*s", (int)(end - path), path), 0777) != 0 && errno != EEXIST)
      return false;
  }
  return true;
}

uint64_t paths_hash_contents(uint64_t hash, const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file)
    return hash;
  char block[1 << 16];
  for (size_t got; (got = fread(block, 1, sizeof block, file));)
    hash = lab_hash(hash, block, got);
  fclose(file);
  return hash;
}

void paths_add_private_tools(void) {
  const char *folder = lab_format("%s/lib/hiheap/packages/bin", prefix());
  const char *path = environment("PATH");
  if (paths_exists(folder))
    setenv("PATH", lab_format("%s:%s", path ? path : "/usr/bin:/bin", folder), 1);
}
