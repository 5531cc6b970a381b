// Multiplies two n×n matrices by Strassen's algorithm, on quadtrees. A matrix no wider than the
// grain is a block: an array of doubles, row by row. A wider one is an array of its four quadrants.
// Every sum is a new matrix.
//
// Work: O(n^2.81). Span: O(log² n + grain² · log n + grain³).
#include "benchmark.h"
#include "lib/blocks.h"
#include "lib/matrices.h"
#include "lib/tasks.h"

enum { NW, NE, SW, SE, QUADRANTS };
enum { M1, M2, M3, M4, M5, M6, M7, PRODUCTS };
enum { MAX_TERMS = 4 };

// A signed sum of some elements of an array of matrices.
struct formula {
  size_t terms;
  uint8_t elements[MAX_TERMS];
  double signs[MAX_TERMS];
};

// The factors of each product, from the quadrants of A and of B.
static const struct formula factor_formulas[PRODUCTS][2] = {
    [M1] = {{2, {NW, SE}, {1, 1}}, {2, {NW, SE}, {1, 1}}},
    [M2] = {{2, {SW, SE}, {1, 1}}, {1, {NW}, {1}}},
    [M3] = {{1, {NW}, {1}}, {2, {NE, SE}, {1, -1}}},
    [M4] = {{1, {SE}, {1}}, {2, {SW, NW}, {1, -1}}},
    [M5] = {{2, {NW, NE}, {1, 1}}, {1, {SE}, {1}}},
    [M6] = {{2, {SW, NW}, {1, -1}}, {2, {NW, NE}, {1, 1}}},
    [M7] = {{2, {NE, SE}, {1, -1}}, {2, {SW, SE}, {1, 1}}},
};

// The quadrants of the result, from the products.
static const struct formula quadrant_formulas[QUADRANTS] = {
    [NW] = {4, {M1, M4, M5, M7}, {1, 1, -1, 1}},
    [NE] = {2, {M3, M5}, {1, 1}},
    [SW] = {2, {M2, M4}, {1, 1}},
    [SE] = {4, {M1, M2, M3, M6}, {1, -1, 1, 1}},
};

static size_t grain;

// A matrix, or an array of matrices, and the side of each.
struct matrices {
  hh_ref tree;
  size_t side;
};

static void release_matrix(hh_ref matrix, size_t side);

static void release_elements(size_t begin, size_t end, void *env) {
  const struct matrices *all = env;
  for (size_t i = begin; i < end; i++)
    release_matrix(hh_get_ref(all->tree, i), all->side);
}

static void release_all(hh_ref array, size_t side) {
  if (!HH_NEEDS_RELEASE)
    return;
  size_t count = hh_length(array);
  hh_parallel_for(0, count, side > grain ? 1 : count, release_elements,
                  &(struct matrices){array, side});
  hh_release_array(array);
}

static void release_matrix(hh_ref matrix, size_t side) {
  if (side <= grain)
    hh_release_array(matrix);
  else
    release_all(matrix, side / 2);
}

// ---- The factors ----

struct block {
  const struct trial *trial;
  enum factor factor;
  size_t row, column, side;
};

static hh_ref new_block(void *env);

static hh_ref new_quadrant(size_t quadrant, void *env) {
  struct block block = *(const struct block *)env;
  block.side /= 2;
  block.row += quadrant / 2 * block.side;
  block.column += quadrant % 2 * block.side;
  return new_block(&block);
}

static hh_ref new_block(void *env) {
  const struct block *block = env;
  size_t side = block->side;
  if (side > grain)
    return tabulate_refs(QUADRANTS, 1, new_quadrant, env);
  hh_ref entries = hh_new_word_array(HH_IMMUTABLE, side * side);
  for (size_t i = 0; i < side; i++)
    fill_factor_row((double *)hh_data(entries) + i * side, block->trial, block->factor,
                    block->row + i, block->column, side);
  return entries;
}

// ---- Sums, of two or four terms ----

struct sum {
  const struct formula *formula;
  size_t side;
  hh_ref terms[MAX_TERMS];
};

static void add_blocks(double *restrict out, const struct sum *sum) {
  size_t count = sum->side * sum->side;
  const double *signs = sum->formula->signs;
  const double *a = hh_data(sum->terms[0]), *b = hh_data(sum->terms[1]);
  if (sum->formula->terms == 2) {
    for (size_t i = 0; i < count; i++)
      out[i] = signs[0] * a[i] + signs[1] * b[i];
    return;
  }
  const double *c = hh_data(sum->terms[2]), *d = hh_data(sum->terms[3]);
  for (size_t i = 0; i < count; i++)
    out[i] = (signs[0] * a[i] + signs[1] * b[i]) + (signs[2] * c[i] + signs[3] * d[i]);
}

static hh_ref add(struct sum sum);

static hh_ref add_quadrants(size_t quadrant, void *env) {
  const struct sum *whole = env;
  struct sum part = {.formula = whole->formula, .side = whole->side / 2};
  for (size_t i = 0; i < whole->formula->terms; i++)
    part.terms[i] = hh_get_ref(whole->terms[i], quadrant);
  return add(part);
}

static hh_ref add(struct sum sum) {
  HH_ROOTS(&sum.terms[0], &sum.terms[1], &sum.terms[2], &sum.terms[3]);
  if (sum.side > grain)
    return tabulate_refs(QUADRANTS, 1, add_quadrants, &sum);
  hh_ref entries = hh_new_word_array(HH_IMMUTABLE, sum.side * sum.side);
  add_blocks(hh_data(entries), &sum);
  return entries;
}

// A formula of one term gives that element itself, and any other a new matrix.
static hh_ref evaluate(const struct formula *formula, hh_ref elements, size_t side) {
  struct sum sum = {.formula = formula, .side = side};
  for (size_t i = 0; i < formula->terms; i++)
    sum.terms[i] = hh_get_ref(elements, formula->elements[i]);
  return formula->terms == 1 ? sum.terms[0] : add(sum);
}

// ---- Products ----

struct factors {
  hh_ref a, b;
  size_t side;
  bool owns_a, owns_b; // false for a quadrant that is borrowed from a larger matrix
};

static hh_ref multiply(struct factors factors);

static hh_ref partial_product(size_t product, void *env) {
  const struct factors *whole = env;
  const struct formula *formulas = factor_formulas[product];
  size_t side = whole->side / 2;
  hh_ref a = evaluate(&formulas[0], whole->a, side);
  HH_ROOTS(&a);
  hh_ref b = evaluate(&formulas[1], whole->b, side);
  return multiply(
      (struct factors){take_root(&a), b, side, formulas[0].terms > 1, formulas[1].terms > 1});
}

static hh_ref result_quadrant(size_t quadrant, void *env) {
  const struct matrices *products = env;
  return evaluate(&quadrant_formulas[quadrant], products->tree, products->side);
}

static void drop_factors(struct factors *factors) {
  if (factors->owns_a)
    release_matrix(factors->a, factors->side);
  if (factors->owns_b)
    release_matrix(factors->b, factors->side);
  factors->a = factors->b = NULL;
}

static hh_ref multiply(struct factors factors) {
  HH_ROOTS(&factors.a, &factors.b);
  size_t side = factors.side;
  if (side <= grain) {
    hh_ref entries = hh_new_word_array(HH_IMMUTABLE, side * side);
    multiply_blocks(hh_data(entries), hh_data(factors.a), hh_data(factors.b), side);
    drop_factors(&factors);
    return entries;
  }
  struct matrices products = {tabulate_refs(PRODUCTS, 1, partial_product, &factors), side / 2};
  HH_ROOTS(&products.tree);
  drop_factors(&factors);
  hh_ref result = tabulate_refs(QUADRANTS, 1, result_quadrant, &products);
  release_all(products.tree, products.side);
  return result;
}

static void run(struct trial *trial) {
  grain = trial->grain;
  struct block a = {trial, FACTOR_A, 0, 0, trial->size}, b = {trial, FACTOR_B, 0, 0, trial->size};
  hh_ref_pair factors = hh_par(new_block, &a, new_block, &b);
  trial->output = multiply((struct factors){factors.left, factors.right, trial->size, true, true});
}

static double product_entry(const struct trial *trial, size_t row, size_t column) {
  hh_ref matrix = trial->output;
  size_t side = trial->size;
  while (side > grain) {
    side /= 2;
    matrix = hh_get_ref(matrix, (row & side ? SW : NW) + (column & side ? 1 : 0));
  }
  return ((const double *)hh_data(matrix))[(row & (side - 1)) * side + (column & (side - 1))];
}

static const char *verify(struct trial *trial) {
  return verify_product(trial, product_entry);
}

static void release_output(struct trial *trial) {
  release_matrix(trial->output, trial->size);
}

static const char *refuse(const struct trial *trial) {
  uint64_t side = trial->size;
  return side == 0 || side & (side - 1) || side > 1 << 16
             ? "the size must be a power of two, at most 2^16"
             : NULL;
}

// The factors, the seven products of a quarter each, and the temporaries under way. With more
// workers, more levels of the recursion are under way at once, and each is 7/4 the size of the one
// above.
static double live_bytes(const struct trial *trial) {
  double matrices = 5, level = 3.5;
  for (uint64_t tasks = 1; tasks < trial->workers; tasks *= PRODUCTS, level *= 1.75)
    matrices += trial->workers < tasks * PRODUCTS
                    ? level * trial->workers / (double)(tasks * PRODUCTS)
                    : level;
  return matrices * sizeof(double) * (double)trial->size * (double)trial->size;
}

BENCHMARK(.name = "strassen", .summary = "Strassen's matrix product on quadtrees",
          .group = GROUP_PURE, .order = 9, .size = 1024, .grain = 64, .growth = {.power = 2.81},
          .refuse = refuse, .live_bytes = live_bytes, .run = run, .verify = verify,
          .release_output = release_output)
