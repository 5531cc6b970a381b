#include "report/comparison.h"
#include "report/pool.h"
#include "report/statistics.h"

#include <math.h>
#include <setjmp.h>
#include <stdlib.h>

#include <cmocka.h>

#define SAMPLE(...) ((Sample){(double[]){__VA_ARGS__}, LENGTH_OF(((double[]){__VA_ARGS__}))})

static void assert_estimate(Estimate found, Estimate expected) {
  assert_true(fabs(found.value - expected.value) < 1e-9);
  assert_true(fabs(found.low - expected.low) < 1e-9);
  assert_true(fabs(found.high - expected.high) < 1e-9);
  assert_true(fabs(found.confidence - expected.confidence) < 1e-4);
}

static Sample one_to(size_t n) {
  Sample sample = {0};
  while (n > 0)
    sample_add(&sample, (double)n--);
  return sample;
}

static void small_samples_state_their_real_confidence(void **state) {
  (void)state;
  assert_true(isnan(estimate_median((Sample){0}).value));
  assert_estimate(estimate_median(SAMPLE(7)), (Estimate){7, 7, 7, 0});
  assert_estimate(estimate_median(SAMPLE(4, 2)), (Estimate){3, 2, 4, 0.5});
  assert_estimate(estimate_median(SAMPLE(9, 1, 2)), (Estimate){2, 1, 9, 0.75});
  assert_estimate(estimate_median(one_to(5)), (Estimate){3, 1, 5, 0.9375});
}

// The ranks of the sign test's tables.
static void larger_samples_drop_their_extremes(void **state) {
  (void)state;
  assert_estimate(estimate_median(one_to(6)), (Estimate){3.5, 1, 6, 0.96875});
  assert_estimate(estimate_median(one_to(10)), (Estimate){5.5, 2, 9, 0.9785});
  assert_estimate(estimate_median(one_to(20)), (Estimate){10.5, 6, 15, 0.9586});
  assert_estimate(estimate_median(one_to(100)), (Estimate){50.5, 40, 61, 0.9648});
}

static void ratios_follow_the_exact_distribution(void **state) {
  (void)state;
  assert_estimate(estimate_ratio(SAMPLE(2, 4, 6), SAMPLE(1, 2, 4)), (Estimate){2, 0.5, 6, 0.9});
  // With 5 and 5, U <= 2 in 4 of 252 orderings, so the two lowest and highest pairs go.
  assert_estimate(estimate_ratio(SAMPLE(20, 21, 22, 23, 24), SAMPLE(10, 10, 10, 11, 12)),
                  (Estimate){2.2, 20.0 / 11, 2.4, 1 - 8.0 / 252});
  assert_true(fabs(estimate_ratio(one_to(10), one_to(10)).confidence - 0.95674) < 1e-4);
}

static Sample skewed_sample(size_t n, double scale, unsigned short *seed) {
  Sample sample = {0};
  while (n-- > 0)
    sample_add(&sample, scale * (1 - log(erand48(seed))));
  return sample;
}

// Sizes on both sides of the switch to the normal approximation.
static void intervals_cover_the_truth_as_often_as_they_say(void **state) {
  (void)state;
  enum { TRIALS = 2000 };
  static const size_t sizes[][2] = {{3, 3}, {4, 9}, {5, 5}, {30, 32}};
  unsigned short seed[3] = {1, 2, 3};
  for (size_t s = 0; s < LENGTH_OF(sizes); s++) {
    double covered = 0, stated = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Sample slow = skewed_sample(sizes[s][0], 1.5, seed);
      Estimate ratio = estimate_ratio(slow, skewed_sample(sizes[s][1], 1, seed));
      covered += ratio.low <= 1.5 && 1.5 <= ratio.high;
      stated = ratio.confidence;
      pool_release();
    }
    assert_true(fabs(covered / TRIALS - stated) < 0.02);
  }
}

static void noise_is_an_interval_wider_than_a_tenth(void **state) {
  (void)state;
  assert_false(estimate_is_noisy(estimate_median(SAMPLE(96, 100, 105))));
  assert_true(estimate_is_noisy(estimate_median(SAMPLE(96, 100, 107))));
}

static void a_change_needs_the_whole_interval(void **state) {
  (void)state;
  assert_int_equal(judge_change((Estimate){1.2, 1.03, 1.4, 0.96}, 0.02), CHANGE_SLOWER);
  assert_int_equal(judge_change((Estimate){1.2, 1.01, 1.4, 0.96}, 0.02), CHANGE_UNCLEAR);
  assert_int_equal(judge_change((Estimate){0.8, 0.7, 0.97, 0.96}, 0.02), CHANGE_FASTER);
  assert_int_equal(judge_change((Estimate){1, 0.99, 1.01, 0.96}, 0.02), CHANGE_SAME);
  assert_int_equal(judge_change((Estimate){9, 8, 10, 0.9}, 0.02), CHANGE_TOO_FEW_RUNS);
}

static void numbers_keep_three_digits(void **state) {
  (void)state;
  assert_string_equal(format_number(0.012345, UNIT_SECONDS), "0.0123");
  assert_string_equal(format_number(9.996, UNIT_SECONDS), "10.0");
  assert_string_equal(format_number(245.6, UNIT_SECONDS), "246");
  assert_string_equal(format_number(0.004, UNIT_RATIO), "0.004");
  assert_string_equal(format_number(999600, UNIT_COUNT), "1.00M");
  assert_string_equal(format_number(340e6, UNIT_BYTES), "340 MB");
  assert_string_equal(format_number(NAN, UNIT_SHARE), NO_FIGURE);
  pool_release();
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(small_samples_state_their_real_confidence),
      cmocka_unit_test(larger_samples_drop_their_extremes),
      cmocka_unit_test(ratios_follow_the_exact_distribution),
      cmocka_unit_test(intervals_cover_the_truth_as_often_as_they_say),
      cmocka_unit_test(noise_is_an_interval_wider_than_a_tenth),
      cmocka_unit_test(a_change_needs_the_whole_interval),
      cmocka_unit_test(numbers_keep_three_digits),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
