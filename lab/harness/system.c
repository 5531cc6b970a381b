/* Compiled once for each system, with the HARNESS_ macros from lab/harness/build.mk. */
#include "system.h"

#include <hiheap.h>

#ifdef __clang__
#define COMPILER "clang " __clang_version__
#else
#define COMPILER "gcc " __VERSION__
#endif

const struct system this_system = {
    .name = HARNESS_SYSTEM,
    .compiler = COMPILER,
    .flags = HARNESS_FLAGS,
    .frees_by_hand = HH_NEEDS_RELEASE,
#ifdef HH_AS_PUBLISHED
    .as_published = true,
#endif
#if defined(HH_AS_PUBLISHED) && !defined(HH_SYSTEM_SEQ) && !defined(HH_SYSTEM_STW)
    .disabled_policies = HH_NOT_IN_PAPER,
#endif
#ifdef HH_SYSTEM_SEQ
    .sequential = true,
#endif
#if defined(HH_SYSTEM_MALLOC) || defined(HH_SYSTEM_BOEHM)
    .library = hh_foreign_library,
    .page_note = hh_foreign_page_note,
    .caveats = hh_foreign_caveats,
#endif
};
