#include "contention.h"

#include <fcntl.h>
#include <hiheap.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static _Atomic uint64_t total_ns;
static atomic_bool unknown;

/* The file holds the time on a processor, the time on a run queue, and the number of turns. */
static uint64_t queued_ns(void) {
  char text[80] = "";
  int file = open("/proc/thread-self/schedstat", O_RDONLY | O_CLOEXEC);
  bool got = file >= 0 && read(file, text, sizeof text - 1) > 0;
  if (file >= 0)
    close(file);
  if (!got || strcmp(text, "0 0 0\n") == 0)
    atomic_store(&unknown, true);
  return strtoull(strchrnul(text, ' '), NULL, 10);
}

void contention_start(void) {
  atomic_fetch_sub(&total_ns, queued_ns());
}

void contention_stop(void) {
  atomic_fetch_add(&total_ns, queued_ns());
}

uint64_t contention_ns(void) {
  return atomic_load(&unknown) ? HH_NOT_MEASURED : atomic_load(&total_ns);
}
