/* The limits of the process's control group, version 1 or 2: what Slurm or a container grants it.
 * Each is the least of those on the group and on its ancestors. */
#ifndef CGROUP_H
#define CGROUP_H

#include <stdint.h>

#define NO_CGROUP_LIMIT UINT64_MAX

/* In bytes. */
uint64_t cgroup_memory_limit(void);
/* In processors, rounded up. */
uint64_t cgroup_cpu_quota(void);

#endif
