/* Programs far deeper, longer or more repetitive than a benchmark. */
#include <dirent.h>
#include <malloc.h>
#include <pthread.h>
#include <sched.h>

#include "support/process.h"
#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

#define FULL_SIZE (!CHECKING && !INSTRUMENTED)

static hh_ref leaf(void *env) {
  return new_box((uintptr_t)env);
}

static hh_ref extend_spine(hh_ref below, hh_ref box, uintptr_t depth) {
  CHECK_EQUAL(hh_read_word(box, 0), depth);
  hh_ref cell = hh_new_record(HH_IMMUTABLE, 1, &below, 1);
  ((uint64_t *)hh_data(cell))[1] = depth - 1;
  return cell;
}

static hh_ref nest_left(void *env) {
  uintptr_t depth = (uintptr_t)env;
  if (depth == 0) {
    hh_collect();
    return NULL;
  }
  hh_ref_pair results = hh_par(nest_left, (void *)(depth - 1), leaf, env);
  return extend_spine(results.left, results.right, depth);
}

static hh_ref nest_right(void *env) {
  uintptr_t depth = (uintptr_t)env;
  if (depth == 0) {
    hh_collect();
    return NULL;
  }
  hh_ref_pair results = hh_par(leaf, env, nest_right, (void *)(depth - 1));
  return extend_spine(results.right, results.left, depth);
}

static void forks_nest_100000_deep(void) {
  size_t depth = scaled(100000, 300);
  check_list(nest_left((void *)depth), depth);
  check_list(nest_right((void *)depth), depth);
}

static hh_ref publish_long_list(void *env) {
  hh_ref list = new_list(HH_IMMUTABLE, 10000000);
  hh_write_ref(*(hh_ref *)env, 0, list);
  return NULL;
}

static void promote_and_collect_long_list(void) {
  hh_ref cell = new_cell(NULL);
  HH_ROOTS(&cell);
  if (PARALLEL)
    run_stolen(publish_long_list, &cell);
  else
    publish_long_list(&cell);
  hh_collect();
  check_list(hh_read_ref(cell, 0), 10000000);
  if (PROMOTES)
    CHECK_THAT(all_stats().promoted_bytes, >=, 160000000);
}

static void ten_million_cells_need_no_stack(void) {
  hh_options options = {.workers = PARALLEL ? 2 : 1, .stack_bytes = MIB};
  run_with(options, promote_and_collect_long_list);
  options.disabled_policies = HH_NOT_IN_PAPER;
  if (HIERARCHICAL)
    run_with(options, promote_and_collect_long_list);
}

static size_t peak_kib(void) {
  return process_figure("VmHWM");
}

/* The first tenth warms the caches up. A leak of 20 bytes a round would show in the rest. */
static void check_flat_memory(void (*round)(void)) {
  const size_t rounds = 1000000;
  size_t warm_kib = 0;
  for (size_t i = 0; i < rounds; i++) {
    if (i == rounds / 10)
      warm_kib = peak_kib();
    round();
  }
  CHECK_THAT(peak_kib(), <, warm_kib + 16 * KIB);
  /* The bound with nothing live is 6 MiB a worker, and a chunk or two before each sees that. */
  CHECK_THAT(all_stats().peak_heap_bytes, <, 7 * MIB * hh_worker_count());
}

static hh_ref allocate_a_little(void *env) {
  make_garbage(256);
  return leaf(env);
}

static void tiny_region(void) {
  hh_ref_pair boxes = hh_par(allocate_a_little, (void *)1, allocate_a_little, (void *)2);
  CHECK(hh_read_word(boxes.left, 0) == 1 && hh_read_word(boxes.right, 0) == 2);
}

static void a_million_regions_take_flat_memory(void) {
  check_flat_memory(tiny_region);
}

static void allocate_sequentially(void) {
  check_tree(new_tree(5), 5);
}

static void a_sequential_loop_takes_flat_memory(void) {
  check_flat_memory(allocate_sequentially);
  CHECK_THAT(all_stats().peak_heap_bytes, <, 64 * MIB);
}

static size_t malloc_bytes(void) {
#if __GLIBC_PREREQ(2, 33)
  struct mallinfo2 info = mallinfo2();
#else
  struct mallinfo info = mallinfo();
#endif
  return (size_t)info.uordblks + (size_t)info.hblkhd;
}

/* Too many chunks for a join to relabel, so the heap's record outlives it. */
static hh_ref fill_many_chunks(void *env) {
  for (int i = 0; i < 20; i++)
    hh_new_word_array(HH_IMMUTABLE, HH_LARGE_FIELDS);
  return leaf(env);
}

static void the_records_of_stolen_heaps_are_freed(void) {
  size_t before = malloc_bytes();
  for (int round = 0; round < 1500; round++)
    CHECK_EQUAL(hh_read_word(run_stolen(round % 2 ? leaf : fill_many_chunks, (void *)7), 0), 7);
  CHECK_THAT(malloc_bytes(), <, before + 96 * KIB);
}

static size_t open_files(void) {
  DIR *folder = opendir("/proc/self/fd");
  CHECK(folder);
  size_t count = 0;
  while (readdir(folder))
    count++;
  closedir(folder);
  return count;
}

static void publish_box(size_t begin, size_t end, void *env) {
  hh_ref box = new_box(end);
  hh_write_ref(*(hh_ref *)env, begin, box);
  hh_collect();
}

static void use_everything_briefly(void) {
  hh_ref boxes = hh_new_ref_array(HH_MUTABLE, 2000);
  HH_ROOTS(&boxes);
  hh_parallel_for(0, 8, 1, publish_box, &boxes);
  CHECK_EQUAL(hh_read_word(hh_read_ref(boxes, 7), 0), 8);
}

static void *run_repeatedly(void *times) {
  for (uint32_t i = 0; i < (uintptr_t)times; i++)
    run_with((hh_options){.workers = PARALLEL ? 1 + i % 4 : 1}, use_everything_briefly);
  return NULL;
}

/* On a thread of its own, because glibc counts a live thread's cached blocks as in use. */
static void start_and_stop(uintptr_t times) {
  pthread_t thread;
  CHECK(pthread_create(&thread, NULL, run_repeatedly, (void *)times) == 0);
  CHECK(pthread_join(thread, NULL) == 0);
}

/* Under AddressSanitizer, LeakSanitizer does the counting. */
static void many_runs_leak_nothing(void) {
  mallopt(M_ARENA_MAX, 1); /* glibc keeps the address space of each arena for good */
  start_and_stop(20);
  if (INSTRUMENTED)
    return;
  size_t files = open_files(), bytes = malloc_bytes(), mapped_kib = process_figure("VmSize");
  start_and_stop(100);
  CHECK_EQUAL(open_files(), files);
  CHECK_THAT(malloc_bytes(), <, bytes + 100 * 32); /* under one smallest block a run */
  CHECK_THAT(process_figure("VmSize"), <, mapped_kib + 100 * 4); /* under one page a run */
  /* A joined thread can linger in the kernel's count for a moment. */
  while (process_figure("Threads") > 1)
    sched_yield();
}

static const struct test tests[] = {
    IN_EVERY_RUN(forks_nest_100000_deep),
    IN_PROCESS(ten_million_cells_need_no_stack, FULL_SIZE),
    IN_RUN(a_million_regions_take_flat_memory, FULL_SIZE, .workers = PARALLEL ? 2 : 1),
    IN_RUN(a_sequential_loop_takes_flat_memory, FULL_SIZE, .workers = PARALLEL ? 2 : 1),
    IN_RUN(the_records_of_stolen_heaps_are_freed, FULL_SIZE &&HIERARCHICAL, .workers = 2),
    IN_PROCESS(many_runs_leak_nothing, true),
};
SUITE(tests)
