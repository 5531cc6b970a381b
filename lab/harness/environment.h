/* The environment variables that can change a measurement. */
#ifndef HARNESS_ENVIRONMENT_H
#define HARNESS_ENVIRONMENT_H

#include "support/support.h"

/* Removes those that an option replaces, with a warning. Returns the others that have an effect on
 * this system, each as "NAME=VALUE". */
struct words environment_vet(void);

#endif
