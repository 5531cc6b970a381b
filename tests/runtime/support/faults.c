#include "faults.h"

#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/mman.h>

static struct {
  bool short_of;
  _Atomic int64_t left;
} supplies[RESOURCE_KINDS];

void run_out_of(enum resource resource, uint32_t requests) {
  supplies[resource].short_of = true;
  supplies[resource].left = requests;
}

bool replenish(enum resource resource) {
  supplies[resource].short_of = false;
  return supplies[resource].left < 0;
}

static bool granted(enum resource resource) {
  if (!supplies[resource].short_of || atomic_fetch_sub(&supplies[resource].left, 1) > 0)
    return true;
  errno = ENOMEM;
  return false;
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and parameter lists
#define WRAP(type, name, parameters, arguments, resource, refusal)                                 \
  type __real_##name parameters;                                                                   \
  type __wrap_##name parameters {                                                                  \
    return granted(resource) ? __real_##name arguments : refusal;                                  \
  }
// NOLINTEND(bugprone-macro-parentheses)

// clang-format off
WRAP(int, pthread_create,
     (pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *), void *argument),
     (thread, attributes, start, argument), THREADS, EAGAIN)
WRAP(void *, mmap, (void *address, size_t bytes, int access, int flags, int file, off_t offset),
     (address, bytes, access, flags, file, offset), MAPPINGS, MAP_FAILED)
WRAP(void *, malloc, (size_t bytes), (bytes), BLOCKS, NULL)
WRAP(void *, calloc, (size_t count, size_t bytes), (count, bytes), BLOCKS, NULL)
WRAP(void *, realloc, (void *block, size_t bytes), (block, bytes), BLOCKS, NULL)
WRAP(void *, aligned_alloc, (size_t alignment, size_t bytes), (alignment, bytes), BLOCKS, NULL)
// clang-format on
