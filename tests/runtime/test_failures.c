/* Limits and refusals: each ends in a fallback, or in a message and a status. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "support/faults.h"
#include "support/kernel.h"
#include "support/process.h"
#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

#define WORKERS (PARALLEL ? 4 : 1)

static void publish_tree(size_t begin, size_t end, void *env) {
  (void)end;
  hh_ref tree = new_tree(6);
  hh_write_ref(*(hh_ref *)env, begin, tree);
  hh_collect();
}

static void ordinary_work(void) {
  hh_ref trees = hh_new_ref_array(HH_MUTABLE, 16);
  HH_ROOTS(&trees);
  hh_parallel_for(0, 16, 1, publish_tree, &trees);
  for (size_t i = 0; i < 16; i++)
    check_tree(hh_read_ref(trees, i), 6);
}

static void hoard(uint32_t member, void *env) {
  for (hh_ref list = NULL;;) {
    list = hh_new_record(HH_IMMUTABLE, 1, &list, scaled(7, 5000));
    if (member % 2)
      hh_write_ref(*(hh_ref *)env, 0, list);
  }
}

static void hoard_on_every_worker(void) {
  hh_ref cell = new_cell(NULL);
  HH_ROOTS(&cell);
  run_team(hh_worker_count(), hoard, &cell);
}

static void live_data_outgrows_the_heap_limit(void) {
  run_with((hh_options){.workers = WORKERS, .max_heap_bytes = 16 * MIB}, hoard_on_every_worker);
}

static void allocate_64_mib(void) {
  hh_new_word_array(HH_MUTABLE, 8 * MIB);
}

static void one_array_outgrows_the_heap_limit(void) {
  setenv("HH_MAX_HEAP", "32M", 1);
  run_with((hh_options){0}, allocate_64_mib);
}

static void waste(uint32_t member, void *env) {
  for (int round = 0; round < 100; round++) {
    hh_ref tree = new_tree(14);
    hh_write_ref(*(hh_ref *)env, member, tree);
    hh_new_word_array(HH_MUTABLE, MIB / 8);
  }
}

/* 600 MB pass through, and at most 10 MB are live. */
static void waste_on_every_worker(void) {
  hh_ref slots = hh_new_ref_array(HH_MUTABLE, WORKERS);
  HH_ROOTS(&slots);
  run_team(WORKERS, waste, &slots);
  CHECK_THAT(all_stats().peak_heap_bytes, <=, 32 * MIB);
}

static void garbage_does_not_count_against_the_limit(void) {
  run_with((hh_options){.workers = WORKERS, .max_heap_bytes = 32 * MIB}, waste_on_every_worker);
}

static void limit_address_space(size_t bytes) {
  CHECK(setrlimit(RLIMIT_AS, &(struct rlimit){bytes, bytes}) == 0);
}

static void live_data_outgrows_the_address_space(void) {
  limit_address_space(256 * MIB);
  run_with((hh_options){.workers = WORKERS}, hoard_on_every_worker);
}

static void a_small_address_space_is_enough_for_a_small_program(void) {
  limit_address_space(256 * MIB);
  run_with((hh_options){.workers = WORKERS}, ordinary_work);
}

static void do_ordinary_work(void *env) {
  *(bool *)env = true;
  ordinary_work();
}

static void exit_if_refused(void) {
  bool started = false;
  hh_status status = hh_run(&(hh_options){.workers = WORKERS}, do_ordinary_work, &started);
  CHECK_EQUAL(started, status == HH_OK);
  if (status != HH_OK) {
    fprintf(stderr, "%s\n", hh_error());
    exit((int)status);
  }
}

static void check_clean_end(const struct outcome *outcome) {
  bool clean = outcome->status == HH_OK ||
               (outcome->status == HH_OUT_OF_MEMORY && strstr(outcome->errors, "out of memory")) ||
               (outcome->status == HH_LIMIT_REACHED && *outcome->errors);
  if (!clean)
    check_failed(__FILE__, __LINE__, "status %d: %s", outcome->status, outcome->errors);
}

static void work_in_address_space(const void *spare_bytes) {
  limit_address_space(process_figure("VmSize") * KIB + *(const size_t *)spare_bytes);
  exit_if_refused();
}

static void any_address_space_ends_cleanly(void) {
  for (size_t spare_bytes = 4 * MIB; spare_bytes < 200 * MIB; spare_bytes += spare_bytes / 4) {
    struct outcome outcome = run_in_child(work_in_address_space, &spare_bytes);
    check_clean_end(&outcome);
  }
}

struct shortage {
  enum resource resource;
  uint32_t granted;
};

static void work_in_shortage(const void *argument) {
  const struct shortage *shortage = argument;
  run_out_of(shortage->resource, shortage->granted);
  exit_if_refused();
  if (replenish(shortage->resource))
    fputs("survived a refusal\n", stderr);
}

/* Moves the first refusal later and later, until the run needs no more than it is granted. */
static void any_refused_request_ends_cleanly(void) {
  for (enum resource resource = 0; resource < RESOURCE_KINDS; resource++) {
    struct shortage shortage = {resource, 0};
    for (;; shortage.granted += 1 + shortage.granted / 16) {
      struct outcome outcome = run_in_child(work_in_shortage, &shortage);
      check_clean_end(&outcome);
      if (!*outcome.errors)
        break;
    }
    CHECK_THAT(shortage.granted, >, 0);
  }
}

static void a_run_can_follow_one_that_got_too_few_threads(void) {
  bool started = false;
  run_out_of(THREADS, WORKERS - 1);
  CHECK_EQUAL(hh_run(&(hh_options){.workers = WORKERS}, do_ordinary_work, &started),
              HH_LIMIT_REACHED);
  CHECK(!started && strstr(hh_error(), "thread") && replenish(THREADS));
  run_with((hh_options){.workers = WORKERS}, ordinary_work);
}

static void refused_services_have_fallbacks(void) {
  refuse_huge_pages();
  refuse_membarrier();
  refuse_pinning();
  run_with((hh_options){0}, ordinary_work);
}

struct request {
  enum { RECORD, ARRAY } shape;
  size_t refs, words;
};

static void allocate_too_much(void *env) {
  const struct request *request = env;
  if (request->shape == RECORD)
    hh_new_record(HH_MUTABLE, request->refs, NULL, request->words);
  else if (request->refs)
    hh_new_ref_array(HH_MUTABLE, request->refs);
  else
    hh_new_word_array(HH_MUTABLE, request->words);
}

static void run_allocation(const void *request) {
  hh_run(&(hh_options){.workers = 1}, allocate_too_much, (void *)request);
}

static void a_size_that_overflows_is_refused(void) {
  static const struct request requests[] = {{RECORD, HH_MAX_RECORD_FIELDS + 1, 0},
                                            {RECORD, 1, HH_MAX_RECORD_FIELDS},
                                            {RECORD, 2, SIZE_MAX},
                                            {RECORD, SIZE_MAX, 2},
                                            {ARRAY, HH_MAX_ARRAY_LENGTH + 1, 0},
                                            {ARRAY, SIZE_MAX, 0},
                                            {ARRAY, 0, SIZE_MAX / 8},
                                            {ARRAY, 0, SIZE_MAX / 8 + 2},
                                            {ARRAY, 0, SIZE_MAX}};
  for (size_t i = 0; i < COUNT(requests); i++) {
    struct outcome outcome = run_in_child(run_allocation, &requests[i]);
    CHECK_THAT(outcome.status, !=, HH_OK);
    check_clean_end(&outcome);
  }
}

static uint64_t nothing(void *env) {
  return (uintptr_t)env;
}

struct nesting {
  bool leftwards;
  uint64_t levels_left;
};

static uint64_t nest(void *env) {
  struct nesting below = *(struct nesting *)env;
  if (below.levels_left-- == 0)
    return 0;
  return below.leftwards ? hh_par_words(nest, &below, nothing, NULL).left
                         : hh_par_words(nothing, NULL, nest, &below).right;
}

static void nest_left_for_ever(void) {
  nest(&(struct nesting){true, UINT64_MAX});
}

static void nest_right_for_ever(void) {
  nest(&(struct nesting){false, UINT64_MAX});
}

static void left_forks_outgrow_the_stack(void) {
  run_with((hh_options){.workers = WORKERS, .stack_bytes = 2 * MIB}, nest_left_for_ever);
}

static void right_forks_outgrow_the_stack(void) {
  run_with((hh_options){.workers = WORKERS, .stack_bytes = 2 * MIB}, nest_right_for_ever);
}

static void fail_my_way(hh_status status, const char *message) {
  fprintf(stderr, "handled %d: %s\n", status, message);
  _exit(42);
}

static void a_handler_replaces_the_default_exit(void) {
  run_with((hh_options){.max_heap_bytes = 8 * MIB, .on_failure = fail_my_way}, allocate_64_mib);
}

static void collecting_outside_a_run(void) {
  hh_collect();
}

static void allocating_outside_a_run(void) {
  new_box(0);
}

static uint64_t reset_statistics(void *env) {
  hh_reset_stats();
  return nothing(env);
}

static void resetting_inside_a_fork(void) {
  hh_par_words(reset_statistics, NULL, nothing, NULL);
}

#define NATIVE (!INSTRUMENTED)

static const struct test tests[] = {
    ENDS_WITH(live_data_outgrows_the_heap_limit, true, HH_OUT_OF_MEMORY, "HH_MAX_HEAP"),
    ENDS_WITH(one_array_outgrows_the_heap_limit, true, HH_OUT_OF_MEMORY, "HH_MAX_HEAP"),
    IN_PROCESS(garbage_does_not_count_against_the_limit, NATIVE && !CHECKING),
    ENDS_WITH(live_data_outgrows_the_address_space, NATIVE && !CHECKING, HH_OUT_OF_MEMORY,
              "out of memory"),
    IN_PROCESS(a_small_address_space_is_enough_for_a_small_program, NATIVE),
    IN_PROCESS(any_address_space_ends_cleanly, NATIVE),
    IN_PROCESS(any_refused_request_ends_cleanly, NATIVE && !CHECKING),
    IN_PROCESS(a_run_can_follow_one_that_got_too_few_threads, true),
    IN_PROCESS(refused_services_have_fallbacks, true),
    IN_PROCESS(a_size_that_overflows_is_refused, true),
    ENDS_WITH(left_forks_outgrow_the_stack, PARALLEL && !CHECKING, HH_LIMIT_REACHED, "HH_STACK"),
    ENDS_WITH(right_forks_outgrow_the_stack, PARALLEL && !CHECKING, HH_LIMIT_REACHED, "HH_STACK"),
    ENDS_WITH(a_handler_replaces_the_default_exit, true, 42, "handled 3: out of memory"),
    ENDS_WITH(collecting_outside_a_run, true, HH_BAD_OPTION, "outside"),
    ENDS_WITH(allocating_outside_a_run, true, HH_BAD_OPTION, "outside"),
    IN_RUN(resetting_inside_a_fork, PARALLEL, .workers = 1, .status = HH_BAD_OPTION,
           .message = "inside a fork"),
};
SUITE(tests)
