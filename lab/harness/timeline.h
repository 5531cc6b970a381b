/* Heap size over a time of unknown length, in constant space: the lowest and the highest sample of
 * each stretch. Stretches double in length when the time outgrows them. */
#ifndef HARNESS_TIMELINE_H
#define HARNESS_TIMELINE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { TIMELINE_STRETCHES = 62, TIMELINE_MOST_SAMPLES = 2 * TIMELINE_STRETCHES };

struct sample {
  uint64_t ns, bytes; /* from the start of the timed region */
};

struct stretch {
  bool used;
  struct sample lowest, highest;
};

/* Zero is an empty one. */
struct timeline {
  unsigned log_stretch_ns;
  struct stretch stretches[TIMELINE_STRETCHES];
};

void timeline_add(struct timeline *timeline, struct sample sample);
/* In order of time. Returns how many. */
size_t timeline_samples(const struct timeline *timeline,
                        struct sample samples[TIMELINE_MOST_SAMPLES]);

#endif
