// The memory and cores that cgroups leave, read from a made-up /proc and /sys; the time left.
#include "hhlab/paths.h"
#include "hhlab/processor.h"
#include "hhlab/progress.h"
#include "support/resources.h"

#include <ftw.h>
#include <libgen.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include <cmocka.h>

static char *root;

static void put(const char *name, const char *text) {
  assert_true(paths_make_folder(dirname(lab_format("%s/%s", root, name))));
  FILE *file = fopen(lab_format("%s/%s", root, name), "w");
  assert_non_null(file);
  fputs(text, file);
  fclose(file);
}

static int make_root(void **state) {
  (void)state;
  root = mkdtemp(lab_format("%s/hhlab-XXXXXX", P_tmpdir));
  put("proc/meminfo", "MemTotal: 9000 kB\nMemAvailable:    8000 kB\n");
  return 0;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
  (void)status, (void)kind, (void)walk;
  return remove(path);
}

static int remove_root(void **state) {
  (void)state;
  return nftw(root, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

static void without_limits_free_memory_counts(void **state) {
  (void)state;
  put("proc/self/cgroup", "0::/job\n");
  put("sys/fs/cgroup/job/memory.max", "max\n");
  put("sys/fs/cgroup/job/cpu.max", "max 100000\n");
  assert_int_equal(resources_memory_room(root).bytes, 8000 * 1024);
  assert_true(resources_cpu_quota(root) == 0);
}

static void an_ancestor_limits_in_version_2(void **state) {
  (void)state;
  put("proc/self/cgroup", "0::/job/step\n");
  put("sys/fs/cgroup/job/step/memory.max", "900000\n");
  put("sys/fs/cgroup/job/step/cpu.max", "400000 100000\n");
  put("sys/fs/cgroup/job/memory.max", "500000\n");
  put("sys/fs/cgroup/job/memory.stat", "anon_thp 7\nanon 100000\nfile 300000\n");
  put("sys/fs/cgroup/job/cpu.max", "250000 100000\n");
  assert_int_equal(resources_memory_room(root).bytes, 400000);
  assert_string_equal(resources_memory_room(root).bound, "the cgroup's limit");
  assert_int_equal(resources_memory_limit(root).bytes, 500000);
  assert_true(resources_cpu_quota(root) == 2.5);
}

// A container may be told the host's path while its own cgroup is mounted at the top.
static void a_container_is_limited_in_version_1(void **state) {
  (void)state;
  put("proc/self/cgroup", "5:cpuset:/x\n4:memory:/docker/1\n3:cpu,cpuacct:/docker/1\n");
  put("sys/fs/cgroup/memory/memory.limit_in_bytes", "300000\n");
  put("sys/fs/cgroup/memory/memory.stat", "rss 1\ntotal_rss 50000\n");
  put("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "150000\n");
  put("sys/fs/cgroup/cpu/cpu.cfs_period_us", "50000\n");
  assert_int_equal(resources_memory_room(root).bytes, 250000);
  assert_true(resources_cpu_quota(root) == 3);
}

static void a_balloon_may_report_free_pages(void **state) {
  (void)state;
  const char *features = "sys/bus/virtio/drivers/virtio_balloon/virtio3/features";
  assert_false(resources_host_takes_free_pages(root));
  put(features, "11111011\n");
  assert_false(resources_host_takes_free_pages(root));
  put(features, "00000100\n");
  assert_true(resources_host_takes_free_pages(root));
}

static void count_run(struct progress *progress, size_t run, double seconds) {
  json_t *record = json_pack("{ss sf}", "status", "ok", "wall_s", seconds);
  progress_count(progress, &progress->plan->runs[run], record);
  json_decref(record);
}

static void time_left_uses_the_closest_evidence(void **state) {
  (void)state;
  struct bench_case cases[2] = {0};
  struct cell cells[] = {{.origin = &cases[0], .expected_seconds = 10},
                         {.origin = &cases[1], .expected_seconds = 20},
                         {.origin = &cases[1], .expected_seconds = 40}};
  struct planned_run runs[6] = {0};
  for (size_t i = 0; i < LAB_COUNT(runs); i++)
    runs[i].cell = &cells[i % 3];
  struct plan plan = {.cells = cells, .cell_count = 3, .runs = runs, .run_count = 6};
  struct progress progress = progress_start(&plan);
  assert_true(progress_seconds_left(&progress) == 2 * (10 + 20 + 40));
  count_run(&progress, 0, 30); // with the ten exact seconds, predictions are short by half
  assert_true(progress_seconds_left(&progress) == 30 + 2 * 2 * (20 + 40));
  count_run(&progress, 1, 5); // in this case they are four times too long
  assert_true(progress_seconds_left(&progress) == 30 + 5 + 2 * 10);
  count_run(&progress, 2, 100);
  assert_true(progress_seconds_left(&progress) == 30 + 5 + 100);
}

static void only_instruction_sets_tell_processors_apart(void **state) {
  (void)state;
  const char *login = "fpu sse4_2 avx2 avx512f avx512_vnni hypervisor md_clear";
  const char *node = "fpu sse4_2 avx2 sse4a";
  assert_string_equal(lab_join(processor_extra_instructions(login, node), " "),
                      "avx512f avx512_vnni");
  assert_string_equal(lab_join(processor_extra_instructions(node, login), " "), "sse4a");
  assert_string_equal(lab_join(processor_extra_instructions("fp asimd sve2", "fp asimd"), " "),
                      "sve2");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test_setup_teardown(without_limits_free_memory_counts, make_root, remove_root),
      cmocka_unit_test_setup_teardown(an_ancestor_limits_in_version_2, make_root, remove_root),
      cmocka_unit_test_setup_teardown(a_container_is_limited_in_version_1, make_root, remove_root),
      cmocka_unit_test_setup_teardown(a_balloon_may_report_free_pages, make_root, remove_root),
      cmocka_unit_test(time_left_uses_the_closest_evidence),
      cmocka_unit_test(only_instruction_sets_tell_processors_apart),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
