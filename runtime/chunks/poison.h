/* Tells AddressSanitizer which pages are free. Without it, these do nothing. */
#ifndef POISON_H
#define POISON_H

#include <stddef.h>

#ifndef __has_feature
#define __has_feature(feature) 0 // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
#endif

#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
#include <sanitizer/asan_interface.h>
#define poison ASAN_POISON_MEMORY_REGION
#define unpoison ASAN_UNPOISON_MEMORY_REGION
#else
#define poison(start, bytes) ((void)(start), (void)(bytes))
#define unpoison poison
#endif

#endif
