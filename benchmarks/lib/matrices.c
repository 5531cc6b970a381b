#include "matrices.h"

#include "trials.h"

#include <stdlib.h>

void fill_factor_row(double *restrict entries, const struct trial *trial, enum factor factor,
                     size_t row, size_t column, size_t count) {
  uint64_t seed = trial->seed;
  size_t side = trial->size;
  for (size_t i = 0; i < count; i++)
    entries[i] = factor_entry(seed, side, factor, row, column + i);
}

// Odd, so that an error in a single entry cannot vanish modulo 2^64.
static uint64_t probe_entry(size_t column) {
  return key_at(0, column) | 1;
}

static bool is_natural_number(double value) {
  return value >= 0 && value < 0x1p53 && value == (double)(uint64_t)value;
}

// Freivalds's test: C·r = A·(B·r) for a pseudo-random vector r, in integers modulo 2^64.
const char *verify_product(struct trial *trial,
                           double (*entry)(const struct trial *trial, size_t row, size_t column)) {
  size_t side = trial->size;
  uint64_t *b_probed = calloc(side, sizeof *b_probed);
  if (!b_probed)
    return NO_MEMORY_TO_VERIFY;
  for (size_t i = 0; i < side; i++)
    for (size_t j = 0; j < side; j++)
      b_probed[i] += (uint64_t)factor_entry(trial->seed, side, FACTOR_B, i, j) * probe_entry(j);
  bool right = true;
  trial->checksum = 0;
  for (size_t i = 0; i < side; i++) {
    uint64_t found = 0, expected = 0;
    for (size_t j = 0; j < side; j++) {
      double value = entry(trial, i, j);
      right &= is_natural_number(value);
      uint64_t integer = right ? (uint64_t)value : 0;
      trial->checksum += (i * side + j + 1) * integer;
      found += integer * probe_entry(j);
      expected += (uint64_t)factor_entry(trial->seed, side, FACTOR_A, i, j) * b_probed[j];
    }
    right &= found == expected;
  }
  free(b_probed);
  return right ? NULL : "the result is not the product of the matrices";
}
