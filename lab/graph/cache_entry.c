// Names cache files, and tells whether a graph's origin has changed.
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "graph/cache.h"
#include "graph/support.h"

// A smaller graph is generated in a few hundredths of a second.
enum { SMALLEST_CACHED_SIZE = 100000 };

#define SECOND_NS UINT64_C(1000000000)

static uint64_t nanoseconds(struct timespec time) {
  return (uint64_t)time.tv_sec * SECOND_NS + (uint64_t)time.tv_nsec;
}

static uint64_t hash_text(uint64_t hash, const char *text) {
  do
    hash = mix_bits(hash + GOLDEN_GAMMA + (uint8_t)*text);
  while (*text++);
  return hash;
}

static void set_path(struct cache_entry *entry, const char *folder, const char *name) {
  char plain[64] = "";
  for (size_t i = 0; i + 1 < sizeof plain && name[i]; i++)
    plain[i] = (char)(isalnum((uint8_t)name[i]) || name[i] == '-' ? name[i] : '_');
  int length = snprintf(entry->path, sizeof entry->path, "%s/%s-%016" PRIx64 ".csr", folder, plain,
                        entry->origin.variant);
  if (!*folder || length >= (int)sizeof entry->path)
    entry->path[0] = '\0';
}

// A tool can restore the modification time after a write, but not the change time.
static struct cache_origin file_origin(const struct stat *status, uint64_t variant) {
  return (struct cache_origin){(uint64_t)status->st_size, variant, status->st_ino,
                               nanoseconds(status->st_mtim), nanoseconds(status->st_ctim)};
}

void cache_entry_for_file(struct cache_entry *entry, const struct graph_options *options,
                          const struct stat *status, const char *reading) {
  char real[PATH_MAX];
  *entry = (struct cache_entry){.origin = file_origin(status, 0)};
  if (options->cache_dir && realpath(options->path, real)) {
    entry->origin.variant = hash_text(hash_text(options->direction, reading), real);
    if (options->columns)
      entry->origin.variant = hash_text(entry->origin.variant, options->columns);
    set_path(entry, options->cache_dir, basename(real));
  }
}

void cache_entry_for_generated(struct cache_entry *entry, const struct graph_options *options) {
  *entry = (struct cache_entry){.origin = {.size = options->size, .variant = options->seed}};
  char name[32];
  (void)snprintf(name, sizeof name, "generated-%" PRIu64, options->size);
  if (options->cache_dir && options->size >= SMALLEST_CACHED_SIZE)
    set_path(entry, options->cache_dir, name);
}

void cache_await_settled(const struct cache_entry *entry) {
  uint64_t changed = entry->origin.changed_ns;
  // Time stamps advance by the kernel's tick, or on some file systems by whole seconds.
  uint64_t resolution = changed % SECOND_NS == 0 ? 2 * SECOND_NS : SECOND_NS / 50;
  struct timespec now;
  clock_gettime(CLOCK_REALTIME, &now);
  uint64_t age = nanoseconds(now) - changed;
  if (entry->path[0] && age < resolution) {
    uint64_t wait = resolution - age;
    nanosleep(&(struct timespec){(time_t)(wait / SECOND_NS), (long)(wait % SECOND_NS)}, NULL);
  }
}

bool cache_file_is_unchanged(const struct cache_entry *entry, const struct stat *status) {
  return entry->origin.size == (uint64_t)status->st_size &&
         entry->origin.modified_ns == nanoseconds(status->st_mtim);
}
