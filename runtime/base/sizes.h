/* Arithmetic on sizes. */
#ifndef SIZES_H
#define SIZES_H

#include <stddef.h>

#define KIB ((size_t)1 << 10)
#define MIB ((size_t)1 << 20)
#define GIB ((size_t)1 << 30)

static inline size_t min_size(size_t a, size_t b) {
  return a < b ? a : b;
}
static inline size_t max_size(size_t a, size_t b) {
  return a > b ? a : b;
}
static inline size_t excess(size_t size, size_t over) {
  return size > over ? size - over : 0;
}
static inline size_t divide_up(size_t size, size_t unit) {
  return (size + unit - 1) / unit;
}
static inline size_t round_up(size_t size, size_t unit) {
  return divide_up(size, unit) * unit;
}

#endif
