// The two dense matrices that dmm and strassen multiply, and the check of their product.
#ifndef LIB_MATRICES_H
#define LIB_MATRICES_H

#include "../benchmark.h"
#include "keys.h"

enum factor { FACTOR_A, FACTOR_B };

// Entries are small integers, so doubles hold every sum exactly, in whatever order it is taken.
static inline int32_t factor_entry(uint64_t seed, size_t side, enum factor factor, size_t row,
                                   size_t column) {
  return (int32_t)(key_at(seed, (factor * side + row) * side + column) % 16);
}

// `count` entries of a row, from `column` on.
void fill_factor_row(double *restrict entries, const struct trial *trial, enum factor factor,
                     size_t row, size_t column, size_t count);

// Checks the product, read through `entry`, and sets the checksum.
const char *verify_product(struct trial *trial,
                           double (*entry)(const struct trial *trial, size_t row, size_t column));

#endif
