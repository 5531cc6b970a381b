/* /proc/self/cgroup names the process's group in each hierarchy, and /proc/self/mountinfo says
 * where each hierarchy is mounted. A container mounts only a subtree, so the part of the group's
 * name that lies above the mount is dropped. Limits are read from there up to the mount point. */
#include "cgroup.h"

#include "kernel_files.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* Version 1 writes "no limit" as a number close to 2^63. */
#define LARGEST_REAL_LIMIT (UINT64_C(1) << 62)

/* One controller of version 1, or, with a NULL controller, the single hierarchy of version 2. */
struct hierarchy {
  const char *controller;
  uint64_t (*limit_in)(const char *folder);
};

static uint64_t lesser(uint64_t a, uint64_t b) {
  return a < b ? a : b;
}

static bool list_has(const char *list, const char *word) {
  for (size_t length = 0; *list; list += length + (list[length] == ',')) {
    length = strcspn(list, ",");
    if (length == strlen(word) && strncmp(list, word, length) == 0)
      return true;
  }
  return false;
}

/* A line is "number:controllers:group". */
static bool find_group(const char *controller, char group[PATH_MAX]) {
  FILE *file = open_kernel_file("/proc/self", "cgroup");
  if (!file)
    return false;
  bool found = false;
  for (char line[PATH_MAX]; !found && fgets(line, sizeof line, file);) {
    char *rest = line;
    strsep(&rest, ":");
    const char *controllers = strsep(&rest, ":");
    found = rest && (controller ? list_has(controllers, controller) : !*controllers);
    if (found)
      snprintf(group, PATH_MAX, "%s", strsep(&rest, "\n"));
  }
  fclose(file);
  return found;
}

/* mountinfo writes a space or a backslash in a path as a backslash and three octal digits. */
static char *unescape(char *path) {
  char *to = path;
  for (const char *from = path; *from; to++) {
    if (*from == '\\' && strspn(from + 1, "01234567") >= 3) {
      *to = (char)((from[1] - '0') << 6 | (from[2] - '0') << 3 | (from[3] - '0'));
      from += 4;
    } else {
      *to = *from++;
    }
  }
  *to = '\0';
  return path;
}

struct mount {
  const char *subtree, *point;
};

/* A line is "id parent device subtree point options... - type source options". */
static bool parse_mount(char *line, const char *controller, struct mount *mount) {
  char *tail = strstr(line, " - ");
  if (!tail)
    return false;
  *tail = '\0';
  tail += strlen(" - ");
  const char *type = strsep(&tail, " ");
  strsep(&tail, " ");
  if (!tail || strcmp(type, controller ? "cgroup" : "cgroup2") != 0 ||
      (controller && !list_has(strsep(&tail, "\n"), controller)))
    return false;
  for (int skipped = 0; skipped < 3; skipped++)
    strsep(&line, " ");
  char *subtree = strsep(&line, " ");
  if (!line)
    return false;
  *mount = (struct mount){unescape(subtree), unescape(strsep(&line, " "))};
  return true;
}

static uint64_t least_under_mount(struct hierarchy hierarchy, struct mount mount,
                                  const char *group) {
  size_t above = strcmp(mount.subtree, "/") == 0 ? 0 : strlen(mount.subtree);
  if (strncmp(group, mount.subtree, above) != 0 || (group[above] && group[above] != '/'))
    return NO_CGROUP_LIMIT;
  char folder[2 * PATH_MAX];
  snprintf(folder, sizeof folder, "%s%s", mount.point, group + above);
  uint64_t least = hierarchy.limit_in(folder);
  for (char *slash; (slash = strrchr(folder + strlen(mount.point), '/'));) {
    *slash = '\0';
    least = lesser(least, hierarchy.limit_in(folder));
  }
  return least;
}

static uint64_t least_limit(struct hierarchy hierarchy) {
  char group[PATH_MAX];
  FILE *mounts =
      find_group(hierarchy.controller, group) ? open_kernel_file("/proc/self", "mountinfo") : NULL;
  if (!mounts)
    return NO_CGROUP_LIMIT;
  uint64_t least = NO_CGROUP_LIMIT;
  struct mount mount;
  for (char line[PATH_MAX]; fgets(line, sizeof line, mounts);)
    if (parse_mount(line, hierarchy.controller, &mount))
      least = lesser(least, least_under_mount(hierarchy, mount, group));
  fclose(mounts);
  return least;
}

static uint64_t limit_from(const char *folder, const char *name, const char *key) {
  uint64_t limit = 0;
  bool limited = read_kernel_number(folder, name, key, &limit) && limit < LARGEST_REAL_LIMIT;
  return limited ? limit : NO_CGROUP_LIMIT;
}

/* memory.stat also knows the limits of ancestors that lie above the mount. */
static uint64_t memory_in_v1(const char *folder) {
  return lesser(limit_from(folder, "memory.limit_in_bytes", ""),
                limit_from(folder, "memory.stat", "hierarchical_memory_limit"));
}

/* Above memory.high the kernel does not kill the process, but slows it to a crawl. */
static uint64_t memory_in_v2(const char *folder) {
  return lesser(limit_from(folder, "memory.max", ""), limit_from(folder, "memory.high", ""));
}

static uint64_t processors(uint64_t quota, uint64_t period) {
  bool limited = quota && period && quota != NO_CGROUP_LIMIT && period != NO_CGROUP_LIMIT;
  return limited ? (quota + period - 1) / period : NO_CGROUP_LIMIT;
}

static uint64_t quota_in_v1(const char *folder) {
  return processors(limit_from(folder, "cpu.cfs_quota_us", ""),
                    limit_from(folder, "cpu.cfs_period_us", ""));
}

/* cpu.max holds "quota period", or "max period". */
static uint64_t quota_in_v2(const char *folder) {
  FILE *file = open_kernel_file(folder, "cpu.max");
  if (!file)
    return NO_CGROUP_LIMIT;
  char line[64];
  char *period = NULL;
  uint64_t quota = fgets(line, sizeof line, file) ? strtoull(line, &period, 10) : 0;
  fclose(file);
  return quota ? processors(quota, strtoull(period, NULL, 10)) : NO_CGROUP_LIMIT;
}

uint64_t cgroup_memory_limit(void) {
  return lesser(least_limit((struct hierarchy){"memory", memory_in_v1}),
                least_limit((struct hierarchy){NULL, memory_in_v2}));
}

uint64_t cgroup_cpu_quota(void) {
  return lesser(least_limit((struct hierarchy){"cpu", quota_in_v1}),
                least_limit((struct hierarchy){NULL, quota_in_v2}));
}
