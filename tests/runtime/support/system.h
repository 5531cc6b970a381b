/* What the system under test promises, as constants, so that one test serves all of them. */
#ifndef TEST_SYSTEM_H
#define TEST_SYSTEM_H

#include <hiheap.h>

#if defined(HH_SYSTEM_SEQ)
enum { PARALLEL = false, PROMOTES = false, HIERARCHICAL = false };
#elif defined(HH_SYSTEM_STW)
enum { PARALLEL = true, PROMOTES = false, HIERARCHICAL = false };
#elif defined(HH_SYSTEM_DLG)
enum { PARALLEL = true, PROMOTES = true, HIERARCHICAL = false };
#else
enum { PARALLEL = true, PROMOTES = true, HIERARCHICAL = true };
#endif

/* The paper's family has one generation, and its promotions copy. */
#ifdef HH_AS_PUBLISHED
enum { GENERATIONAL = false };
#else
enum { GENERATIONAL = true };
#endif

#ifdef HH_CHECKING
#define CHECKING true
#else
#define CHECKING false
#endif

/* Set by the targets that run under a sanitizer or an emulator. These are slow, and have their own
 * threads and mappings, so a test cannot limit or measure the process. */
#ifndef INSTRUMENTED
#define INSTRUMENTED false
#endif

#define KIB ((size_t)1 << 10)
#define MIB ((size_t)1 << 20)
#define COUNT(array) (sizeof(array) / sizeof *(array))

#endif
