// The search for the minimum heap, on made-up collectors.
#include "hhlab/minheap.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

struct collector {
  uint64_t needs;
  uint64_t hole_from, hole_to; // limits above `needs` under which it fails all the same
  unsigned runs;
};

static int completes(uint64_t limit, void *context) {
  struct collector *collector = context;
  collector->runs++;
  return limit >= collector->needs &&
         !(collector->hole_from <= limit && limit < collector->hole_to);
}

static struct minheap_search search_from(uint64_t guess, struct collector *collector) {
  struct minheap_search search = {.completes = completes,
                                  .context = collector,
                                  .guess = guess,
                                  .first_step = 2,
                                  .confirm = true};
  minheap_search(&search);
  return search;
}

static void any_guess_leads_to_within_two_percent(void **state) {
  (void)state;
  for (uint64_t needs = 1; needs < UINT64_C(1) << 42; needs = needs * 3 + 1)
    for (uint64_t guess = 1; guess < UINT64_C(1) << 42; guess *= 37) {
      struct collector collector = {.needs = needs};
      assert_in_range(search_from(guess, &collector).answer, needs, needs + needs / 50);
      assert_true(collector.runs < 30);
    }
}

static void the_answer_holds_five_percent_above_and_below(void **state) {
  (void)state;
  for (uint64_t from = 1001000; from < 1500000; from += 7000)
    for (uint64_t width = 10000; width < 200000; width *= 2) {
      struct collector collector = {1000000, from, from + width, 0};
      struct minheap_search search = search_from(3000000, &collector);
      assert_true(completes(search.answer, &collector));
      bool holds = completes((uint64_t)(1.05 * (double)search.answer), &collector) &&
                   !completes((uint64_t)(0.95 * (double)search.answer), &collector);
      assert_int_equal(search.confirmed, holds);
      // Above a narrow hole, no limit has a failure 5% below it.
      assert_true(holds || width < 40000);
    }
}

static void a_run_that_never_completes_has_no_minimum(void **state) {
  (void)state;
  assert_int_equal(search_from(1000, &(struct collector){.needs = UINT64_MAX}).answer, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(any_guess_leads_to_within_two_percent),
      cmocka_unit_test(the_answer_holds_five_percent_above_and_below),
      cmocka_unit_test(a_run_that_never_completes_has_no_minimum),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
