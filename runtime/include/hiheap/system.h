/* Picks the fast paths. Programs get hh; the lab defines HH_SYSTEM_* to build its baselines from
 * the same source, HH_AS_PUBLISHED for the paper's family, and HH_CHECKING for a checking build. */
#ifndef HIHEAP_SYSTEM_H
#define HIHEAP_SYSTEM_H

#include "local.h"

#if defined(HH_AS_PUBLISHED) && !defined(HH_SYSTEM_SEQ) && !defined(HH_SYSTEM_STW)
#define HH_PROMOTES_BY_COPYING 1 /* hh-paper */
#else
#define HH_PROMOTES_BY_COPYING 0
#endif

#if defined(HH_SYSTEM_SEQ)
#include "sync-none.h"
#else
#include "sync-atomic.h"
#endif

#if defined(HH_SYSTEM_MALLOC) || defined(HH_SYSTEM_BOEHM)
#include "roots-none.h"
/* Not installed: it comes from the baseline's own folder, through the include path. */
#include <foreign-alloc.h>
#else
#include "alloc-bump.h"
#include "roots-precise.h"
#endif

#if defined(HH_SYSTEM_SEQ)
#include "fork-sequential.h"
#else
#include "fork-parallel.h"
#endif

#if HH_PROMOTES_BY_COPYING
#include "barrier-forwarding.h"
#elif defined(HH_AS_PUBLISHED) || defined(HH_SYSTEM_MALLOC) || defined(HH_SYSTEM_BOEHM)
#include "barrier-none.h"
#else
#include "barrier-generational.h"
#endif

#include "access.h"

#endif
