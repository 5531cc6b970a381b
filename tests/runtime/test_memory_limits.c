/* The limits that a shared server sets: ulimit for real, and those that need root on a machine that
 * is described by files of the test's own. */
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include "../../runtime/base/cgroup.h"
#include "../../runtime/base/kernel_files.h"
#include "../../runtime/base/mapping.h"
#include "../../runtime/chunks/space.h"
#include "../../runtime/chunks/usage.h"
#include "support/process.h"
#include "support/shapes.h"
#include "support/suite.h"

#define GIB (1024 * MIB)
#define WORKERS (PARALLEL ? 8 : 1)

static char machine[] = "/tmp/hiheap-machine-XXXXXX";

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
  (void)status, (void)kind, (void)walk;
  return remove(path);
}

static void remove_machine(void) {
  nftw(machine, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

static void describe(const char *name, const char *content) {
  if (kernel_files_root != machine) {
    CHECK(mkdtemp(machine) && atexit(remove_machine) == 0);
    kernel_files_root = machine;
  }
  char path[256];
  snprintf(path, sizeof path, "%s%s", machine, name);
  for (char *slash = path + sizeof machine; (slash = strchr(slash, '/')); *slash++ = '/') {
    *slash = '\0';
    mkdir(path, S_IRWXU);
  }
  FILE *file = fopen(path, "w");
  CHECK(file && fputs(content, file) >= 0 && fclose(file) == 0);
}

/* The job has the limits, and the process is in one of its steps. */
static void describe_slurm_job(const char *memory, const char *quota) {
  describe("/proc/self/cgroup", "0::/slurm/job_7/step_0\n");
  describe("/proc/self/mountinfo",
           "22 1 8:1 / / rw,relatime shared:1 - ext4 /dev/sda1 rw\n"
           "30 22 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate\n");
  describe("/sys/fs/cgroup/slurm/job_7/step_0/memory.max", "max\n");
  describe("/sys/fs/cgroup/slurm/job_7/step_0/cpu.max", "max 100000\n");
  describe("/sys/fs/cgroup/slurm/job_7/memory.max", memory);
  describe("/sys/fs/cgroup/slurm/job_7/cpu.max", quota);
}

static void version_2_limits_come_from_any_ancestor(void) {
  describe_slurm_job("max\n", "max 100000\n");
  CHECK(cgroup_memory_limit() == NO_CGROUP_LIMIT && cgroup_cpu_quota() == NO_CGROUP_LIMIT);
  describe_slurm_job("8589934592\n", "250000 100000\n");
  CHECK(cgroup_memory_limit() == 8 * GIB && cgroup_cpu_quota() == 3);
  describe("/sys/fs/cgroup/slurm/memory.high", "1073741824\n");
  CHECK_EQUAL(cgroup_memory_limit(), GIB);
}

static void version_1_limits_are_found_in_a_container(void) {
  describe("/proc/self/cgroup", "5:cpuset:/other\n4:cpu,cpuacct:/docker/a b\n"
                                "3:memory:/docker/a b/inner\n0::/\n");
  describe("/proc/self/mountinfo",
           "40 30 0:31 / /cg/cpuset ro - cgroup cgroup rw,cpuset\n"
           "41 30 0:32 /docker/a\\040b /cg/cpu,cpuacct ro master:9 - cgroup cgroup rw,cpu,cpuacct\n"
           "42 30 0:33 /docker/a /cg/stranger ro - cgroup cgroup rw,memory\n"
           "43 30 0:33 /docker/a\\040b /cg/memory ro - cgroup cgroup rw,memory\n");
  describe("/cg/stranger/memory.limit_in_bytes", "4096\n");
  describe("/cg/memory/inner/memory.limit_in_bytes", "9223372036854771712\n");
  describe("/cg/cpu,cpuacct/cpu.cfs_period_us", "50000\n");
  describe("/cg/cpu,cpuacct/cpu.cfs_quota_us", "-1\n");
  CHECK(cgroup_memory_limit() == NO_CGROUP_LIMIT && cgroup_cpu_quota() == NO_CGROUP_LIMIT);
  describe("/cg/memory/memory.limit_in_bytes", "2147483648\n");
  describe("/cg/cpu,cpuacct/cpu.cfs_quota_us", "200000\n");
  CHECK(cgroup_memory_limit() == 2 * GIB && cgroup_cpu_quota() == 4);
  describe("/cg/memory/memory.stat", "cache 0\nhierarchical_memory_limit 1073741824\n");
  CHECK_EQUAL(cgroup_memory_limit(), GIB);
}

static void expect_one_worker(void) {
  CHECK_EQUAL(hh_worker_count(), 1);
}

static void a_cpu_quota_lowers_the_default_workers(void) {
  describe_slurm_job("max\n", "50000 100000\n");
  CHECK_EQUAL(hh_available_cores(), 1);
  run_with((hh_options){0}, expect_one_worker);
}

static void keep_arrays(size_t count, size_t bytes) {
  hh_ref arrays = hh_new_ref_array(HH_MUTABLE, count);
  HH_ROOTS(&arrays);
  for (size_t i = 0; i < count; i++) {
    hh_ref array = hh_new_word_array(HH_MUTABLE, bytes / 8);
    hh_write_word(array, 0, i);
    hh_write_ref(arrays, i, array);
  }
  for (size_t i = 0; i < count; i++)
    CHECK_EQUAL(hh_read_word(hh_read_ref(arrays, i), 0), i);
}

static void keep_2_gib(void) {
  keep_arrays(8, 256 * MIB);
}

static void waste_and_keep(void) {
  for (int round = 0; round < 10; round++) {
    hh_ref tree = new_tree(17);
    HH_ROOTS(&tree);
    memset(hh_data(hh_new_word_array(HH_MUTABLE, 12 * MIB / 8)), 1, 12 * MIB);
    check_tree(tree, 17);
  }
}

static void the_process_stays_within_its_control_group(void) {
  describe_slurm_job("67108864\n", "max 100000\n");
  run_with((hh_options){.workers = 1}, waste_and_keep);
  CHECK_THAT(process_figure("VmHWM") * KIB, <, 64 * MIB);
}

static void fail_after_cleaning(hh_status status, const char *message) {
  fprintf(stderr, "%s\n", message);
  exit((int)status);
}

static void live_data_outgrows_the_control_group(void) {
  describe_slurm_job("1073741824\n", "max 100000\n");
  run_with((hh_options){.workers = 1, .on_failure = fail_after_cleaning}, keep_2_gib);
}

static void describe_strict_overcommit(void) {
  describe("/proc/sys/vm/overcommit_memory", "2\n");
  describe("/proc/meminfo", "MemTotal: 9000000 kB\nCommitLimit:     5242880 kB\n"
                            "Committed_AS:    4194304 kB\n");
}

static void check_little_is_committed(void) {
  check_tree(new_tree(10), 10);
  CHECK_THAT(process_figure("VmData") * KIB, <, GIB / 4);
}

static void strict_overcommit_is_charged_for_little(void) {
  describe_strict_overcommit();
  run_with((hh_options){.workers = WORKERS}, check_little_is_committed);
}

static void live_data_outgrows_what_can_be_committed(void) {
  describe_strict_overcommit();
  run_with((hh_options){.workers = 1, .on_failure = fail_after_cleaning}, keep_2_gib);
}

static void set_ulimit(int resource, size_t bytes) {
  if (setrlimit(resource, &(struct rlimit){bytes, bytes}) != 0)
    skip_because("a lower ulimit is already set");
}

static void keep_330_mib(void) {
  keep_arrays(33, 10 * MIB);
}

static void most_of_ulimit_d_is_left_to_the_heap(void) {
  set_ulimit(RLIMIT_DATA, 512 * MIB);
  run_with((hh_options){.workers = WORKERS}, keep_330_mib);
}

static void most_of_ulimit_v_is_left_to_the_heap(void) {
  set_ulimit(RLIMIT_AS, 600 * MIB);
  run_with((hh_options){.workers = WORKERS}, keep_330_mib);
}

static void live_data_outgrows_ulimit_d(void) {
  set_ulimit(RLIMIT_DATA, GIB);
  run_with((hh_options){.workers = WORKERS}, keep_2_gib);
}

static void keep_2_gib_under_a_new_ulimit(void) {
  set_ulimit(RLIMIT_DATA, process_figure("VmData") * KIB + 100 * MIB);
  keep_2_gib();
}

/* As when other processes use up what a machine with strict overcommit had left. */
static void a_refused_commit_names_its_cause(void) {
  set_ulimit(RLIMIT_DATA, 4 * GIB);
  run_with((hh_options){.workers = 1}, keep_2_gib_under_a_new_ulimit);
}

static void side_tables_count_against_the_limit(void) {
  hh_new_word_array(HH_MUTABLE, 8 * MIB / 8);
  CHECK_THAT(committed_bytes(), >=, used_bytes() + 8 * MIB / PAGE_BYTES * TABLE_BYTES_PER_PAGE);
}

/* Whether the mapping that holds `address` asks for huge pages. */
static bool wants_huge_pages(const void *address) {
  FILE *file = fopen("/proc/self/smaps", "r");
  CHECK(file);
  char line[512];
  for (bool inside = false;
       fgets(line, sizeof line, file) && !(inside && strstr(line, "VmFlags:"));) {
    char *dash = NULL;
    uintptr_t begin = strtoull(line, &dash, 16);
    if (*dash == '-')
      inside = begin <= (uintptr_t)address && (uintptr_t)address < strtoull(dash + 1, NULL, 16);
  }
  fclose(file);
  return strstr(line, " hg");
}

static void check_where_huge_pages_begin(void) {
  size_t huge = huge_page_bytes();
  if (space.bytes / 64 <= huge || !wants_huge_pages(space.start + space.bytes - 1))
    skip_because("this machine is too small, or has no transparent huge pages");
  size_t first = huge > SEGMENT_BYTES ? 16 * huge : 0;
  CHECK((uintptr_t)space.start % huge == 0 && wants_huge_pages(space.start + first));
  CHECK(!first || !wants_huge_pages(space.start + first - 1));
  const uint8_t *boundary = space.marks + huge / 4;
  CHECK((uintptr_t)boundary % huge == 0 && !wants_huge_pages(boundary - 1) &&
        wants_huge_pages(boundary));
  check_tree(new_tree(10), 10);
}

static void huge_pages_of_any_size_wait_until_they_waste_little(void) {
  static const size_t sizes[] = {MIB, 2 * MIB, 32 * MIB};
  for (size_t i = 0; i < COUNT(sizes); i++) {
    char text[32];
    snprintf(text, sizeof text, "%zu\n", sizes[i]);
    describe("/sys/kernel/mm/transparent_hugepage/hpage_pmd_size", text);
    CHECK_EQUAL(huge_page_bytes(), sizes[i]);
    run_with((hh_options){.workers = 1}, check_where_huge_pages_begin);
  }
}

/* All systems share these layers, so one is enough for most. */
#define PRODUCT (HIERARCHICAL && !CHECKING)
#define MEASURABLE (PRODUCT && !INSTRUMENTED)

static const struct test tests[] = {
    IN_PROCESS(version_2_limits_come_from_any_ancestor, PRODUCT),
    IN_PROCESS(version_1_limits_are_found_in_a_container, PRODUCT),
    IN_PROCESS(a_cpu_quota_lowers_the_default_workers, PRODUCT),
    IN_PROCESS(the_process_stays_within_its_control_group, !CHECKING && !INSTRUMENTED),
    ENDS_WITH(live_data_outgrows_the_control_group, MEASURABLE, HH_OUT_OF_MEMORY, "control group"),
    IN_PROCESS(strict_overcommit_is_charged_for_little, MEASURABLE),
    ENDS_WITH(live_data_outgrows_what_can_be_committed, MEASURABLE, HH_OUT_OF_MEMORY,
              "vm.overcommit_memory"),
    IN_PROCESS(most_of_ulimit_d_is_left_to_the_heap, MEASURABLE),
    IN_PROCESS(most_of_ulimit_v_is_left_to_the_heap, MEASURABLE),
    ENDS_WITH(live_data_outgrows_ulimit_d, MEASURABLE, HH_OUT_OF_MEMORY, "ulimit -d"),
    ENDS_WITH(a_refused_commit_names_its_cause, MEASURABLE, HH_OUT_OF_MEMORY, "ulimit -d"),
    IN_RUN(side_tables_count_against_the_limit, !CHECKING, .workers = 1),
    IN_PROCESS(huge_pages_of_any_size_wait_until_they_waste_little, MEASURABLE),
};
SUITE(tests)
