#include "pool.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct Block {
  struct Block *next;
  max_align_t bytes[];
} Block;

static Block *blocks;

static _Noreturn void out_of_memory(void) {
  fputs("hhlab: out of memory\n", stderr);
  exit(1);
}

void *pool_alloc(size_t bytes) {
  Block *block = calloc(1, sizeof *block + bytes);
  if (!block)
    out_of_memory();
  block->next = blocks;
  blocks = block;
  return block->bytes;
}

// The capacity is implicit: an array is full when its count is a power of two.
void *pool_make_room(void *items, size_t count, size_t item_bytes) {
  if (count == 0)
    return pool_alloc(item_bytes);
  if (count & (count - 1))
    return items;
  return memcpy(pool_alloc(2 * count * item_bytes), items, count * item_bytes);
}

char *pool_vformat(const char *format, va_list arguments) {
  char *text;
  int length = vasprintf(&text, format, arguments);
  if (length < 0)
    out_of_memory();
  char *copy = memcpy(pool_alloc((size_t)length + 1), text, (size_t)length);
  free(text);
  return copy;
}

char *pool_format(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *text = pool_vformat(format, arguments);
  va_end(arguments);
  return text;
}

char *pool_read_file(const char *path, size_t *length) {
  struct stat status;
  if (stat(path, &status) != 0)
    return NULL;
  if (!S_ISREG(status.st_mode)) {
    errno = S_ISDIR(status.st_mode) ? EISDIR : EINVAL;
    return NULL;
  }
  FILE *file = fopen(path, "r");
  if (!file)
    return NULL;
  char *text = pool_alloc((size_t)status.st_size + 1);
  *length = fread(text, 1, (size_t)status.st_size, file);
  int error = ferror(file) ? errno : 0;
  fclose(file);
  errno = error;
  return error ? NULL : text;
}

void pool_release(void) {
  while (blocks) {
    Block *next = blocks->next;
    free(blocks);
    blocks = next;
  }
}
