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
// The usable cores among the processors of a list such as "0-17,36"; all of them for NULL.
unsigned resources_cores_among(const char *list);

struct memory_room {
  uint64_t bytes;
  const char *bound; // what sets the figure, for messages
};

// `root` goes before /proc and /sys: "" for the running system. Both cgroup versions are read.
struct memory_room resources_memory_room(const char *root);
// The same bounds, without taking off what is in use, so the answer does not change with the load.
struct memory_room resources_memory_limit(const char *root);
// Raises `ulimit -n` as far as a user may, and returns it. Each counter of each worker is a file.
uint64_t resources_raise_file_limit(void);
// The cgroup's CPU quota in cores, or 0 for none.
double resources_cpu_quota(const char *root);
// Whether this is a virtual machine whose balloon reports free pages to the host.
bool resources_host_takes_free_pages(const char *root);
// How many processes the kernel has killed for want of memory.
uint64_t resources_oom_kills(void);

#endif
