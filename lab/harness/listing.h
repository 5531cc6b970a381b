/* --list: what this program can run, and how it was built. hhlab/catalog.c reads it. */
#ifndef HARNESS_LISTING_H
#define HARNESS_LISTING_H

#include <jansson.h>

json_t *listing_of_build(void);

#endif
