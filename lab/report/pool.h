// Memory that lives as long as one subcommand: nothing is freed until pool_release.
#ifndef REPORT_POOL_H
#define REPORT_POOL_H

#include <stdarg.h>
#include <stddef.h>

#define LENGTH_OF(array) (sizeof(array) / sizeof((array)[0]))

// Appends to an array that starts as NULL with a count of 0.
#define POOL_APPEND(items, count, ...)                                                             \
  do {                                                                                             \
    (items) = pool_make_room((items), (count), sizeof *(items));                                   \
    (items)[count] = __VA_ARGS__;                                                                  \
    (count)++;                                                                                     \
  } while (0)

// Zeroed. Exits when memory runs out.
void *pool_alloc(size_t bytes) __attribute__((returns_nonnull));
void *pool_make_room(void *items, size_t count, size_t item_bytes) __attribute__((returns_nonnull));
char *pool_format(const char *format, ...) __attribute__((format(printf, 1, 2), returns_nonnull));
char *pool_vformat(const char *format, va_list arguments)
    __attribute__((format(printf, 1, 0), returns_nonnull));
// A whole file with a NUL after it, or NULL with errno set.
char *pool_read_file(const char *path, size_t *length);
void pool_release(void);

#endif
