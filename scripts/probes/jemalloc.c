/* Succeeds if this jemalloc can be the baseline; otherwise says why not. See configure.sh. */
#include <jemalloc/jemalloc.h>
#include <stdio.h>
#include <string.h>

#if JEMALLOC_VERSION_MAJOR < 5
#error version 5 or later is needed
#endif

int main(void) {
  const char *version = "";
  size_t size = sizeof version;
  mallctl("version", (void *)&version, &size, NULL, 0);
  if (strcmp(version, JEMALLOC_VERSION) != 0) {
    printf("its header is of version %s, and its library of %s\n", JEMALLOC_VERSION, version);
    return 1;
  }
  /* Either call crashes unless malloc is jemalloc's. */
  void *volatile object = malloc(64);
  size_t usable = sallocx(object, 0);
  sdallocx(object, 64, 0);
  return usable != 64;
}
