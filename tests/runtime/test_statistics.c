/* Counters and events. */
#include "support/shapes.h"
#include "support/suite.h"
#include "support/team.h"

static hh_ref publish_and_collect(void *env) {
  hh_ref list = new_list(HH_IMMUTABLE, 100);
  hh_write_ref(*(hh_ref *)env, 0, list);
  hh_collect();
  return NULL;
}

static void do_one_of_everything(void) {
  hh_ref cell = new_cell(NULL);
  HH_ROOTS(&cell);
  if (PARALLEL)
    run_stolen(publish_and_collect, &cell);
  else
    publish_and_collect(&cell);
  hh_collect();
}

static void the_total_is_the_sum_of_the_workers(void) {
  do_one_of_everything();
  hh_stats total = all_stats(), sum = {0};
  for (uint32_t worker = 0; worker < hh_worker_count(); worker++) {
    hh_stats part = hh_read_stats(worker);
    sum.steals += part.steals;
    sum.collections += part.collections;
    sum.copied_bytes += part.copied_bytes;
    CHECK_EQUAL(part.peak_heap_bytes, total.peak_heap_bytes);
  }
  CHECK_EQUAL(sum.steals, total.steals);
  CHECK_EQUAL(sum.collections, total.collections);
  CHECK_EQUAL(sum.copied_bytes, total.copied_bytes);
  CHECK_EQUAL(total.steals, PARALLEL);
  CHECK(total.collections >= total.full_collections && total.full_collections > 0 &&
        total.gc_ns > 0);
  CHECK(GENERATIONAL || total.copied_bytes >= 100 * 24);
  CHECK(total.heap_bytes >= 100 * 24 && total.heap_bytes <= total.peak_heap_bytes);
}

static void allocation_is_counted(void) {
  size_t bytes = scaled(16 * MIB, 256 * KIB);
  make_garbage(bytes);
  hh_new_word_array(HH_IMMUTABLE, bytes / 8);
  hh_collect();
  CHECK_THAT(all_stats().allocated_bytes, >=, 2 * bytes);
  CHECK_THAT(all_stats().allocated_bytes, <=, 2 * bytes + bytes / 4);
}

static void a_reset_forgets_counts_and_peak(void) {
  hh_new_word_array(HH_IMMUTABLE, MIB);
  do_one_of_everything();
  CHECK_THAT(all_stats().peak_heap_bytes, >=, 8 * MIB);
  hh_reset_stats();
  hh_stats stats = all_stats();
  CHECK(stats.steals == 0 && stats.collections == 0 && stats.copied_bytes == 0);
  CHECK(stats.gc_ns == 0 && stats.allocated_bytes == 0);
  CHECK_THAT(stats.peak_heap_bytes, <, 8 * MIB);
}

static void one_worker_neither_splits_nor_promotes(void) {
  hh_ref cell = new_cell(NULL);
  HH_ROOTS(&cell);
  hh_par(publish_and_collect, &cell, publish_and_collect, &cell);
  bool lazy = !(disabled_policies & HH_LAZY_SPLIT);
  CHECK_EQUAL(all_stats().heap_splits == 0, lazy);
  CHECK_EQUAL(all_stats().promotions, lazy ? 0 : 2);
}

static struct { _Atomic uint64_t events, amount; } observed[HH_EVENT_HEAP_SIZE + 1];

static hh_stats final_stats;

static void observe(const hh_event *event, void *context) {
  CHECK(context == observed && event->worker < 2 && event->start_ns <= event->end_ns);
  CHECK(event->kind < COUNT(observed) && event->kind != HH_EVENT_GC_ASSIST);
  observed[event->kind].events++;
  observed[event->kind].amount += event->amount;
}

static void be_observed(void) {
  do_one_of_everything();
  final_stats = all_stats();
}

static void events_agree_with_the_counters(void) {
  run_with((hh_options){.workers = PARALLEL ? 2 : 1,
                        .observed_events = ~(uint32_t)HH_EVENT_GC_ASSIST,
                        .observer = observe,
                        .observer_context = observed},
           be_observed);
  CHECK_EQUAL(observed[HH_EVENT_STEAL].events, final_stats.steals);
  CHECK_EQUAL(observed[HH_EVENT_TASK].events, 1 + final_stats.steals);
  /* A pause that a task did not answer in time is an event too. */
  CHECK_THAT(observed[HH_EVENT_COLLECTION].events, >=, final_stats.collections);
  CHECK_EQUAL(observed[HH_EVENT_COLLECTION].amount, final_stats.copied_bytes);
  CHECK_EQUAL(observed[HH_EVENT_PROMOTION].amount, PROMOTES ? final_stats.promoted_bytes : 0);
  CHECK_THAT(observed[HH_EVENT_HEAP_SIZE].events, >, 0);
}

static void drop_a_large_array(void) {
  hh_new_word_array(HH_IMMUTABLE, 4 * MIB);
  hh_collect();
  final_stats = all_stats();
}

static void peak_live_data_includes_an_array_that_dies_at_once(void) {
  run_with((hh_options){.workers = 1, .measure_live = true}, drop_a_large_array);
  CHECK_THAT(final_stats.peak_live_bytes, >=, 32 * MIB);
  CHECK_THAT(final_stats.peak_live_bytes, <, 33 * MIB);
}

static const struct test tests[] = {
    IN_PROCESS(peak_live_data_includes_an_array_that_dies_at_once, GENERATIONAL),
    IN_RUN(the_total_is_the_sum_of_the_workers, true, .workers = PARALLEL ? 2 : 1),
    IN_RUN(allocation_is_counted, true, .workers = 1),
    IN_RUN(a_reset_forgets_counts_and_peak, true, .workers = PARALLEL ? 2 : 1),
    IN_RUN(one_worker_neither_splits_nor_promotes, HIERARCHICAL && !CHECKING, .workers = 1),
    IN_PROCESS(events_agree_with_the_counters, true),
};
SUITE(tests)
