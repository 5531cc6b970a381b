/* How a checking build stops a run. */
#ifndef REPORT_H
#define REPORT_H

#include <hiheap.h>

/* Prints "WHAT ADDRESS FAULT", and aborts, so that a debugger or a core file shows the place. */
_Noreturn void report_fault(const char *what, hh_ref object, const char *fault);

#endif
