// A heap's timeline keeps its extremes, in order, however many samples it is given.
#include "harness/timeline.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

static void few_samples_are_all_kept(void **state) {
  (void)state;
  struct timeline timeline = {0};
  struct sample samples[TIMELINE_MOST_SAMPLES];
  assert_int_equal(timeline_samples(&timeline, samples), 0);
  const struct sample given[] = {{10, 7}, {2000, 3}, {9000, 5}};
  for (size_t i = 0; i < 3; i++)
    timeline_add(&timeline, given[i]);
  assert_int_equal(timeline_samples(&timeline, samples), 3);
  assert_memory_equal(samples, given, sizeof given);
}

static void a_brief_peak_and_trough_survive(void **state) {
  (void)state;
  enum { SAMPLES = 1000000, PEAK_AT = 123, TROUGH_AT = 765432, PEAK = 9999, TROUGH = 1 };
  struct timeline timeline = {0};
  for (uint64_t i = 0; i < SAMPLES; i++) {
    uint64_t bytes = i == PEAK_AT ? PEAK : i == TROUGH_AT ? TROUGH : 100 + i % 50;
    timeline_add(&timeline, (struct sample){i * 1000, bytes});
  }
  struct sample samples[TIMELINE_MOST_SAMPLES];
  size_t count = timeline_samples(&timeline, samples), extremes = 0;
  assert_in_range(count, TIMELINE_STRETCHES, TIMELINE_MOST_SAMPLES);
  for (size_t i = 0; i < count; i++) {
    assert_true(i == 0 || samples[i - 1].ns < samples[i].ns);
    extremes += samples[i].bytes == PEAK && samples[i].ns / 1000 == PEAK_AT;
    extremes += samples[i].bytes == TROUGH && samples[i].ns / 1000 == TROUGH_AT;
  }
  assert_int_equal(extremes, 2);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(few_samples_are_all_kept),
                                     cmocka_unit_test(a_brief_peak_and_trough_survive)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
