/* Which processors the workers get, on this machine and on made-up ones. */
#include <hwloc.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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

static void work_on_every_core(void) {
  uint32_t cores = hh_available_cores();
  CHECK_EQUAL(hh_worker_count(), cores);
  hh_ref trees = hh_new_ref_array(HH_MUTABLE, cores);
  HH_ROOTS(&trees);
  run_team(cores, publish_tree, &trees);
  hh_collect();
  for (size_t i = 0; i < cores; i++)
    check_tree(hh_read_ref(trees, i), 8);
}

static void a_run_spans_72_cores_on_eight_nodes(void) {
  setenv("HWLOC_SYNTHETIC", "pack:2 numa:4 core:9 pu:2", 1);
  CHECK_EQUAL(hh_available_cores(), 72);
  run_with((hh_options){.pinning = HH_PIN_YES}, work_on_every_core);
}

static void a_run_spans_256_cores_on_eight_nodes(void) {
  setenv("HWLOC_SYNTHETIC", "pack:2 numa:4 l3:4 core:8 pu:1", 1);
  CHECK_EQUAL(hh_available_cores(), 256);
  run_with((hh_options){.disabled_policies = HH_HUGE_PAGES}, work_on_every_core);
}

/* Each package has a second node that is only memory. */
static void nodes_and_caches_are_numbered_without_gaps(void) {
  setenv("HWLOC_SYNTHETIC", "pack:2 [numa] [numa] l3:2 l2:2 core:1 pu:1", 1);
  struct placement placement;
  CHECK(load_placement(&placement));
  CHECK(placement.place_count == 8 && placement.numa_nodes == 2);
  for (uint32_t i = 0; i < 8; i++)
    CHECK(placement.places[i].numa_node == i / 4 && placement.places[i].cache_group == i / 2);
  free_placement(&placement);
}

static void expect_three_workers(void) {
  CHECK_EQUAL(hh_worker_count(), 3);
}

static void a_choice_of_processors_sets_the_default_workers(void) {
  setenv("HWLOC_SYNTHETIC", PAPERS_MACHINE, 1);
  CHECK_EQUAL(hh_cores_among(NULL), 72);
  CHECK_EQUAL(hh_cores_among("36-71"), 18);
  CHECK_EQUAL(hh_cores_among("010,11"), 1);
  run_with((hh_options){.cpus = "0,1,40-43"}, expect_three_workers);
  setenv("HH_CPUS", "143,0,70", 1);
  run_with((hh_options){0}, expect_three_workers);
  CHECK_EQUAL(hh_cores_among("140-150"), 0);
  CHECK(strstr(hh_error(), "may use 0-143, and not 144"));
}

static void cpu_numbers_may_have_gaps(void) {
  setenv("HWLOC_SYNTHETIC", "pack:1 core:3 pu:2(indexes=2,130,7,135,64,1000)", 1);
  check_order(3, (uint32_t[]){2, 7, 64, 130, 135, 1000}, 6);
}

static void a_topology_may_have_no_cores(void) {
  setenv("HWLOC_SYNTHETIC", "pack:1 pu:3", 1);
  check_order(3, (uint32_t[]){0, 1, 2}, 3);
}

#if HWLOC_API_VERSION >= 0x00020400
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
#else
static void fast_cores_come_first_and_their_siblings_last(void) {
  skip_because("hwloc knows kinds of core only from version 2.4");
}
#endif

static cpu_set_t affinities[HH_MAX_WORKERS];

static void note_affinity(uint32_t worker, void *env) {
  (void)env;
  CHECK(sched_getaffinity(0, sizeof *affinities, &affinities[worker]) == 0);
}

static void note_affinities(void) {
  hh_on_each_worker(note_affinity, NULL);
}

static void note_affinities_of_all_cores(void) {
  CHECK_EQUAL(hh_available_cores(), hh_worker_count());
  note_affinities();
}

static void each_worker_is_pinned_to_its_own_processor(void) {
  cpu_set_t before, after, used;
  CHECK(sched_getaffinity(0, sizeof before, &before) == 0);
  setenv("HH_PIN", "yes", 1);
  run_with((hh_options){0}, note_affinities_of_all_cores);
  CPU_ZERO(&used);
  for (uint32_t worker = 0; worker < hh_available_cores(); worker++) {
    CHECK_EQUAL(CPU_COUNT(&affinities[worker]), 1);
    CPU_OR(&used, &used, &affinities[worker]);
  }
  CPU_AND(&used, &used, &before);
  CHECK_EQUAL(CPU_COUNT(&used), hh_available_cores());
  CHECK(sched_getaffinity(0, sizeof after, &after) == 0 && CPU_EQUAL(&before, &after));
}

static void check_workers_run_on(const cpu_set_t *cpus, hh_options options) {
  run_with(options, note_affinities);
  for (uint32_t worker = 0; worker < options.workers; worker++)
    CHECK(CPU_EQUAL(&affinities[worker], cpus));
}

static void workers_are_not_pinned_unless_asked(void) {
  cpu_set_t allowed;
  CHECK(sched_getaffinity(0, sizeof allowed, &allowed) == 0);
  unsetenv("HH_PIN");
  check_workers_run_on(&allowed, (hh_options){.workers = 1});
  setenv("HH_PIN", "yes", 1);
  check_workers_run_on(&allowed, (hh_options){.workers = 1, .pinning = HH_PIN_NO});
}

/* Returns the number of the last processor that the process may use, alone in `set`. */
static int last_processor(cpu_set_t *set) {
  CHECK(sched_getaffinity(0, sizeof *set, set) == 0);
  int cpu = 0;
  for (; CPU_COUNT(set) > 1 || !CPU_ISSET(cpu, set); cpu++)
    CPU_CLR(cpu, set);
  return cpu;
}

static void workers_stay_on_the_chosen_processors(void) {
  cpu_set_t chosen;
  char list[16];
  snprintf(list, sizeof list, "%d", last_processor(&chosen));
  for (uint32_t workers = 1; workers <= 3; workers++)
    for (hh_pinning pinning = HH_PIN_DEFAULT; pinning <= HH_PIN_NO; pinning++)
      check_workers_run_on(&chosen,
                           (hh_options){.workers = workers, .cpus = list, .pinning = pinning});
}

/* As `taskset` does, with the last processor: a runtime that ignores it takes the first. */
static void workers_stay_within_the_affinity_mask(void) {
  cpu_set_t allowed;
  last_processor(&allowed);
  CHECK(sched_setaffinity(0, sizeof allowed, &allowed) == 0);
  CHECK_EQUAL(hh_available_cores(), 1);
  for (uint32_t workers = 1; workers <= 3; workers++)
    check_workers_run_on(&allowed, (hh_options){.workers = workers, .pinning = HH_PIN_YES});
}

/* All systems share the scheduler, so one is enough for most. */
#define PRODUCT (HIERARCHICAL && !CHECKING)

static const struct test tests[] = {
    IN_PROCESS(four_sockets_fill_cores_before_siblings, PRODUCT),
    IN_PROCESS(a_run_spans_72_cores_on_eight_nodes, PARALLEL && !CHECKING),
    IN_PROCESS(a_run_spans_256_cores_on_eight_nodes, PRODUCT && !INSTRUMENTED),
    IN_PROCESS(nodes_and_caches_are_numbered_without_gaps, PRODUCT),
    IN_PROCESS(a_choice_of_processors_sets_the_default_workers, PRODUCT),
    IN_PROCESS(workers_are_not_pinned_unless_asked, PRODUCT),
    IN_PROCESS(workers_stay_on_the_chosen_processors, PRODUCT),
    IN_PROCESS(cpu_numbers_may_have_gaps, PRODUCT),
    IN_PROCESS(a_topology_may_have_no_cores, PRODUCT),
    IN_PROCESS(fast_cores_come_first_and_their_siblings_last, PRODUCT),
    IN_PROCESS(each_worker_is_pinned_to_its_own_processor, PRODUCT),
    IN_PROCESS(workers_stay_within_the_affinity_mask, PRODUCT),
};
SUITE(tests)
