// A record as `hhlab exec` shows it to a person.
#ifndef HHLAB_DISPLAY_H
#define HHLAB_DISPLAY_H

#include "job.h"

void display_record(const struct job *job, const json_t *record);

#endif
