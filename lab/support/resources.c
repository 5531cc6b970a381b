#include "resources.h"

#include "support.h"

#include <ctype.h>
#include <glob.h>
#include <hwloc.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#if HWLOC_API_VERSION < 0x00020100
#define HWLOC_TOPOLOGY_FLAG_INCLUDE_DISALLOWED HWLOC_TOPOLOGY_FLAG_WHOLE_SYSTEM
#endif

static const char *read_in(const char *folder, const char *name) {
  return lab_read_fact(lab_format("%s/%s", folder, name));
}

// False for a missing file, and for "max" and -1, which both mean no limit.
static bool read_number(const char *folder, const char *name, uint64_t *number) {
  const char *text = read_in(folder, name);
  if (!text || !isdigit((unsigned char)*text))
    return false;
  *number = strtoull(text, NULL, 10);
  return true;
}

// The folders of our cgroups for a controller, and of their ancestors, whose limits bind us too.
static struct words cgroup_folders(const char *root, const char *controller) {
  struct words folders = {0};
  const char *memberships = read_in(root, "proc/self/cgroup");
  struct words lines = lab_split(memberships ? memberships : "", "\n");
  for (size_t i = 0; i < lines.count; i++) {
    char *path = lab_format("%s", lines.items[i]);
    strsep(&path, ":");
    const char *controllers = strsep(&path, ":");
    if (!path || (*controllers && !lab_contains(lab_split(controllers, ","), controller)))
      continue;
    for (char *end = strchr(path, '\0'); end; end = strrchr(path, '/')) {
      *end = '\0';
      lab_append(&folders,
                 lab_format("%s/sys/fs/cgroup/%s%s", root, *controllers ? controller : "", path));
    }
  }
  return folders;
}

static void tighten(struct memory_room *room, uint64_t bytes, const char *bound) {
  if (bytes < room->bytes)
    *room = (struct memory_room){bytes, bound};
}

static void tighten_by_cgroup(struct memory_room *room, const char *folder, bool less_used) {
  // Page cache is given back under pressure, so only anonymous memory counts as used.
  static const char *const limits[][2] = {
      {"memory.max", "anon"}, {"memory.high", "anon"}, {"memory.limit_in_bytes", "total_rss"}};
  for (size_t i = 0; i < LAB_COUNT(limits); i++) {
    uint64_t limit;
    uint64_t used = 0;
    if (!read_number(folder, limits[i][0], &limit))
      continue;
    if (less_used)
      lab_find_number(read_in(folder, "memory.stat"), limits[i][1], &used);
    tighten(room, limit > used ? limit - used : 0, "the cgroup's limit");
  }
}

static struct memory_room tightest_bound(const char *root, bool less_used) {
  struct memory_room room = {UINT64_MAX, "no known limit"};
  uint64_t kibibytes;
  if (lab_find_number(read_in(root, "proc/meminfo"),
                      less_used ? "MemAvailable:" : "MemTotal:", &kibibytes))
    tighten(&room, kibibytes * 1024,
            less_used ? "the machine's free memory" : "the machine's memory");
  struct words folders = cgroup_folders(root, "memory");
  for (size_t i = 0; i < folders.count; i++)
    tighten_by_cgroup(&room, folders.items[i], less_used);
  struct rlimit limit;
  if (getrlimit(RLIMIT_AS, &limit) == 0)
    tighten(&room, limit.rlim_cur, "ulimit -v");
  if (getrlimit(RLIMIT_DATA, &limit) == 0)
    tighten(&room, limit.rlim_cur, "ulimit -d");
  return room;
}

struct memory_room resources_memory_room(const char *root) {
  return tightest_bound(root, true);
}

struct memory_room resources_memory_limit(const char *root) {
  return tightest_bound(root, false);
}

uint64_t resources_raise_file_limit(void) {
  struct rlimit limit = {0};
  getrlimit(RLIMIT_NOFILE, &limit);
  if (setrlimit(RLIMIT_NOFILE, &(struct rlimit){limit.rlim_max, limit.rlim_max}) == 0)
    return limit.rlim_max;
  return limit.rlim_cur;
}

double resources_cpu_quota(const char *root) {
  double tightest = 0;
  struct words folders = cgroup_folders(root, "cpu");
  for (size_t i = 0; i < folders.count; i++) {
    const char *folder = folders.items[i];
    uint64_t quota;
    uint64_t period = 0;
    const char *both = read_in(folder, "cpu.max");
    if (both && read_number(folder, "cpu.max", &quota))
      period = strtoull(strchrnul(both, ' '), NULL, 10);
    else if (read_number(folder, "cpu.cfs_quota_us", &quota))
      read_number(folder, "cpu.cfs_period_us", &period);
    if (period && (tightest == 0 || (double)quota / (double)period < tightest))
      tightest = (double)quota / (double)period;
  }
  return tightest;
}

bool resources_host_takes_free_pages(const char *root) {
  enum { REPORTING_FEATURE = 5 }; // VIRTIO_BALLOON_F_REPORTING; the file has a digit for each bit
  bool reports = false;
  glob_t files = {0};
  glob(lab_format("%s/sys/bus/virtio/drivers/virtio_balloon/*/features", root), 0, NULL, &files);
  for (size_t i = 0; i < files.gl_pathc; i++) {
    const char *bits = lab_read_fact(files.gl_pathv[i]);
    reports |= bits && strlen(bits) > REPORTING_FEATURE && bits[REPORTING_FEATURE] == '1';
  }
  globfree(&files);
  return reports;
}

uint64_t resources_oom_kills(void) {
  uint64_t kills = 0;
  lab_find_number(lab_read_fact("/proc/vmstat"), "oom_kill", &kills);
  return kills;
}

static unsigned count_objects(hwloc_topology_t machine, hwloc_obj_type_t type) {
  int count = hwloc_get_nbobjs_by_type(machine, type);
  return count > 0 ? (unsigned)count : 0;
}

static unsigned count_cores(hwloc_topology_t machine) {
  unsigned cores = count_objects(machine, HWLOC_OBJ_CORE);
  return cores ? cores : count_objects(machine, HWLOC_OBJ_PU);
}

static hwloc_topology_t load_topology(unsigned long flags) {
  hwloc_topology_t machine;
  if (hwloc_topology_init(&machine) || hwloc_topology_set_flags(machine, flags) ||
      hwloc_topology_load(machine))
    lab_exit(LAB_FAILED, "hwloc cannot read this machine's topology");
  return machine;
}

static const char *cpu_model(hwloc_topology_t machine) {
  hwloc_obj_t package = hwloc_get_obj_by_type(machine, HWLOC_OBJ_PACKAGE, 0);
  const char *model =
      hwloc_obj_get_info_by_name(package ? package : hwloc_get_root_obj(machine), "CPUModel");
  return model ? lab_trimmed(model) : NULL;
}

static unsigned count_core_kinds(hwloc_topology_t machine) {
#if HWLOC_API_VERSION >= 0x00020400
  int kinds = hwloc_cpukinds_get_nr(machine, 0);
  return kinds > 0 ? (unsigned)kinds : 1;
#else
  (void)machine;
  return 1;
#endif
}

// The cores that have a processor in our cpuset, in our affinity mask, and in `wanted` if given.
static unsigned count_allowed_cores(hwloc_const_cpuset_t wanted) {
  hwloc_topology_t machine = load_topology(0);
  hwloc_cpuset_t allowed = hwloc_bitmap_dup(hwloc_topology_get_topology_cpuset(machine));
  hwloc_cpuset_t mask = hwloc_bitmap_alloc();
  // A synthetic topology has no mask to obey.
  if (hwloc_topology_is_thissystem(machine) && hwloc_get_cpubind(machine, mask, 0) == 0)
    hwloc_bitmap_and(allowed, allowed, mask);
  if (wanted)
    hwloc_bitmap_and(allowed, allowed, wanted);
  hwloc_obj_type_t type = count_objects(machine, HWLOC_OBJ_CORE) ? HWLOC_OBJ_CORE : HWLOC_OBJ_PU;
  unsigned cores = 0;
  for (hwloc_obj_t core = NULL; (core = hwloc_get_next_obj_by_type(machine, type, core));)
    cores += hwloc_bitmap_intersects(core->cpuset, allowed) != 0;
  hwloc_bitmap_free(mask);
  hwloc_bitmap_free(allowed);
  hwloc_topology_destroy(machine);
  return cores;
}

const struct topology *resources_topology(void) {
  static struct topology found;
  if (found.cores)
    return &found;
  hwloc_topology_t whole = load_topology(HWLOC_TOPOLOGY_FLAG_INCLUDE_DISALLOWED);
  found = (struct topology){.cpu_model = cpu_model(whole),
                            .sockets = count_objects(whole, HWLOC_OBJ_PACKAGE),
                            .cores = count_cores(whole),
                            .threads = count_objects(whole, HWLOC_OBJ_PU),
                            .numa_nodes = count_objects(whole, HWLOC_OBJ_NUMANODE),
                            .core_kinds = count_core_kinds(whole),
                            .memory_bytes = (uint64_t)sysconf(_SC_PHYS_PAGES) *
                                            (uint64_t)sysconf(_SC_PAGESIZE)};
  double quota = hwloc_topology_is_thissystem(whole) ? resources_cpu_quota("") : 0;
  hwloc_topology_destroy(whole);

  unsigned allowed = count_allowed_cores(NULL);
  found.usable_cores = found.allowed_cores = allowed ? allowed : 1;
  if (quota > 0 && quota < found.usable_cores)
    found.usable_cores = quota < 1 ? 1 : (unsigned)quota;
  return &found;
}

unsigned resources_cores_among(const char *list) {
  unsigned usable = resources_topology()->usable_cores;
  if (!list)
    return usable;
  hwloc_cpuset_t wanted = hwloc_bitmap_alloc();
  unsigned cores = hwloc_bitmap_list_sscanf(wanted, list) == 0 ? count_allowed_cores(wanted) : 0;
  hwloc_bitmap_free(wanted);
  return cores < usable ? cores : usable;
}
