// Distribution-free statistics: run times are skewed, and there are few of them.
#ifndef REPORT_STATISTICS_H
#define REPORT_STATISTICS_H

#include <stdbool.h>
#include <stddef.h>

#define WANTED_CONFIDENCE 0.95
// An interval wider than this share of its median is noisy.
#define NOISY_WIDTH 0.10

typedef struct {
  double *values;
  size_t count;
} Sample;

// The narrowest interval that reaches WANTED_CONFIDENCE. Where the sample is too small for one, it
// is the whole range, and `confidence` is the lower level that the range really has.
typedef struct {
  double value, low, high, confidence;
} Estimate;

void sample_add(Sample *sample, double value);
void sample_sort(Sample sample);
// The median, between order statistics. Sorts the sample. NaN if it is empty.
Estimate estimate_median(Sample sample);
// The ratio of the medians of two positive samples; the interval inverts the Mann-Whitney test.
Estimate estimate_ratio(Sample numerator, Sample denominator);
bool estimate_is_noisy(Estimate estimate);
double geometric_mean(Sample sample);
double arithmetic_mean(Sample sample);

#endif
