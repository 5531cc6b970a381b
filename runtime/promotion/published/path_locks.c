#include "path_locks.h"

#include "../../scheduler/span.h"

#define WRITER UINT32_C(1)
#define ONE_READER UINT32_C(2)

static __thread uint64_t root_locked_at_ns;

void lock_for_reading(struct hh_heap *heap) {
  uint32_t turns = 0;
  while (atomic_fetch_add(&heap->path_lock, ONE_READER) & WRITER) {
    unlock_for_reading(heap);
    while (atomic_load(&heap->path_lock) & WRITER)
      spin(&turns);
  }
}

void unlock_for_reading(struct hh_heap *heap) {
  atomic_fetch_sub(&heap->path_lock, ONE_READER);
}

static void lock_for_writing(struct hh_heap *heap) {
  uint32_t turns = 0;
  while (atomic_fetch_or(&heap->path_lock, WRITER) & WRITER)
    while (atomic_load(&heap->path_lock) & WRITER)
      spin(&turns);
  while (atomic_load(&heap->path_lock) != WRITER)
    spin(&turns);
}

static bool is_timed(const struct hh_heap *top) {
  return hhrt.options.measure_span && top->depth == 0;
}

void lock_path(struct hh_heap *from, struct hh_heap *to) {
  for (; from != to->parent; from = from->parent)
    lock_for_writing(from);
  if (is_timed(to))
    root_locked_at_ns = monotonic_ns();
}

void unlock_path(struct hh_heap *from, struct hh_heap *to) {
  if (is_timed(to))
    add_exclusive_time(monotonic_ns() - root_locked_at_ns);
  /* The top first, since the most workers wait for it. */
  atomic_fetch_sub(&to->path_lock, WRITER);
  for (; from != to; from = from->parent)
    atomic_fetch_sub(&from->path_lock, WRITER);
}
