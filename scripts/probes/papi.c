/* Succeeds if this PAPI can count for the harness; otherwise says why not. See configure.sh. */
#include <papi.h>
#include <stdio.h>

void *volatile needed[] = {(void *)PAPI_get_event_component, (void *)PAPI_thread_init};

int main(void) {
  int version = PAPI_get_opt(PAPI_LIB_VERSION, NULL);
  if (version >> 16 == PAPI_VERSION >> 16)
    return 0;
  printf("its header is of version %d.%d, and its library of %d.%d\n",
         PAPI_VERSION_MAJOR(PAPI_VERSION), PAPI_VERSION_MINOR(PAPI_VERSION),
         PAPI_VERSION_MAJOR(version), PAPI_VERSION_MINOR(version));
  return 1;
}
