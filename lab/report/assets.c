#include "assets.h"

// Paths are relative to the project's root, where make runs the compiler.
#define EMBED_ASSET(name, path)                                                                    \
  __asm__(".pushsection .rodata\n"                                                                 \
          ".global " #name "\n" #name ":\n"                                                        \
          ".incbin \"" path "\"\n"                                                                 \
          ".byte 0\n"                                                                              \
          ".popsection");

REPORT_ASSETS(EMBED_ASSET)
