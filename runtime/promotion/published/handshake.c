#include "handshake.h"

#include "../../base/sanitizers.h"
#include "../promoter.h"
#include "promote.h"

#include <errno.h>

static bool writers_fence;

void start_promotion(void) {
  /* ThreadSanitizer knows nothing of membarrier. */
  writers_fence = hhrt.worker_count > 1 && (UNDER_TSAN || !register_fences());
}

void start_promoter(void) {
  hh_local.mutable_flags = HH_IS_MUTABLE | (writers_fence ? HH_FENCED : 0);
}

static bool is_among(hh_ref object, const hh_ref *objects, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (objects[i] == object)
      return true;
  return false;
}

void await_writers(const hh_ref *objects, size_t count) {
  if (hhrt.worker_count == 1)
    return;
  while (!writers_fence && !fence_all_workers())
    if (errno != ENOMEM)
      runtime_fail(HH_LIMIT_REACHED, "membarrier worked at the start of the run, and now fails: %s",
                   strerror(errno));
  for (uint32_t i = 0; i < hhrt.worker_count; i++) {
    hh_ref *writing = &hhrt.workers[i].local->writing;
    /* Pairs with hh_end_write. The object may be in a heap that is not ours to read. */
    hh_ref object = __atomic_load_n(writing, __ATOMIC_SEQ_CST);
    if (object && is_among(object, objects, count))
      for (uint32_t turns = 0; __atomic_load_n(writing, __ATOMIC_SEQ_CST) == object;)
        spin(&turns);
  }
}

static uint64_t announce(hh_ref object) {
  if (writers_fence)
    __atomic_store_n(&hh_local.writing, object, __ATOMIC_SEQ_CST);
  else
    __atomic_store_n(&hh_local.writing, object, __ATOMIC_RELEASE);
  __atomic_signal_fence(__ATOMIC_SEQ_CST);
  hh_check_window();
  return __atomic_load_n(hh_header(object), __ATOMIC_SEQ_CST);
}

hh_ref hh_begin_write_slow(hh_ref object) {
  for (;;) {
    uint64_t header = announce(object);
    if (!(header & (HH_FORWARDED | HH_BUSY)))
      return object;
    /* The promoter may be waiting for this worker. */
    hh_end_write();
    header = await_copy(object);
    if (header & HH_FORWARDED)
      object = forwarded_to(header);
  }
}
