#include "check.h"

#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

void check_failed(const char *file, int line, const char *format, ...) {
  char text[1024];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);
  fprintf(stderr, "%s:%d: check failed: %s\n", file, line, text);
  _exit(CHECK_FAILED_STATUS);
}

void skip_because(const char *reason) {
  fprintf(stderr, "%s\n", reason);
  _exit(SKIPPED_STATUS);
}
