/* How the runtime reports what it cannot do. */
#ifndef FAILURE_H
#define FAILURE_H

#include <hiheap.h>

/* Before a run: sets the calling thread's hh_error, and returns `status`. */
hh_status runtime_refuse(hh_status status, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* During a run: ends it, through hh_options.on_failure. */
_Noreturn void runtime_fail(hh_status status, const char *format, ...)
    __attribute__((format(printf, 2, 3), cold));

/* realloc for the runtime's own records, which ends the run rather than return NULL. */
void *resize_record(void *record, size_t bytes) __attribute__((returns_nonnull));

#endif
