#include "failure.h"

#include "worker.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { MESSAGE_BYTES = 400 };

static __thread char last_error[MESSAGE_BYTES];

const char *hh_error(void) {
  return last_error;
}

hh_status runtime_refuse(hh_status status, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(last_error, sizeof last_error, format, arguments);
  va_end(arguments);
  return status;
}

void runtime_fail(hh_status status, const char *format, ...) {
  static _Atomic uint32_t failing;
  /* Workers often fail together. The first speaks for all. */
  if (atomic_exchange(&failing, 1))
    for (;;)
      futex_wait(&failing, 1);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(last_error, sizeof last_error, format, arguments);
  va_end(arguments);
  if (hhrt.options.on_failure)
    hhrt.options.on_failure(status, last_error);
  fprintf(stderr, "hiheap: %s\n", last_error);
  /* What the program has printed should not be lost, unless another worker is printing now. */
  if (ftrylockfile(stdout) == 0)
    fflush(stdout);
  _exit((int)status);
}

void *resize_record(void *record, size_t bytes) {
  void *resized = realloc(record, bytes);
  if (!resized)
    runtime_fail(HH_OUT_OF_MEMORY, "out of memory: the system refused %zu bytes of bookkeeping",
                 bytes);
  return resized;
}
