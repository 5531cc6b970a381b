#include "headroom.h"

#include "cgroup.h"
#include "kernel_files.h"
#include "sizes.h"

#include <sys/resource.h>
#include <sys/sysinfo.h>

#define STRICT_OVERCOMMIT 2

/* What the process has of something now, or 0 where /proc is not mounted. */
static size_t process_bytes(const char *key) {
  uint64_t kib = 0;
  read_kernel_number("/proc/self", "status", key, &kib);
  return kib * KIB;
}

static size_t left_under_ulimit(int resource, const char *key) {
  struct rlimit limit;
  bool limited = getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
  return limited ? excess(limit.rlim_cur, process_bytes(key)) : SIZE_MAX;
}

struct headroom address_headroom(void) {
  return (struct headroom){left_under_ulimit(RLIMIT_AS, "VmSize:"),
                           "the address space; raise ulimit -v"};
}

static size_t left_to_commit_on_machine(void) {
  uint64_t mode = 0;
  uint64_t limit_kib = 0;
  uint64_t committed_kib = 0;
  bool strict = read_kernel_number("/proc/sys/vm", "overcommit_memory", "", &mode) &&
                mode == STRICT_OVERCOMMIT &&
                read_kernel_number("/proc", "meminfo", "CommitLimit:", &limit_kib) &&
                read_kernel_number("/proc", "meminfo", "Committed_AS:", &committed_kib);
  return strict ? excess(limit_kib, committed_kib) * KIB : SIZE_MAX;
}

struct headroom commit_headroom(void) {
  return tighter(
      (struct headroom){left_under_ulimit(RLIMIT_DATA, "VmData:"),
                        "the data segment; raise ulimit -d"},
      (struct headroom){left_to_commit_on_machine(),
                        "what the machine has left to commit, as vm.overcommit_memory is 2"});
}

size_t machine_bytes(void) {
  struct sysinfo machine;
  return sysinfo(&machine) == 0 ? (machine.totalram + machine.totalswap) * machine.mem_unit : GIB;
}

struct headroom resident_headroom(void) {
  struct headroom machine = {machine_bytes(), "the machine's memory"};
  uint64_t limit = cgroup_memory_limit();
  if (limit == NO_CGROUP_LIMIT)
    return machine;
  return tighter(machine,
                 (struct headroom){excess(limit, process_bytes("RssAnon:")),
                                   "the control group's memory limit; ask Slurm or the container "
                                   "for more"});
}
