#include "handshake.h"

#include "../base/sanitizers.h"
#include "promote.h"
#include "promoter.h"

#include <errno.h>
#include <linux/membarrier.h>
#include <sys/syscall.h>
#include <unistd.h>

/* ThreadSanitizer knows nothing of membarrier. */
#define MAY_USE_MEMBARRIER (!UNDER_TSAN)

static bool writers_fence;

static bool membarrier(int command) {
  return syscall(SYS_membarrier, command, 0, 0) == 0;
}

void start_promotion(void) {
  writers_fence = hhrt.worker_count > 1 &&
                  !(MAY_USE_MEMBARRIER && membarrier(MEMBARRIER_CMD_REGISTER_PRIVATE_EXPEDITED) &&
                    membarrier(MEMBARRIER_CMD_PRIVATE_EXPEDITED));
}

uint64_t mutable_header_flags(void) {
  return HH_IS_MUTABLE | (writers_fence ? HH_FENCED : 0);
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
  while (!writers_fence && !membarrier(MEMBARRIER_CMD_PRIVATE_EXPEDITED))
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
