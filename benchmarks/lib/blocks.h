// The product of small square matrices, stored row by row. Nothing here touches the runtime.
#ifndef LIB_BLOCKS_H
#define LIB_BLOCKS_H

#include <stddef.h>

// `side` is a power of two.
void multiply_blocks(double *restrict out, const double *a, const double *b, size_t side);

#endif
