// The percentiles of pause times are exact.
#include "harness/pauses.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>

#include <cmocka.h>

// Pause i begins at time i. The lengths are 1 to `count` µs, shuffled.
static struct pause_list shuffled(uint64_t count) {
  struct pause_list list = {0};
  for (uint64_t i = 0; i < count; i++)
    pause_list_add(&list, (struct interval){i, i + (i * 7919 % count + 1) * 1000});
  return list;
}

static void percentiles_are_nearest_ranks(void **state) {
  (void)state;
  const uint64_t cases[][3] = {{1, 1, 1}, {2, 1, 2}, {3, 2, 3}, {100, 50, 99}, {1001, 501, 991}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    struct pause_list list = shuffled(cases[i][0]);
    struct pause_summary summary = pause_summary(&list, 0);
    assert_int_equal(summary.count, cases[i][0]);
    assert_int_equal(summary.median_ns, cases[i][1] * 1000);
    assert_int_equal(summary.p99_ns, cases[i][2] * 1000);
    assert_int_equal(summary.longest_ns, cases[i][0] * 1000);
    free(list.items);
  }
}

static void earlier_pauses_are_left_out(void **state) {
  (void)state;
  struct pause_list list = {0};
  pause_list_add(&list, (struct interval){0, 9000000});
  pause_list_add(&list, (struct interval){10000000, 10005000});
  struct pause_summary summary = pause_summary(&list, 10000000);
  assert_int_equal(summary.count, 1);
  assert_int_equal(summary.longest_ns, 5000);
  assert_int_equal(summary.histogram[2], 1);
  assert_int_equal(pause_summary(&list, 10000001).count, 0);
  free(list.items);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(percentiles_are_nearest_ranks),
                                     cmocka_unit_test(earlier_pauses_are_left_out)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
