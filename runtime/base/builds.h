/* Which build of the runtime this is, as constants for ordinary conditions. */
#ifndef BUILDS_H
#define BUILDS_H

#include <stdbool.h>

#ifdef HH_CHECKING
#define CHECKING true
#else
#define CHECKING false
#endif

/* The paper's family: one generation, and every collection copies all that is live. */
#ifdef HH_AS_PUBLISHED
#define AS_PUBLISHED true
#else
#define AS_PUBLISHED false
#endif

/* Whether some objects are private to a task or a worker, and must be promoted to be shared. */
#if defined(HH_SYSTEM_SEQ) || defined(HH_SYSTEM_STW)
#define HAS_PRIVATE_HEAPS false
#else
#define HAS_PRIVATE_HEAPS true
#endif

#endif
