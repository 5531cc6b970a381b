#include "placement.h"

#include "../base/cgroup.h"
#include "worker.h"

#include <ctype.h>
#include <hwloc.h>
#include <stdlib.h>

/* Above any kernel's, and low enough that a mistyped range makes no vast bitmap. */
#define MOST_CPU_NUMBER 65535

/* Set on a worker whose NUMA node can change as the kernel moves it. */
static __thread const struct placement *roaming_in;

struct candidate {
  struct place place;
  uint32_t sibling_rank; /* among the usable processors of its core */
  int efficiency;        /* hwloc's ranking: higher is faster */
  uint32_t order;
};

static int compare_candidates(const void *left, const void *right) {
  const struct candidate *a = left;
  const struct candidate *b = right;
  if (a->sibling_rank != b->sibling_rank)
    return a->sibling_rank < b->sibling_rank ? -1 : 1;
  if (a->efficiency != b->efficiency)
    return a->efficiency > b->efficiency ? -1 : 1;
  return a->order < b->order ? -1 : 1;
}

/* Before version 2.4, hwloc does not know kinds of core. */
static int efficiency_of(hwloc_topology_t topology, hwloc_obj_t processor) {
  int efficiency = 0;
#if HWLOC_API_VERSION >= 0x00020400
  int kind = hwloc_cpukinds_get_by_cpuset(topology, processor->cpuset, 0);
  if (kind >= 0)
    hwloc_cpukinds_get_info(topology, (unsigned)kind, NULL, &efficiency, NULL, NULL, 0);
#else
  (void)topology;
  (void)processor;
#endif
  return efficiency;
}

/* Nodes that are only memory, such as HBM or CXL, are passed over: no processor comes first in
 * them. hwloc lists the processors node by node. */
static hwloc_obj_t numa_node_of(hwloc_topology_t topology, hwloc_obj_t processor) {
  return hwloc_get_next_obj_covering_cpuset_by_type(topology, processor->cpuset, HWLOC_OBJ_NUMANODE,
                                                    NULL);
}

static uint32_t cache_group_of(hwloc_obj_t processor, uint32_t numa_node) {
  uint32_t group = numa_node;
  for (hwloc_obj_t above = processor->parent; above; above = above->parent)
    if (hwloc_obj_type_is_dcache(above->type))
      group = above->logical_index;
  return group;
}

static void list_candidates(struct placement *placement, struct candidate *candidates) {
  hwloc_topology_t topology = placement->topology;
  hwloc_obj_t previous_core = NULL;
  hwloc_obj_t previous_node = NULL;
  for (uint32_t i = 0; i < placement->place_count; i++) {
    hwloc_obj_t processor = hwloc_get_obj_by_type(topology, HWLOC_OBJ_PU, i);
    hwloc_obj_t core = hwloc_get_ancestor_obj_by_type(topology, HWLOC_OBJ_CORE, processor);
    hwloc_obj_t node = numa_node_of(topology, processor);
    bool is_sibling = core && core == previous_core;
    placement->core_count += !is_sibling;
    placement->numa_nodes += i == 0 || node != previous_node;
    uint32_t node_index = placement->numa_nodes - 1;
    candidates[i] = (struct candidate){
        .place = {processor->os_index, node_index, cache_group_of(processor, node_index)},
        .sibling_rank = is_sibling ? candidates[i - 1].sibling_rank + 1 : 0,
        .efficiency = efficiency_of(topology, processor),
        .order = i,
    };
    previous_core = core;
    previous_node = node;
  }
}

static bool order_places(struct placement *placement) {
  int count = hwloc_get_nbobjs_by_type(placement->topology, HWLOC_OBJ_PU);
  if (count <= 0)
    return false;
  placement->place_count = (uint32_t)count;
  placement->places = calloc(placement->place_count, sizeof *placement->places);
  struct candidate *candidates = calloc(placement->place_count, sizeof *candidates);
  bool allocated = placement->places && candidates;
  if (allocated) {
    list_candidates(placement, candidates);
    qsort(candidates, placement->place_count, sizeof *candidates, compare_candidates);
    for (uint32_t i = 0; i < placement->place_count; i++)
      placement->places[i] = candidates[i].place;
  }
  free(candidates);
  return allocated;
}

/* Reads a processor's number, and returns what follows it, or NULL. */
static const char *read_cpu(const char *text, unsigned long *cpu) {
  char *rest = NULL;
  *cpu = strtoul(text, &rest, 10);
  return isdigit((unsigned char)*text) && *cpu <= MOST_CPU_NUMBER ? rest : NULL;
}

/* hwloc's own reader takes "010" for octal and "3-" for every processor from 3 on. */
static bool parse_cpus(const char *text, hwloc_bitmap_t cpus) {
  for (;; text++) {
    unsigned long first = 0;
    text = read_cpu(text, &first);
    unsigned long last = first;
    if (text && *text == '-')
      text = read_cpu(text + 1, &last);
    if (!text || last < first || hwloc_bitmap_set_range(cpus, (unsigned)first, (int)last) != 0)
      return false;
    if (*text != ',')
      return !*text;
  }
}

static bool restrict_to_choice(hwloc_topology_t topology, const char *list, hwloc_bitmap_t chosen) {
  hwloc_bitmap_zero(chosen);
  if (!parse_cpus(list, chosen)) {
    runtime_refuse(HH_BAD_OPTION,
                   "processors \"%.100s\" (HH_CPUS or --cpus): expected a list such as 0-17,36",
                   list);
    return false;
  }
  hwloc_const_cpuset_t usable = hwloc_topology_get_topology_cpuset(topology);
  if (!hwloc_bitmap_isincluded(chosen, usable)) {
    char usable_list[100];
    hwloc_bitmap_list_snprintf(usable_list, sizeof usable_list, usable);
    hwloc_bitmap_andnot(chosen, chosen, usable);
    runtime_refuse(HH_BAD_OPTION,
                   "processors \"%.100s\" (HH_CPUS or --cpus): this process may use %s, and not %d",
                   list, usable_list, hwloc_bitmap_first(chosen));
    return false;
  }
  hwloc_topology_restrict(topology, chosen, HWLOC_RESTRICT_FLAG_REMOVE_CPULESS);
  return true;
}

/* hwloc obeys a cgroup's cpuset by itself, but not taskset. A made-up topology has no binding. */
static bool restrict_to_usable(hwloc_topology_t topology, const char *list) {
  hwloc_bitmap_t cpus = hwloc_bitmap_alloc();
  /* A worker may be pinned, but the thread that started the run still has the whole mask. */
  int whose = this_worker ? HWLOC_CPUBIND_PROCESS : HWLOC_CPUBIND_THREAD;
  if (cpus && hwloc_topology_is_thissystem(topology) &&
      hwloc_get_cpubind(topology, cpus, whose) == 0)
    hwloc_topology_restrict(topology, cpus, HWLOC_RESTRICT_FLAG_REMOVE_CPULESS);
  bool restricted = cpus && (!list || restrict_to_choice(topology, list, cpus));
  hwloc_bitmap_free(cpus);
  return restricted;
}

static bool load_among(struct placement *placement, const char *cpus) {
  *placement = (struct placement){0};
  if (hwloc_topology_init(&placement->topology) != 0) {
    runtime_refuse(HH_LIMIT_REACHED, "hwloc cannot start");
    return false;
  }
  bool loaded = hwloc_topology_load(placement->topology) == 0;
  bool refused = loaded && !restrict_to_usable(placement->topology, cpus);
  if (!loaded || refused || !order_places(placement)) {
    if (!refused)
      runtime_refuse(HH_LIMIT_REACHED, "hwloc cannot read this machine's topology");
    free_placement(placement);
    return false;
  }
  hwloc_obj_t cache = hwloc_get_obj_by_type(placement->topology, HWLOC_OBJ_L2CACHE, 0);
  placement->cache_bytes = cache ? cache->attr->cache.size : 0;
  uint64_t quota =
      hwloc_topology_is_thissystem(placement->topology) ? cgroup_cpu_quota() : NO_CGROUP_LIMIT;
  if (quota < placement->core_count)
    placement->core_count = (uint32_t)quota;
  return true;
}

bool load_placement(struct placement *placement) {
  return load_among(placement, hhrt.options.cpus);
}

void free_placement(struct placement *placement) {
  free(placement->places);
  hwloc_topology_destroy(placement->topology);
  *placement = (struct placement){0};
}

uint32_t hh_cores_among(const char *cpus) {
  struct placement placement;
  if (!load_among(&placement, cpus))
    return 0;
  uint32_t cores = placement.core_count;
  free_placement(&placement);
  return cores;
}

void place_worker(const struct placement *placement, uint32_t index) {
  hwloc_topology_t topology = placement->topology;
  /* With more workers than processors, the kernel balances them better than a fixed choice. */
  if (hhrt.options.pinning == HH_PIN_YES && hhrt.worker_count <= placement->place_count) {
    hwloc_obj_t processor = hwloc_get_pu_obj_by_os_index(topology, placement->places[index].cpu);
    if (hwloc_set_cpubind(topology, processor->cpuset, HWLOC_CPUBIND_THREAD) == 0)
      return;
  }
  if (hhrt.options.cpus)
    hwloc_set_cpubind(topology, hwloc_topology_get_topology_cpuset(topology), HWLOC_CPUBIND_THREAD);
  if (placement->numa_nodes > 1 && hwloc_topology_is_thissystem(topology) && !SIMULATED)
    roaming_in = placement;
}

uint32_t current_numa_node(void) {
  int cpu = roaming_in ? sched_getcpu() : -1;
  for (uint32_t i = 0; cpu >= 0 && i < roaming_in->place_count; i++)
    if (roaming_in->places[i].cpu == (uint32_t)cpu)
      return roaming_in->places[i].numa_node;
  return this_worker->numa_node;
}
