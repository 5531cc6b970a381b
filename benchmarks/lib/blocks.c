// The vectors are explicit because gcc, given plain loops, vectorises along the inner product and
// spends its time shuffling.
#include "blocks.h"

// As wide as a register: compilers keep a wider vector in memory.
#if defined(__AVX__)
enum { LANES = 4 };
#else
enum { LANES = 2 };
#endif

typedef double lanes __attribute__((vector_size(LANES * sizeof(double)), aligned(8), may_alias));

// A tile of the product stays in registers.
enum { TILE_ROWS = 4, TILE_VECTORS = 2, TILE_COLUMNS = TILE_VECTORS * LANES };

static void multiply_tile(double *restrict out, const double *a, const double *b, size_t side) {
  lanes tile[TILE_ROWS][TILE_VECTORS] = {{{0}}};
  for (size_t k = 0; k < side; k++)
    for (size_t i = 0; i < TILE_ROWS; i++)
      for (size_t j = 0; j < TILE_VECTORS; j++)
        tile[i][j] += a[i * side + k] * *(const lanes *)&b[k * side + j * LANES];
  for (size_t i = 0; i < TILE_ROWS; i++)
    for (size_t j = 0; j < TILE_VECTORS; j++)
      *(lanes *)&out[i * side + j * LANES] = tile[i][j];
}

static void multiply_entries(double *restrict out, const double *a, const double *b, size_t side) {
  for (size_t i = 0; i < side; i++) {
    for (size_t j = 0; j < side; j++) {
      double sum = 0;
      for (size_t k = 0; k < side; k++)
        sum += a[i * side + k] * b[k * side + j];
      out[i * side + j] = sum;
    }
  }
}

void multiply_blocks(double *restrict out, const double *a, const double *b, size_t side) {
  if (side < TILE_COLUMNS) {
    multiply_entries(out, a, b, side);
    return;
  }
  for (size_t i = 0; i < side; i += TILE_ROWS)
    for (size_t j = 0; j < side; j += TILE_COLUMNS)
      multiply_tile(out + i * side + j, a + i * side, b + j, side);
}
