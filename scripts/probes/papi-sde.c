/* Builds if PAPI has its library of software-defined events, as from version 7. */
#include <papi.h>
#include <sde_lib.h>

#if PAPI_VERSION_MAJOR(PAPI_VERSION) < 7
#error this sde_lib.h belongs to another PAPI
#endif

void *volatile needed[] = {(void *)papi_sde_init, (void *)papi_sde_register_counter_cb};

int main(void) {
  return 0;
}
