/* Which processors the workers get, on this machine and on made-up ones. */
#include <hwloc.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>

#include "../../runtime/scheduler/placement.h"
#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

#define PAPERS_MACHINE "pack:4 numa:1 l2:18(size=262144) core:1 pu:2"

static void check_order(uint32_t cores, const uint32_t *cpus, size_t count) {
  struct placement placement;
  CHECK(load_placement(&placement));
  CHECK_EQUAL(placement.core_count, cores);
  CHECK_EQUAL(placement.place_count, count);
  for (size_t i = 0; i < count; i++)
    CHECK_EQUAL(placement.places[i].cpu, cpus[i]);
  free_placement(&placement);
  CHECK_EQUAL(hh_available_cores(), cores);
}

static void four_sockets_fill_cores_before_siblings(void) {
  setenv("HWLOC_SYNTHETIC", PAPERS_MACHINE, 1);
  struct placement placement;
  CHECK(load_placement(&placement));
  CHECK(placement.core_count == 72 && placement.place_count == 144 && placement.numa_nodes == 4);
  CHECK_EQUAL(placement.cache_bytes, 256 * KIB);
  for (uint32_t i = 0; i < 144; i++) {
    CHECK_EQUAL(placement.places[i].cpu, i % 72 * 2 + i / 72);
    CHECK_EQUAL(placement.places[i].numa_node, i % 72 / 18);
  }
  free_placement(&placement);
}

static void publish_tree(uint32_t member, void *env) {
  hh_ref tree = new_tree(8);
  hh_write_ref(*(hh_ref *)env, member, tree);
  make_garbage(256 * KIB);
}

static void work_on_72_cores(void) {
  CHECK_EQUAL(hh_worker_count(), 72);
  hh_ref trees = hh_new_ref_array(HH_MUTABLE, 72);
  HH_ROOTS(&trees);
  run_team(72, publish_tree, &trees);
  hh_collect();
  for (size_t i = 0; i < 72; i++)
    check_tree(hh_read_ref(trees, i), 8);
}

static void a_run_spans_four_sockets(void) {
  setenv("HWLOC_SYNTHETIC", PAPERS_MACHINE, 1);
  run_with((hh_options){0}, work_on_72_cores);
}

static void cpu_numbers_may_have_gaps(void) {
  setenv("HWLOC_SYNTHETIC", "pack:1 core:3 pu:2(indexes=2,130,7,135,64,1000)", 1);
  check_order(3, (uint32_t[]){2, 7, 64, 130, 135, 1000}, 6);
}

static void a_topology_may_have_no_cores(void) {
  setenv("HWLOC_SYNTHETIC", "pack:1 pu:3", 1);
  check_order(3, (uint32_t[]){0, 1, 2}, 3);
}

static void rank_cpus(hwloc_topology_t topology, const char *cpus, int efficiency) {
  hwloc_bitmap_t set = hwloc_bitmap_alloc();
  CHECK(hwloc_bitmap_list_sscanf(set, cpus) == 0);
  CHECK(hwloc_cpukinds_register(topology, set, efficiency, 0, NULL, 0) == 0);
  hwloc_bitmap_free(set);
}

/* Two slow cores of one thread, and after them two fast cores of two. */
static void write_hybrid_machine(const char *path) {
  hwloc_topology_t topology;
  hwloc_bitmap_t present = hwloc_bitmap_alloc();
  CHECK(hwloc_bitmap_list_sscanf(present, "0,2,4-7") == 0);
  CHECK(hwloc_topology_init(&topology) == 0);
  CHECK(hwloc_topology_set_synthetic(topology, "pack:1 core:4 pu:2") == 0);
  CHECK(hwloc_topology_load(topology) == 0 && hwloc_topology_restrict(topology, present, 0) == 0);
  rank_cpus(topology, "0,2", 0);
  rank_cpus(topology, "4-7", 1);
  CHECK(hwloc_topology_export_xml(topology, path, 0) == 0);
  hwloc_topology_destroy(topology);
  hwloc_bitmap_free(present);
}

static void fast_cores_come_first_and_their_siblings_last(void) {
  FILE *file = tmpfile();
  CHECK(file);
  char path[64];
  snprintf(path, sizeof path, "/proc/self/fd/%d", fileno(file));
  write_hybrid_machine(path);
  setenv("HWLOC_XMLFILE", path, 1);
  check_order(4, (uint32_t[]){4, 6, 0, 2, 5, 7}, 6);
  fclose(file);
}

static cpu_set_t affinities[HH_MAX_WORKERS];

static void note_affinity(uint32_t worker, void *env) {
  (void)env;
  CHECK(sched_getaffinity(0, sizeof *affinities, &affinities[worker]) == 0);
}

static void note_affinities(void) {
  hh_on_each_worker(note_affinity, NULL);
}

static void each_worker_is_pinned_to_its_own_processor(void) {
  cpu_set_t before, after, used;
  CHECK(sched_getaffinity(0, sizeof before, &before) == 0);
  run_with((hh_options){0}, note_affinities);
  CPU_ZERO(&used);
  for (uint32_t worker = 0; worker < hh_available_cores(); worker++) {
    CHECK_EQUAL(CPU_COUNT(&affinities[worker]), 1);
    CPU_OR(&used, &used, &affinities[worker]);
  }
  CPU_AND(&used, &used, &before);
  CHECK_EQUAL(CPU_COUNT(&used), hh_available_cores());
  CHECK(sched_getaffinity(0, sizeof after, &after) == 0 && CPU_EQUAL(&before, &after));
}

/* As `taskset` does, with the last processor: a runtime that ignores it takes the first. */
static void workers_stay_within_the_affinity_mask(void) {
  cpu_set_t allowed;
  CHECK(sched_getaffinity(0, sizeof allowed, &allowed) == 0);
  for (int cpu = 0; CPU_COUNT(&allowed) > 1; cpu++)
    CPU_CLR(cpu, &allowed);
  CHECK(sched_setaffinity(0, sizeof allowed, &allowed) == 0);
  CHECK_EQUAL(hh_available_cores(), 1);
  for (uint32_t workers = 1; workers <= 3; workers++) {
    run_with((hh_options){.workers = workers}, note_affinities);
    for (uint32_t worker = 0; worker < workers; worker++)
      CHECK(CPU_EQUAL(&affinities[worker], &allowed));
  }
}

/* All systems share the scheduler, so one is enough for most. */
#define PRODUCT (HIERARCHICAL && !CHECKING)

static const struct test tests[] = {
    IN_PROCESS(four_sockets_fill_cores_before_siblings, PRODUCT),
    IN_PROCESS(a_run_spans_four_sockets, PARALLEL && !CHECKING),
    IN_PROCESS(cpu_numbers_may_have_gaps, PRODUCT),
    IN_PROCESS(a_topology_may_have_no_cores, PRODUCT),
    IN_PROCESS(fast_cores_come_first_and_their_siblings_last, PRODUCT),
    IN_PROCESS(each_worker_is_pinned_to_its_own_processor, PRODUCT),
    IN_PROCESS(workers_stay_within_the_affinity_mask, PRODUCT),
};
SUITE(tests)
