#include "notes.h"

#include <assert.h>
#include <hiheap.h>
#include <stdarg.h>
#include <stdio.h>

enum { MOST_CAVEATS = 7, CAVEAT_BYTES = 320 };

static char texts[MOST_CAVEATS][CAVEAT_BYTES];
static const char *caveats[MOST_CAVEATS + 1];
static size_t count;

void forget_caveats(void) {
  while (count)
    caveats[--count] = NULL;
}

void add_caveat(const char *format, ...) {
  assert(count < MOST_CAVEATS);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(texts[count], CAVEAT_BYTES, format, arguments);
  va_end(arguments);
  caveats[count] = texts[count];
  count++;
}

const char *const *hh_foreign_caveats(void) {
  return caveats;
}
