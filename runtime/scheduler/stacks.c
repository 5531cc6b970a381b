#include "stacks.h"

#include "../base/headroom.h"
#include "../base/mapping.h"
#include "../base/sizes.h"
#include "options.h"

#define DEFAULT_STACK_BYTES (256 * MIB)
#define GUARD_BYTES (64 * KIB)

/* In units of the call stack's size. A pending fork or a root takes at least as much of the call
 * stack as of its own, so only offers need a check of their bound. */
enum { FORKS_AT = 1, ROOTS_AT = 2, OFFERS_AT = 3, MAPPED_UNITS = 4 };

static size_t mapped_bytes(size_t stack_bytes) {
  return GUARD_BYTES + MAPPED_UNITS * stack_bytes;
}

static bool map_worker(struct worker *worker, size_t stack_bytes) {
  char *guard = reserve_addresses(mapped_bytes(stack_bytes), SIZE_MAX);
  if (!guard)
    return false;
  char *base = guard + GUARD_BYTES;
  worker->stack_base = base;
  worker->stack_bytes = stack_bytes;
  worker->forks = (struct hh_fork *)(base + FORKS_AT * stack_bytes);
  worker->roots = (hh_ref **)(base + ROOTS_AT * stack_bytes);
  worker->offers = (struct offer *)(base + OFFERS_AT * stack_bytes);
  worker->offer_capacity = stack_bytes / sizeof(struct offer);
  return commit_memory(guard, GUARD_BYTES, mapped_bytes(stack_bytes));
}

static bool map_all(size_t stack_bytes) {
  for (uint32_t i = 0; i < hhrt.worker_count; i++) {
    if (!map_worker(&hhrt.workers[i], stack_bytes)) {
      unmap_stacks();
      return false;
    }
  }
  return true;
}

/* A stack cannot be committed as it grows without a handler for SIGSEGV, which is the program's to
 * install. So where the system counts untouched memory, the default stacks are made small enough to
 * leave nearly all of it to the heap. */
hh_status map_stacks(void) {
  struct headroom headroom = tighter(address_headroom(), commit_headroom());
  size_t bytes = round_up(hhrt.options.stack_bytes, GUARD_BYTES);
  size_t least = bytes;
  if (!bytes) {
    size_t share = headroom.bytes / 8 / MAPPED_UNITS / hhrt.worker_count;
    least = MIN_STACK_BYTES;
    for (bytes = DEFAULT_STACK_BYTES; bytes > share && bytes > least;)
      bytes /= 2;
  }
  for (; bytes >= least; bytes /= 2) {
    hhrt.options.stack_bytes = bytes;
    if (map_all(bytes))
      return HH_OK;
  }
  return runtime_refuse(HH_OUT_OF_MEMORY,
                        "out of memory: no room for %u workers with stacks of %zu MiB (%s); lower "
                        "HH_WORKERS or HH_STACK",
                        hhrt.worker_count, least / MIB,
                        headroom.bytes == SIZE_MAX ? "the system refused the mapping"
                                                   : headroom.cause);
}

void unmap_stacks(void) {
  for (uint32_t i = 0; i < hhrt.worker_count; i++) {
    struct worker *worker = &hhrt.workers[i];
    if (worker->stack_base)
      unreserve_memory(worker->stack_base - GUARD_BYTES, mapped_bytes(worker->stack_bytes));
    worker->stack_base = NULL;
  }
}
