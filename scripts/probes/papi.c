/* Succeeds if this PAPI can count for the harness; otherwise says why not. See configure.sh. */
#include <papi.h>
#include <stdio.h>

void *volatile needed[] = {(void *)PAPI_get_event_component, (void *)PAPI_thread_init};

int main(void) {
  /* Any other failure may be this machine's alone, and is reported when a run tries to count. */
  if (PAPI_library_init(PAPI_VER_CURRENT) != PAPI_EINVAL)
    return 0;
  printf("its header is of version %d.%d, and its library of another\n",
         PAPI_VERSION_MAJOR(PAPI_VERSION), PAPI_VERSION_MINOR(PAPI_VERSION));
  return 1;
}
