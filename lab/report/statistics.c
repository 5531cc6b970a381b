#include "statistics.h"

#include "pool.h"

#include <math.h>
#include <stdlib.h>

static const Estimate no_estimate = {NAN, NAN, NAN, 0};

void sample_add(Sample *sample, double value) {
  POOL_APPEND(sample->values, sample->count, value);
}

static int ascending(const void *a, const void *b) {
  double x = *(const double *)a, y = *(const double *)b;
  return (x > y) - (x < y);
}

void sample_sort(Sample sample) {
  if (sample.count)
    qsort(sample.values, sample.count, sizeof *sample.values, ascending);
}

static double log_choose(size_t n, size_t k) {
  return lgamma((double)n + 1) - lgamma((double)k + 1) - lgamma((double)(n - k) + 1);
}

// Drops values from both ends while the confidence holds. chance[k] is the probability that
// exactly k of the values lie below the truth.
static Estimate trimmed_range(Sample sample, const double *chance) {
  size_t n = sample.count, dropped = 0;
  sample_sort(sample);
  double tail = chance[0];
  while (dropped + 1 < n / 2 && 1 - 2 * (tail + chance[dropped + 1]) >= WANTED_CONFIDENCE)
    tail += chance[++dropped];
  return (Estimate){.value = (sample.values[(n - 1) / 2] + sample.values[n / 2]) / 2,
                    .low = sample.values[dropped],
                    .high = sample.values[n - 1 - dropped],
                    .confidence = fmax(0, 1 - 2 * tail)};
}

Estimate estimate_median(Sample sample) {
  size_t n = sample.count;
  if (n == 0)
    return no_estimate;
  double *binomial = pool_alloc((n + 1) * sizeof *binomial);
  for (size_t k = 0; k <= n; k++)
    binomial[k] = exp(log_choose(n, k) - (double)n * M_LN2);
  return trimmed_range(sample, binomial);
}

// The counts of U are the coefficients of the Gaussian binomial (n+m choose n).
static void exact_u_distribution(size_t n, size_t m, double *chance) {
  chance[0] = 1;
  for (size_t i = 1; i <= n; i++) {
    for (size_t u = n * m; u >= m + i; u--)
      chance[u] -= chance[u - m - i];
    for (size_t u = i; u <= n * m; u++)
      chance[u] += chance[u - i];
  }
  double orderings = round(exp(log_choose(n + m, n)));
  for (size_t u = 0; u <= n * m; u++)
    chance[u] /= orderings;
}

static void normal_u_distribution(size_t n, size_t m, double *chance) {
  double mean = (double)(n * m) / 2, deviation = sqrt((double)(n * m) * (double)(n + m + 1) / 12);
  double below = 0;
  for (size_t u = 0; u <= n * m; u++) {
    double through = erfc((mean - (double)u - 0.5) / (deviation * M_SQRT2)) / 2;
    chance[u] = through - below;
    below = through;
  }
}

Estimate estimate_ratio(Sample numerator, Sample denominator) {
  size_t n = numerator.count, m = denominator.count;
  if (n == 0 || m == 0)
    return no_estimate;
  Sample pairs = {pool_alloc(n * m * sizeof(double)), n * m};
  for (size_t i = 0; i < pairs.count; i++)
    pairs.values[i] = numerator.values[i / m] / denominator.values[i % m];

  double *chance = pool_alloc((n * m + 1) * sizeof *chance);
  bool counts_fit_a_double = log_choose(n + m, n) < 52 * M_LN2;
  (counts_fit_a_double ? exact_u_distribution : normal_u_distribution)(n, m, chance);

  Estimate ratio = trimmed_range(pairs, chance);
  ratio.value = estimate_median(numerator).value / estimate_median(denominator).value;
  ratio.low = fmin(ratio.low, ratio.value);
  ratio.high = fmax(ratio.high, ratio.value);
  return ratio;
}

bool estimate_is_noisy(Estimate estimate) {
  return estimate.high - estimate.low > NOISY_WIDTH * estimate.value;
}

double geometric_mean(Sample sample) {
  double sum = 0;
  for (size_t i = 0; i < sample.count; i++)
    sum += log(sample.values[i]);
  return sample.count ? exp(sum / (double)sample.count) : NAN;
}

double arithmetic_mean(Sample sample) {
  double sum = 0;
  for (size_t i = 0; i < sample.count; i++)
    sum += sample.values[i];
  return sample.count ? sum / (double)sample.count : NAN;
}
