#include "placement.h"

#include <hwloc.h>
#include <stdlib.h>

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

static int efficiency_of(hwloc_topology_t topology, hwloc_obj_t processor) {
  int efficiency = 0;
  int kind = hwloc_cpukinds_get_by_cpuset(topology, processor->cpuset, 0);
  if (kind >= 0)
    hwloc_cpukinds_get_info(topology, (unsigned)kind, NULL, &efficiency, NULL, NULL, 0);
  return efficiency;
}

static uint32_t numa_node_of(hwloc_topology_t topology, hwloc_obj_t processor) {
  hwloc_obj_t node = hwloc_get_next_obj_covering_cpuset_by_type(topology, processor->cpuset,
                                                                HWLOC_OBJ_NUMANODE, NULL);
  return node ? node->logical_index : 0;
}

/* hwloc obeys cgroups by itself, but not taskset. A made-up topology has no binding to obey. */
static void restrict_to_binding(hwloc_topology_t topology) {
  hwloc_bitmap_t allowed = hwloc_bitmap_alloc();
  if (allowed && hwloc_topology_is_thissystem(topology) &&
      hwloc_get_cpubind(topology, allowed, HWLOC_CPUBIND_THREAD) == 0)
    hwloc_topology_restrict(topology, allowed, HWLOC_RESTRICT_FLAG_REMOVE_CPULESS);
  hwloc_bitmap_free(allowed);
}

static void list_candidates(struct placement *placement, struct candidate *candidates) {
  hwloc_topology_t topology = placement->topology;
  hwloc_obj_t previous_core = NULL;
  for (uint32_t i = 0; i < placement->place_count; i++) {
    hwloc_obj_t processor = hwloc_get_obj_by_type(topology, HWLOC_OBJ_PU, i);
    hwloc_obj_t core = hwloc_get_ancestor_obj_by_type(topology, HWLOC_OBJ_CORE, processor);
    bool is_sibling = core && core == previous_core;
    candidates[i] = (struct candidate){
        .place = {processor->os_index, numa_node_of(topology, processor)},
        .sibling_rank = is_sibling ? candidates[i - 1].sibling_rank + 1 : 0,
        .efficiency = efficiency_of(topology, processor),
        .order = i,
    };
    previous_core = core;
    placement->core_count += !is_sibling;
    if (candidates[i].place.numa_node >= placement->numa_nodes)
      placement->numa_nodes = candidates[i].place.numa_node + 1;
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

bool load_placement(struct placement *placement) {
  *placement = (struct placement){0};
  if (hwloc_topology_init(&placement->topology) != 0)
    return false;
  bool loaded = hwloc_topology_load(placement->topology) == 0;
  if (loaded)
    restrict_to_binding(placement->topology);
  if (!loaded || !order_places(placement)) {
    free_placement(placement);
    return false;
  }
  hwloc_obj_t cache = hwloc_get_obj_by_type(placement->topology, HWLOC_OBJ_L2CACHE, 0);
  placement->cache_bytes = cache ? cache->attr->cache.size : 0;
  return true;
}

void free_placement(struct placement *placement) {
  free(placement->places);
  hwloc_topology_destroy(placement->topology);
  *placement = (struct placement){0};
}

void pin_to_place(const struct placement *placement, uint32_t place) {
  hwloc_obj_t processor =
      hwloc_get_pu_obj_by_os_index(placement->topology, placement->places[place].cpu);
  hwloc_set_cpubind(placement->topology, processor->cpuset, HWLOC_CPUBIND_THREAD);
}
