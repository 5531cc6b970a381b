#include "resources.h"

#include "support.h"

#include <ctype.h>
#include <glob.h>
#include <hwloc.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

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

static void tighten_by_cgroup(struct memory_room *room, const char *folder) {
  // Page cache is given back under pressure, so only anonymous memory counts as used.
  static const char *const limits[][2] = {
      {"memory.max", "anon"}, {"memory.high", "anon"}, {"memory.limit_in_bytes", "total_rss"}};
  for (size_t i = 0; i < LAB_COUNT(limits); i++) {
    uint64_t limit;
    uint64_t used = 0;
    if (!read_number(folder, limits[i][0], &limit))
      continue;
    lab_find_number(read_in(folder, "memory.stat"), limits[i][1], &used);
    tighten(room, limit > used ? limit - used : 0, "the cgroup's limit");
  }
}

struct memory_room resources_memory_room(const char *root) {
  struct memory_room room = {UINT64_MAX, "no known limit"};
  uint64_t kibibytes;
  if (lab_find_number(read_in(root, "proc/meminfo"), "MemAvailable:", &kibibytes))
    tighten(&room, kibibytes * 1024, "the machine's free memory");
  struct words folders = cgroup_folders(root, "memory");
  for (size_t i = 0; i < folders.count; i++)
    tighten_by_cgroup(&room, folders.items[i]);
  struct rlimit limit;
  if (getrlimit(RLIMIT_AS, &limit) == 0)
    tighten(&room, limit.rlim_cur, "ulimit -v");
  if (getrlimit(RLIMIT_DATA, &limit) == 0)
    tighten(&room, limit.rlim_cur, "ulimit -d");
  return room;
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

const struct topology *resources_topology(void) {
  static struct topology found;
  if (found.cores)
    return &found;
  hwloc_topology_t whole = load_topology(HWLOC_TOPOLOGY_FLAG_INCLUDE_DISALLOWED);
  int kinds = hwloc_cpukinds_get_nr(whole, 0);
  found = (struct topology){.cpu_model = cpu_model(whole),
                            .sockets = count_objects(whole, HWLOC_OBJ_PACKAGE),
                            .cores = count_cores(whole),
                            .threads = count_objects(whole, HWLOC_OBJ_PU),
                            .numa_nodes = count_objects(whole, HWLOC_OBJ_NUMANODE),
                            .core_kinds = kinds > 0 ? (unsigned)kinds : 1,
                            .memory_bytes = (uint64_t)sysconf(_SC_PHYS_PAGES) *
                                            (uint64_t)sysconf(_SC_PAGESIZE)};
  bool is_this_machine = hwloc_topology_is_thissystem(whole);
  hwloc_topology_destroy(whole);

  // hwloc obeys taskset only with both flags. A synthetic topology has no binding to obey.
  hwloc_topology_t ours =
      load_topology(is_this_machine ? HWLOC_TOPOLOGY_FLAG_RESTRICT_TO_CPUBINDING |
                                          HWLOC_TOPOLOGY_FLAG_IS_THISSYSTEM
                                    : 0);
  found.usable_cores = found.allowed_cores = count_cores(ours);
  hwloc_topology_destroy(ours);
  double quota = is_this_machine ? resources_cpu_quota("") : 0;
  if (quota > 0 && quota < found.usable_cores)
    found.usable_cores = quota < 1 ? 1 : (unsigned)quota;
  return &found;
}
