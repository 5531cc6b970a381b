// Multiplies two dense n×n matrices. A matrix is an array of rows of doubles. A row of the product
// is a sum of multiples of B's rows. The rows are computed in parallel, and so is a long sum.
//
// Work: O(n³). Span: O(grain · n log n).
#include "benchmark.h"
#include "lib/matrices.h"
#include "lib/tasks.h"

#include <string.h>

enum { TERMS_GRAIN = 384 }; // rows of B that one task adds up

struct factor_rows {
  const struct trial *trial;
  enum factor factor;
};

static hh_ref factor_row(size_t index, void *env) {
  const struct factor_rows *rows = env;
  size_t side = rows->trial->size;
  hh_ref row = hh_new_word_array(HH_IMMUTABLE, side);
  fill_factor_row(hh_data(row), rows->trial, rows->factor, index, 0, side);
  return row;
}

static hh_ref new_factor(void *env) {
  const struct factor_rows *rows = env;
  return tabulate_refs(rows->trial->size, rows->trial->grain, factor_row, env);
}

static const double *row_of(hh_ref matrix, size_t index) {
  return hh_data(hh_get_ref(matrix, index));
}

// Adds multiples of four of B's rows, from row k on. Inlined, gcc 12 would merge two rounds of the
// caller's loop and load the second's rows with gathers.
__attribute__((noinline)) static void add_four_rows(double *restrict sum, const double *a, hh_ref b,
                                                    size_t k, size_t side) {
  const double *b0 = row_of(b, k), *b1 = row_of(b, k + 1);
  const double *b2 = row_of(b, k + 2), *b3 = row_of(b, k + 3);
  for (size_t j = 0; j < side; j++)
    sum[j] += (a[k] * b0[j] + a[k + 1] * b1[j]) + (a[k + 2] * b2[j] + a[k + 3] * b3[j]);
}

// The sum of A[index][k] · B[k] over k in [begin, end). Over all k, it is a row of the product.
struct row_sum {
  const hh_ref_pair *factors;
  size_t index, begin, end;
};

// Adding whole rows vectorises along them. Four are added at a time, to save stores.
static void add_rows(double *restrict sum, const struct row_sum *terms, size_t side) {
  const double *a = row_of(terms->factors->left, terms->index);
  hh_ref b = terms->factors->right;
  memset(sum, 0, side * sizeof *sum);
  size_t k = terms->begin;
  for (; k + 4 <= terms->end; k += 4)
    add_four_rows(sum, a, b, k, side);
  for (; k < terms->end; k++) {
    const double *b0 = row_of(b, k);
    for (size_t j = 0; j < side; j++)
      sum[j] += a[k] * b0[j];
  }
}

// Halving the terms, and not the columns, lets each task read B in the order of its addresses.
static hh_ref sum_rows(void *env) {
  const struct row_sum *terms = env;
  size_t side = hh_length(terms->factors->left);
  if (terms->end - terms->begin <= TERMS_GRAIN) {
    hh_ref row = hh_new_word_array(HH_IMMUTABLE, side);
    add_rows(hh_data(row), terms, side);
    return row;
  }
  struct row_sum low = *terms, high = *terms;
  low.end = high.begin = terms->begin + (terms->end - terms->begin) / 2;
  hh_ref_pair halves = hh_par(sum_rows, &low, sum_rows, &high);
  double *restrict sum = hh_data(halves.left);
  const double *restrict other = hh_data(halves.right);
  for (size_t j = 0; j < side; j++)
    sum[j] += other[j];
  hh_release_array(halves.right);
  return halves.left;
}

static hh_ref product_row(size_t index, void *env) {
  const hh_ref_pair *factors = env;
  return sum_rows(&(struct row_sum){factors, index, 0, hh_length(factors->left)});
}

static void run(struct trial *trial) {
  struct factor_rows a = {trial, FACTOR_A}, b = {trial, FACTOR_B};
  hh_ref_pair factors = hh_par(new_factor, &a, new_factor, &b);
  HH_ROOTS(&factors.left, &factors.right);
  trial->output = tabulate_refs(trial->size, trial->grain, product_row, &factors);
  release_rows(factors.left);
  release_rows(factors.right);
}

static double product_entry(const struct trial *trial, size_t row, size_t column) {
  return row_of(trial->output, row)[column];
}

static const char *verify(struct trial *trial) {
  return verify_product(trial, product_entry);
}

static void release_output(struct trial *trial) {
  release_rows(trial->output);
}

static const char *refuse(const struct trial *trial) {
  return trial->size < 1 || trial->size > 1 << 20 ? "the size must be from 1 to 2^20" : NULL;
}

static double live_bytes(const struct trial *trial) {
  return 3 * sizeof(double) * (double)trial->size * (double)(trial->size + 2);
}

BENCHMARK(.name = "dmm", .summary = "dense matrix product, row by row", .group = GROUP_PURE,
          .order = 7, .size = 600, .grain = 1, .growth = {.power = 3}, .refuse = refuse,
          .live_bytes = live_bytes, .run = run, .verify = verify, .release_output = release_output)
