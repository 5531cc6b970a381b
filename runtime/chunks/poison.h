/* Tells AddressSanitizer which pages are free. Without it, these do nothing. */
#ifndef POISON_H
#define POISON_H

#include "../base/sanitizers.h"

#include <stddef.h>

#if UNDER_ASAN
#include <sanitizer/asan_interface.h>
#define poison ASAN_POISON_MEMORY_REGION
#define unpoison ASAN_UNPOISON_MEMORY_REGION
#else
#define poison(start, bytes) ((void)(start), (void)(bytes))
#define unpoison poison
#endif

#endif
