#include "handshake.h"

#include "../heaps/object.h"
#include "../scheduler/worker.h"
#include "promoter.h"

#include <errno.h>
#include <linux/membarrier.h>
#include <sys/syscall.h>
#include <unistd.h>

#ifndef __has_feature
#define __has_feature(feature) 0 // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
#endif

/* ThreadSanitizer knows nothing of membarrier. */
#if defined(__SANITIZE_THREAD__) || __has_feature(thread_sanitizer)
#define MAY_USE_MEMBARRIER false
#else
#define MAY_USE_MEMBARRIER true
#endif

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
  for (uint32_t turns = 0;;) {
    uint64_t header = announce(object);
    if (!(header & (HH_FORWARDED | HH_BUSY)))
      return object;
    /* The promoter may be waiting for this worker. */
    hh_end_write();
    while ((header = load_header(object)) & HH_BUSY)
      spin(&turns);
    if (header & HH_FORWARDED)
      object = forwarded_to(header);
  }
}
