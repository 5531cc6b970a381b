// The systems, and their two families: as published (NAME-paper), and tuned (all others).
#ifndef REPORT_SYSTEMS_H
#define REPORT_SYSTEMS_H

#include "words.h"

enum { KNOWN_SYSTEMS = 10 };

// The place of a system in the tables; KNOWN_SYSTEMS for any other name.
size_t system_rank(const char *system);
bool system_is_as_published(const char *system);
bool system_is_sequential(const char *system);
// Whether programs free their own memory on it, so that it has no collector and no heap limit.
bool system_is_malloc(const char *system);
// The order in which version 0.1.0 wrote its columns; systems that it lacked come last.
Words systems_in_released_order(Words systems);

#endif
