/* For a PAPI without libsde. Its hardware counters work all the same. */
#include "software_events.h"

#include <string.h>
#include <strings.h>

void software_events_register(void) {}

const char *software_event_problem(const char *event) {
  if (strncasecmp(event, "sde:::", strlen("sde:::")) != 0)
    return NULL;
  return "software-defined events need PAPI 7 with its sde component; the record has the same "
         "counts as fields of its own";
}
