/* The measured work and span. */
#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

static void the_span_is_not_measured_unasked(void) {
  CHECK_EQUAL(all_stats().span_ns, HH_NOT_MEASURED);
}

static void allocate_some(size_t begin, size_t end, void *env) {
  (void)env;
  make_garbage((end - begin) * 16 * KIB);
  hh_collect();
}

static void run_wide_loop(void) {
  hh_parallel_for(0, 64, 1, allocate_some, NULL);
  hh_stats stats = all_stats();
  CHECK_THAT(stats.span_without_gc_ns, >, 0);
  CHECK_THAT(stats.span_without_gc_ns, <, stats.span_ns);
  CHECK_THAT(stats.span_ns, <, stats.work_ns);
  CHECK_THAT(stats.work_ns, <, HH_NOT_MEASURED);
}

static void the_span_of_a_loop_is_less_than_its_work(void) {
  run_with((hh_options){.workers = 1, .measure_span = true}, run_wide_loop);
}

static hh_strand strands[1 << 16];
static hh_stats measured;

static void share_strands(void) {
  hh_reset_stats();
  hh_share_strands(strands, COUNT(strands));
}

static void measure(uint32_t policies, void (*program)(void)) {
  run_with((hh_options){.workers = 1, .measure_span = true, .disabled_policies = policies},
           program);
}

/* Says that every strand of the program once took a nanosecond, so times become counts. */
static void rehearse_in_no_time(uint32_t policies, void (*program)(void)) {
  measure(policies, program);
  CHECK_EQUAL(strands[COUNT(strands) - 1].place, 0);
  for (size_t i = 0; i < COUNT(strands); i++)
    strands[i].ns = 1;
}

static void count_strands(uint32_t policies, void (*program)(void)) {
  rehearse_in_no_time(policies, program);
  measure(policies, program);
}

static void fork_ten_deep(void) {
  share_strands();
  hh_parallel_for(0, 1024, 1, empty_body, NULL);
  measured = all_stats();
}

/* A fork ends a strand, and so does each half. The last one ends with the reading. */
static void each_strand_counts_its_least_time(void) {
  count_strands(0, fork_ten_deep);
  CHECK_EQUAL(measured.work_ns, 3 * 1023 + 1);
  CHECK_EQUAL(measured.span_ns, 2 * 10 + 1);
}

static void fork_after_allocating(void) {
  share_strands();
  hh_new_word_array(HH_IMMUTABLE, 10000);
  hh_parallel_for(0, 1024, 1, empty_body, NULL);
  measured = all_stats();
}

static void another_program_gains_nothing_from_the_strands(void) {
  rehearse_in_no_time(0, fork_ten_deep);
  measure(0, fork_after_allocating);
  CHECK_THAT(measured.work_ns, >, 3 * 1023 + 1);
}

static void collect_with(hh_ref live) {
  HH_ROOTS(&live);
  share_strands();
  hh_collect();
  measured = all_stats();
}

static void collect_a_tree(void) {
  collect_with(new_tree(20));
}

static void collect_a_list(void) {
  collect_with(new_list(HH_IMMUTABLE, 1 << 20));
}

static void workers_share_the_tracing_of_a_tree(void) {
  count_strands(0, collect_a_tree);
  CHECK_THAT(measured.work_ns, >, 250);
  CHECK_THAT(measured.span_ns, <, measured.work_ns / 10);
  CHECK_EQUAL(measured.span_without_gc_ns, 2);
}

static void workers_cannot_share_a_list(void) {
  count_strands(0, collect_a_list);
  CHECK_THAT(measured.work_ns, >, 100);
  /* Only the sweep is shared. */
  CHECK_THAT(measured.span_ns, >, measured.work_ns * 2 / 3);
}

static void a_lone_collector_shares_nothing(void) {
  count_strands(HH_PARALLEL_COLLECTION, collect_a_tree);
  CHECK_EQUAL(measured.span_ns, measured.work_ns);
}

static const struct test tests[] = {
    IN_RUN(the_span_is_not_measured_unasked, true, .workers = 1),
    IN_PROCESS(the_span_of_a_loop_is_less_than_its_work, PARALLEL),
    IN_PROCESS(each_strand_counts_its_least_time, PARALLEL && !CHECKING),
    IN_PROCESS(another_program_gains_nothing_from_the_strands, PARALLEL),
    IN_PROCESS(workers_share_the_tracing_of_a_tree, HIERARCHICAL && !CHECKING),
    IN_PROCESS(workers_cannot_share_a_list, HIERARCHICAL && !CHECKING),
    IN_PROCESS(a_lone_collector_shares_nothing, HIERARCHICAL && !CHECKING),
};
SUITE(tests)
