/* Makes the C library fail the runtime. The linker sends the calls here: see FAULTY_CALLS. */
#ifndef TEST_FAULTS_H
#define TEST_FAULTS_H

#include <stdbool.h>
#include <stdint.h>

enum resource { THREADS, MAPPINGS, BLOCKS, RESOURCE_KINDS };

/* Grants `requests` more, and refuses all after them. */
void run_out_of(enum resource resource, uint32_t requests);
/* Ends the shortage. Returns whether any request was refused. */
bool replenish(enum resource resource);

#endif
