// The processors and memory that this process may use.
#ifndef HHLAB_RESOURCES_H
#define HHLAB_RESOURCES_H

#include <stdbool.h>
#include <stdint.h>

struct topology {
  const char *cpu_model;
  unsigned sockets, cores, threads, numa_nodes, core_kinds;
  unsigned allowed_cores; // within our affinity mask and cpuset
  unsigned usable_cores;  // and within our CPU quota
  uint64_t memory_bytes;
};
const struct topology *resources_topology(void);

struct memory_room {
  uint64_t bytes;
  const char *bound; // what sets the figure, for messages
};

// `root` goes before /proc and /sys: "" for the running system. Both cgroup versions are read.
struct memory_room resources_memory_room(const char *root);
// The cgroup's CPU quota in cores, or 0 for none.
double resources_cpu_quota(const char *root);
// Whether this is a virtual machine whose balloon reports free pages to the host.
bool resources_host_takes_free_pages(const char *root);
// How many processes the kernel has killed for want of memory.
uint64_t resources_oom_kills(void);

#endif
