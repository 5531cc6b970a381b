/* Environment variables that would change a measurement without showing in its record. */
#ifndef HARNESS_ENVIRONMENT_H
#define HARNESS_ENVIRONMENT_H

/* Removes those of our runtime, and warns of those that a baseline's library has read. */
void environment_vet(void);

#endif
